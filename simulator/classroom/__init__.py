"""A live class: one exercise for a batch, and the wall of its rooms."""
