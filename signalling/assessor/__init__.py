"""Monitors that judge what happens against the true state of the world, and the score that follows."""
