"""Automatic staff. They know only what their post would know, and share no decision code with the monitors."""
