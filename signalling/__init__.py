"""The railway, in plain Python: no Django, no wall clock, no network."""
