"""A line's equations as relay circuits, to watch and to find faults in. See docs/relays.md."""
