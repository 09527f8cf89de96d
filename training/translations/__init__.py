"""Choosing a language, and a centre's corrections to the bundled translations and its approval of them."""
