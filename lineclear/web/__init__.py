"""How an HTTP request is received, queued, answered and counted."""
