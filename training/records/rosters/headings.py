"""Which columns of a staff list hold the number and the name, however an office has headed them."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from training.sheets import heading_key

_NUKTA = "\u093c"
_NO = "(?:no|nos|num|number|nbr|id|idno|idnumber|code|संख्या|सं|नं|नंबर|नम्बर|क्रमांक|क्र|कोड|आईडी)"
_EMPLOYEE = "(?:employee|empl|emp|personnel|कर्मचारी|कार्मिक)"
_PERSON = f"(?:{_EMPLOYEE}|staff|trainee|candidate|participant|student|official|स्टाफ|प्रशिक्षु|प्रशिक्षार्थी|अभ्यर्थी)"
_FUND = "(?:pf|providentfund|पीएफ|भनि|भविष्यनिधि)"
_OF_SOMETHING_ELSE = re.compile(
    r"father|mother|husband|spouse|guardian|station|\bstn|course|batch|\bdiv|\bdep|zone|\bunit|\bpost|bank|user ?name|"
    r"cent(re|er)|institut|instructor|supervisor|mobile|phone|mail|पिता|माता|पति|स्टेशन|^पदनाम|मंडल|विभाग",
    re.IGNORECASE,
)

# The likeliest first. A serial number matches none of them.
_NUMBER = (
    f"(?:staff|स्टाफ){_NO}",
    f"{_FUND}(?:ac|acc|acct|account|खाता)?{_NO}?",
    f"{_EMPLOYEE}{_NO}",
    f"(?:hrms|ipas|cms|crew|service|ticket|token|{_PERSON}){_NO}|hrms",
    f".*(?:{_FUND}|{_PERSON}).*{_NO}(?:of.*)?",
    f"(?:roll|nps|pran){_NO}|id|idno|idnumber|userid|number",
)
_NAME = (
    f"(?:{_PERSON}(?:s|का)?)?(?:full|पूरा)?(?:names?|नाम)(?:of(?:the)?{_PERSON}s?)?(?:(?:in)?english)?",
    "(?!.*(?:first|given|middle|last|sur|family|उपनाम)).*(?:name|नाम).*",
    _PERSON,
)
_NAME_PARTS = ("(?:first|given)names?", "middlenames?", "(?:last|sur|family)name|उपनाम")


class Columns(NamedTuple):
    number: int | None
    name: tuple[int, ...]
    """More than one where the parts of a name have a column each."""


def columns_of(headings: Sequence[str]) -> Columns:
    spellings = [_spellings(heading[:100]) for heading in headings[:200]]
    number = _best(spellings, _NUMBER)
    others = [[] if place == number else keys for place, keys in enumerate(spellings)]
    first, middle, last = (_best(others, [part]) for part in _NAME_PARTS)
    whole = _best(others, _NAME[:1] if first is not None else _NAME)
    parts = (first, middle, last) if whole is None else (whole,)
    return Columns(number, tuple(place for place in parts if place is not None))


def ends_a_heading(cell: str) -> bool:
    """Such as the "No." that stands on a row of its own under "PF"."""
    return re.fullmatch(_NO, heading_key(cell[:100])) is not None


def _spellings(heading: str) -> list[str]:
    """The whole heading, then its parts: offices add a second language, or a remark in brackets."""
    if _OF_SOMETHING_ELSE.search(re.split(r"[&,]| and | with ", heading, flags=re.IGNORECASE)[0]):
        return []
    parts = [heading, *re.split(r"[/()\[\]\n]", heading)]
    return [heading_key(part.replace("#", "no")).replace(_NUKTA, "") for part in parts]


def _best(spellings: Sequence[Sequence[str]], patterns: Sequence[str]) -> int | None:
    for pattern in patterns:
        for tried in (slice(1), slice(1, None)):
            for place, keys in enumerate(spellings):
                if any(re.fullmatch(pattern, key) for key in keys[tried]):
                    return place
    return None
