class CommandError(Exception):
    """Input that cannot be used. The message goes to standard error, and the exit status is 2."""
