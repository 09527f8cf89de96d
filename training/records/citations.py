"""The paragraphs that a citation names, so that a question and a finding about one rule can be put together."""

import re
from functools import lru_cache

_REMARK = re.compile(r"\([^()]*\)")
_PLACE = re.compile(r"(?P<book>[^\W\d].*?)??\s*(?<![\w/-])(?P<number>\d+(?:\.\d+)+)")


@lru_cache(maxsize=4096)
def paragraphs_in(citation: str) -> tuple[str, ...]:
    """``GR 3.69(3), 3.70; SR 3.68.5`` names GR 3.69, GR 3.70 and SR 3.68.5. One with no such number names itself."""
    book, found = "", []
    for part in re.split("[;,]", _REMARK.sub("", citation)):
        if place := _PLACE.match(part.strip()):
            named = (place["book"] or "").strip()
            book = book if named in ("", "and") else named.replace(".", "")
            found.append(f"{book} {place['number']}".strip())
    return tuple(dict.fromkeys(found or filter(None, [citation.strip()])))
