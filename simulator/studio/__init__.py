"""Where instructors write, try and publish scenarios."""
