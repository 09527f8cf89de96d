"""The rule book as a trainee reads it. Everything in it is derived from ``signalling.rulebook``."""
