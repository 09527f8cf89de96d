"""The figures that this centre works to, where they differ from the printed ones."""
