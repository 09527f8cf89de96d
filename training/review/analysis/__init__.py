"""Item analysis: plain functions, with no framework."""
