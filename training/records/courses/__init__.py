"""Courses, and the work that a batch has been set."""
