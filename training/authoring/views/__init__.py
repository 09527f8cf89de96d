"""The pages of the bank. Each is for instructors alone."""
