"""Practical questions: a run in the simulator, inside an attempt at a paper."""
