"""A live class: one exercise for a batch, the wall of its rooms, and rooms that trainees share."""
