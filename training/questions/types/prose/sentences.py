"""Text as sentences of the words that matter, each knowing whether it is negated."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from training.questions.types.prose import vocabulary
from training.questions.types.prose.vocabulary import stem
from training.questions.types.typed import plain

UN = "un-"
"""The token that "unlocked" and "non-interlocked" begin with."""

_REWRITES = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"\b(?:can'?t|cannot|won'?t|shan'?t)\b|n't\b|\b(?:do|does|is|should)nt\b", " not "),
        (r"'s\b|\bnot only\b|\bno\.? ?(?=\d+\b(?! ?aspect))", " "),
        (r"\b(?:not|no) (?:be )?(?:less|more) than\b|\bnot exceeding\b|\bwhether or not\b", " "),
        (r"\b(?:instead of|rather than)\b", ", not "),
        (r"\b(?:km ?/ ?hr?|kph|km per hour)\b", " kmph "),
        (r"(?<=\d),(?=\d{2,3}\b)", ""),
        (r"(?<=\d)(?=(?:m|mm|km|kmph|mtrs?|met(?:re|er)s?|mins?|secs?)\b)", " "),
        (r"\btrain manager\b", "guard"),
        (r"\ba (?=class [a-d]\b)", ""),
        (r"\b(over|inter|pad|co|pre|sand|time)[ -](?=lap|run|shoot|lock|act|warn|hump|tabl)", r"\1"),
        (r"\b(token|gate|points|cabin)[ -](less|man)\b", r"\1\2"),
        (r"\bnon[ -]?(?=[a-z]{4})", "un- "),
        (r"\bs ?& ?t\b", "snt"),
        (r"&", " and "),
        (r"\ba(?=['\"]| ?[-:=])", "A"),
        (r"\bun-?(?=lock|occup|obstruct|authori|safe|interlock|protect|detect|able|necessar|attend|secur)", "un- "),
    )
]
_INITIALS = re.compile(r"\b(?:[A-Za-z]\.){1,4}[A-Za-z]\b\.?")
_SENTENCE_END = re.compile(
    r"(?<!\b[Aa]dv)(?<!\b[Nn]o)(?<!\b[Ss]tn)\.(?!\d)|[;!?\n\u0964•]|(?:^|\s)\(?(?:\d|[a-h]|[iv]+)\)"
)
_TOKEN = re.compile(r"\d+\.\d+|un-|[\w\u0900-\u097f]+|[,:()|]")
# "On" is a small word unless it is the position of a signal.
_BEFORE_ON = {"at", "to", "calling", "stuck", "back", "|"}
_AFTER_ON = {"", "position", "aspect", "|", *vocabulary.CLAUSE_BREAKS}
_BEFORE_A_NAME = {"class", "marker", "type", "letter", "|", "श्रेणी", "मार्कर"}
_AFTER_A_NAME = {"class", "marker", "|", "श्रेणी", "मार्कर"}
# After "not", these deny what stands before them too: "locking is not needed".
_DENIALS = frozenset(map(stem, ("required", "needed", "necessary", "essential", "allowed", "permitted", "possible")))
_CONVERSIONS = {"km": (Decimal(1000), "m"), "m": (Decimal("0.001"), "km"), "minute": (Decimal(60), "second")}


class Word(NamedTuple):
    text: str
    clause: int
    side: int
    """Rises at each "but" or "whereas"."""
    negated: bool


class Sentence(NamedTuple):
    text: str
    words: tuple[Word, ...]
    tokens: frozenset[str]
    """Small words included."""


def read_sentences(text: str) -> list[Sentence]:
    text = _INITIALS.sub(lambda initials: initials[0].replace(".", ""), text)
    parts = ((part.strip(), tokens(part)) for part in _SENTENCE_END.split(text))
    return [Sentence(part, tuple(_with_other_units(_words(found))), frozenset(found)) for part, found in parts if found]


def tokens(text: str) -> list[str]:
    """Lower-case words and the marks that part them, with the small words that are really names kept in capitals."""
    text = plain(text).lower()
    for pattern, replacement in _REWRITES:
        text = pattern.sub(replacement, text)
    found = _TOKEN.findall(text)
    return [
        token.upper() if _is_a_name(before, token, after) else token
        for before, token, after in zip(["", *found], found, [*found[1:], ""], strict=False)
    ]


def spelt_out(token: str) -> list[str]:
    """The words that matter in a token: none for a small word, and several for an abbreviation."""
    if token in vocabulary.SMALL or token in vocabulary.CLAUSE_BREAKS or token in ("on", "|", UN):
        return []
    return vocabulary.ABBREVIATIONS.get(token, token).split()


def is_negation(token: str) -> bool:
    return token in vocabulary.NEGATIONS or token in vocabulary.HINDI_NEGATIONS


def _is_a_name(before: str, token: str, after: str) -> bool:
    if token == "on":
        return before in _BEFORE_ON or after in _AFTER_ON
    return token == "a" and (before in _BEFORE_A_NAME or after in _AFTER_A_NAME)


def _words(found: list[str]) -> list[Word]:
    clauses: list[tuple[list[str], int]] = [([], 0)]
    for token in found:
        clause, side = clauses[-1]
        if token in vocabulary.CLAUSE_BREAKS:
            clauses.append((["not"] if token == "nor" else [], side + (token in vocabulary.CONTRASTS)))
        else:
            clause.append(token)
    return [word for number, (clause, side) in enumerate(clauses) for word in _clause(clause, number, side)]


def _clause(found: list[str], number: int, side: int) -> list[Word]:
    """A negation reaches to the end of its clause, where a second one undoes it."""
    words: list[Word] = []
    negated = False
    for before, token in zip(["", *found], found, strict=False):
        if token in vocabulary.HINDI_NEGATIONS or (negated and stem(token) in _DENIALS):
            words = [word._replace(negated=True) for word in words]
        if is_negation(token):
            negated = not negated
        else:
            words += [Word(text, number, side, negated ^ (before == UN)) for text in spelt_out(token)]
    # As in "class A has none" or "a Distant does not".
    ends_in_denial = negated and is_negation(found[-1])
    return [word._replace(negated=True) for word in words] if ends_in_denial else words


def _with_other_units(words: list[Word]) -> Iterator[Word]:
    """So that "1 km" is found by "1000 m"."""
    for before, word in zip([None, *words], words, strict=False):
        yield word
        if before and re.fullmatch(r"\d{1,6}(\.\d{1,3})?", before.text):
            for unit, (factor, other) in _CONVERSIONS.items():
                if stem(word.text) == stem(unit):
                    yield word._replace(text=f"{(Decimal(before.text) * factor).normalize():f}")
                    yield word._replace(text=other)
