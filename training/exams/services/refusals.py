class RefusedError(Exception):
    """Something that the rules of an exam do not allow. Its message is for the person who asked."""
