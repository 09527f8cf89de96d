"""Scenarios, live rooms, stored runs and the debrief."""
