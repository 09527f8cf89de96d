"""Pictures of what staff see, as SVG."""
