"""What offices write in the cells of a mark sheet."""

import re
import unicodedata

from training.sheets import heading_key


def _words(*spellings: str) -> frozenset[str]:
    return frozenset(map(heading_key, spellings))


FULL_MARKS = _words("max", "max marks", "max mark", "maximum", "maximum marks", "full marks", "out of", "पूर्णांक")
ABSENT = _words("a", "ab", "abs", "absent", "अनुपस्थित")
NOT_GIVEN = "not given"
UNANSWERED = frozenset({"", "-", "--", "na", "n/a", "n.a.", "nil"})
SUMS = _words("total", "grand total", "total marks", "marks obtained", "sum", "average", "avg", "mean", "कुल", "योग")
# These close a sheet after a row of sums. Before one, Max is somebody's name.
OTHER_SUMMARIES = FULL_MARKS | _words("min", "minimum", "median", "sd", "highest", "lowest")
NOT_QUESTIONS = SUMS | _words(
    *("s no", "sl no", "sr no", "sn", "no", "serial", "id", "roll", "roll no", "roll number", "staff no"),
    *("staff number", "pf no", "name", "candidate", "batch", "percent", "percentage", "rank", "grade", "result"),
)
_FRACTION = r"(?:(\d{1,6}) +)?(\d{1,6})/(\d{1,6})"
_DECIMAL = r"((?:\d{1,6}[.,]?|\d{0,6}[.,]\d{1,30})(?:[eE][+-]?\d{1,2})?)"
_NUMBER = re.compile(rf"([+-]?) *(?:{_FRACTION}|{_DECIMAL})")
# Without a space, 1½ would be normalised to 11/2.
_BEFORE_A_FRACTION = re.compile(r"(?<=\d)(?=[¼-¾⅐-⅞])")
_DASHES = str.maketrans("\N{MINUS SIGN}\N{EN DASH}\N{EM DASH}\N{FRACTION SLASH}", "---/")


def plain(cell: str) -> str:
    return unicodedata.normalize("NFKC", _BEFORE_A_FRACTION.sub(" ", cell)).translate(_DASHES).casefold()


def number_in(cell: str) -> float | None:
    if not (match := _NUMBER.fullmatch(plain(cell))):
        return None
    sign, whole, above, below, decimal = match.groups()
    if decimal:
        return float(sign + decimal.replace(",", "."))
    return int(sign + "1") * (int(whole or 0) + int(above) / int(below)) if int(below) else None
