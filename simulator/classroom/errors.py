class RefusedError(Exception):
    """Its message is for the person who asked."""


class TooManyTriesError(RefusedError):
    pass
