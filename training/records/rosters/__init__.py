"""A list of staff from an office, read, previewed and stored as trainees."""
