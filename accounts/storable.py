"""What no database can be trusted to keep. PostgreSQL refuses all of it, so it is refused at the door on any."""

import math
import re

_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")
MAX_DEPTH = 50


def is_storable(value: object, depth: int = 0) -> bool:
    """False for text or JSON with a NUL, half a surrogate pair, a number that is not finite, or very deep nesting."""
    if isinstance(value, str):
        return not _UNSTORABLE.search(value)
    if isinstance(value, float):
        return math.isfinite(value)
    if isinstance(value, dict | list):
        parts = [*value, *value.values()] if isinstance(value, dict) else value
        return depth < MAX_DEPTH and all(is_storable(part, depth + 1) for part in parts)
    return True
