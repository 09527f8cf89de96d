"""A plan that somebody is drawing: it may be unfinished, and it is plain data in the shape of a line file."""
