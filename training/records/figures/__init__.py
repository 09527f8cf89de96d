"""Changing a figure of the rule book: what is allowed, and what the change would touch."""
