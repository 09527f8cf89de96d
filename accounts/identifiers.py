"""What a staff number and a name may be. It needs no Django, so that a file can be checked with no database."""

STAFF_NUMBER = r"\A[A-Za-z0-9][A-Za-z0-9./_-]*\Z"
MAX_STAFF_NUMBER = 40
MAX_NAME = 150
