"""Django's SQLite backend, with the threads of a process queueing for their turn to write."""
