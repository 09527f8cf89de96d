"""``lines`` has the pages of any line, and ``plans`` those that make and keep a centre's own."""
