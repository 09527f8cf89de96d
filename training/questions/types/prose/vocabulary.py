"""The words that railway staff write, and which of them mean the same."""

import re
from functools import lru_cache

from rapidfuzz.distance import DamerauLevenshtein


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


SMALL = _words(
    "a an the is are was were be been being am it its this that these those there they them their he his him she her "
    "we you i of to in into at by for from with as shall should must will would can could may might has have had do "
    "does did also any such so then than which who get gets got duly properly correctly "
    "का की के को में से है हैं हो होना होने चाहिए ने पर"
)
NEGATIONS = _words("no not never neither none nothing nobody without")
HINDI_NEGATIONS = _words("नहीं नही न मत बिना")
CONTRASTS = _words("but while whereas लेकिन")
CLAUSE_BREAKS = CONTRASTS | _words(
    ", : ( ) and because since if when whenever until till unless otherwise except where so hence "
    "therefore which only nor और तथा क्योंकि"
)

ABBREVIATIONS = {
    "sm": "station master",
    "asm": "station master",
    "stationmaster": "station master",
    "stn": "station",
    "lp": "loco pilot",
    "alp": "assistant loco pilot",
    "driver": "loco pilot",
    "locopilot": "loco pilot",
    "locomotive": "loco",
    "sig": "signal",
    "sgl": "signal",
    "adv": "advanced",
    "lss": "last stop signal",
    "fss": "first stop signal",
    "ib": "intermediate block",
    "ibs": "intermediate block signal",
    "bslb": "block section limit board",
    "slb": "shunting limit board",
    "lc": "level crossing line clear",
    "lx": "level crossing",
    "xing": "crossing",
    "pt": "point",
    "pts": "point",
    "fpl": "facing point lock",
    "fm": "fouling mark",
    "tc": "track circuit",
    "ckt": "circuit",
    "bpac": "block proving axle counter",
    "ol": "overlap",
    "bo": "block overlap",
    "bd": "braking distance",
    "ebd": "emergency braking distance",
    "nbd": "normal braking distance",
    "pn": "private number",
    "plct": "paper line clear ticket",
    "phs": "proceed hand signal",
    "tol": "train line",
    "tvu": "train vehicle unit",
    "vto": "visibility test object",
    "swr": "station working rule",
    "gr": "general rule",
    "sr": "subsidiary rule",
    "crs": "commissioner railway safety",
    "ei": "electronic interlocking",
    "rri": "route relay interlocking",
    "ri": "route indicator",
    "lq": "lower quadrant",
    "uq": "upper quadrant",
    "mlq": "modified lower quadrant",
    "talq": "2 aspect lower quadrant",
    "mauq": "multiple aspect upper quadrant",
    "cls": "colour light signal",
    "macl": "multiple aspect colour light",
    "macls": "multiple aspect colour light signal",
    "mas": "multiple aspect signal",
    "tas": "2 aspect signal",
    "yy": "double yellow",
    "dn": "down",
    "bg": "broad gauge",
    "mg": "metre gauge",
    "max": "maximum",
    "spl": "special",
    "std": "standard",
    "rly": "railway",
}
_SPELLINGS = {
    "m": "metre meter mtr mt",
    "km": "kilometre kilometer",
    "mm": "millimetre millimeter",
    "minute": "min",
    "second": "sec",
    "hour": "hr",
    "colour": "color",
    "multiple": "multi",
    "take": "taken took",
    "give": "given gave",
    "show": "shown",
    "hold": "held",
    "keep": "kept",
    "see": "seen",
    "write": "written",
    "stand": "stood",
    "run": "ran",
    "leave": "left",
    "send": "sent",
    "lie": "lying",
    "fail": "failure",
    "arrive": "arrival",
    "receive": "reception",
    "depart": "departure",
    "collide": "collision",
    "occupy": "occupation",
    "permit": "permission",
    "visible": "visibility",
    "safe": "safety",
    "dispatch": "despatch",
    **{word: f"{word}er {word}est" for word in _words("long short high great fast slow small cheap quick near")},
    "large": "larger largest",
    "easy": "easier easiest",
    **{str(value): name for value, name in enumerate(["zero", "one", "two", "three", "four", "five", "six"])},
    **{"7": "seven", "8": "eight", "9": "nine", "10": "ten", "15": "fifteen", "first": "1st"},
}
_SAME = {other: word for word, others in _SPELLINGS.items() for other in others.split()}
_ENDING = re.compile(
    r"(?<=[a-z]{3})(?:ations?|ments?|(?<=[ct])ions?|(?<=at)ors?|ings?|(?<!e)ed|es|(?<![su])s|(?<!pp)ly)$"
)


@lru_cache(maxsize=10_000)
def stem(word: str) -> str:
    """The same for "lock", "locks", "locked" and "locking". It need not be a word."""
    word = _SAME.get(word) or _SAME.get(word.removesuffix("s"), word)
    if not word.isalpha():
        return word
    root = re.sub(r"(?<=..)y$", "i", _ENDING.sub("", word))
    return re.sub(r"([^aeiou])\1$", r"\1", re.sub(r"(?<=[a-z]{3})(?:at|ate|e)$", "", root))


# Each is a letter or two from another railway word, so none of them is ever a slip for another.
_TERMS = frozenset(
    map(
        stem,
        _words(
            "signal single distant distance starter start state station clear clean outer other warner warned "
            "shunting sighting siding sliding facing failing falling trailing training track trap crank block black "
            "blank breaking braking locked looked lever level never route rule light limit night right sight stop "
            "slot slip lamp clamp reverse reserve normal formal manned manual adequate inadequate permissive "
            "permission protect project detect defect direct indirect complete incomplete increase decrease"
        ),
    )
) - {stem("breaking")}


@lru_cache(maxsize=100_000)
def alike(wanted: str, written: str) -> bool:
    """Whether ``written`` is the wanted word, perhaps with another ending or a slip of spelling."""
    stems = stem(wanted), stem(written)
    if stems[0] == stems[1] or {*stems} == {"brak", "break"}:
        return True
    if wanted[0] != written[0] or _TERMS.issuperset(stems) or any(map(str.isdigit, wanted + written)):
        return False
    return _a_slip_apart(wanted, written) or _a_slip_apart(*stems)


def _a_slip_apart(one: str, other: str) -> bool:
    letters = max(len(one), len(other))
    swapped = letters == 4 and sorted(one) == sorted(other)
    return DamerauLevenshtein.distance(one, other) <= (letters >= 5 or swapped) + (letters >= 9)
