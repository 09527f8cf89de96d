"""Every monitor. Importing a module is what puts its monitors on watch."""

from signalling.assessor.monitors import authorities, block_working, driving, reporting, securing

__all__ = ["authorities", "block_working", "driving", "reporting", "securing"]
