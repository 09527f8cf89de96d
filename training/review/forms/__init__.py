"""What instructors and candidates fill in."""
