"""What instructors do to the bank."""
