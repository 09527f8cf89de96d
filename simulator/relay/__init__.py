"""Between web processes: a socket that one has taken, in a room that another owns."""
