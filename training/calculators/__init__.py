"""Braking distance, section capacity and gate class, as pages with charts."""
