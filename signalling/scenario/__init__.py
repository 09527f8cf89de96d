"""Scenarios: data that sets the stage and states the goals. The monitors do the marking."""
