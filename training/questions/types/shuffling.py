"""Shuffling options without breaking those that speak of the others."""

import re
from collections.abc import Sequence
from functools import lru_cache
from random import Random
from string import ascii_lowercase

_OTHERS = r"(?:these|those|them|(?:the )?(?:options|choices|answers|alternatives|others|rest|foregoing|preceding))"
_SWEEPING = re.compile(
    rf"\b(?:all|none|both|neither|either|any|each|one|two|three)(?: one| two| three| four)? (?:of )?{_OTHERS}\b"
    r"|\b(?:the|all|none|both|of|as) above\b(?! (?:the|a|an|\d))|\babove (?:all|both|two|three|options|mentioned)\b"
    r"|\b(?:of the|all) (?:below|following)\W*$"
    r"|^\W*(?:all|none|both|neither|either)(?: (?:two|three|four))?(?: (?:are|is) \w+)?\W*$"
    r"|\b(?:all|none|both) of (?:these|them)\b"
    r"|उपरोक्त|उपर्युक्त|इनमें से|ये सभी|^(?:सभी|दोनों|कोई नहीं)\W*$"
)
_BY_POSITION = re.compile(
    r"\bthe (?:former|latter)(?: only| alone)?\W*$"
    r"|\b(?:first|second|third|last|previous|next)(?: two| three)? (?:option|choice|answer)"
    r"|\b(?:first|last) (?:two|three)\W*$"
)
_FILLER = re.compile(
    r"\b(?:both|only|either|neither|all|and|or|nor|but|not|of|the|is|are|in|as|same|to|except|options?|choices?"
    r"|answers?|above|correct|right|true|wrong|false|incorrect|together)\b|और|तथा|एवं|दोनों|केवल|या|सही|हैं|है|[,&+/().;]"
)
_NAMED = re.compile(r"\b(?:option|choice|answer)s? \(?([a-z]|\d)\b|(?<![\w)])\(([a-z])\)")
_LABEL = re.compile(r"\(?([a-z]|\d{1,2})(?:\)\s*|\.\s+)(?=\S)", re.IGNORECASE)
_HINDI_LETTERS = str.maketrans("कखगघअबसद", "abcdabcd")


def without_labels(texts: Sequence[str]) -> list[str]:
    """Options typed as "a) ...", "b) ..." lose those letters, which would show the author's order."""
    found = [label for text in texts if (label := _LABEL.match(text))]
    if [label[1].lower() for label in found] in (_letters(len(texts)), _numbers(len(texts))):
        return [text[label.end() :] for text, label in zip(texts, found, strict=True)]
    return list(texts)


def speak_of_letters(texts: Sequence[str]) -> bool:
    """Whether the places must be lettered for an option such as "a and c" to make sense."""
    return any(name.isalpha() for text in texts for name in _names_in(text, len(texts)))


def shuffled(wordings: Sequence[Sequence[str]], chance: Random) -> list[int]:
    """An order for options, given their texts in each language.

    "a and c" keeps every option in place. "All of the above" keeps its own place, and no option crosses it.
    """
    count = len(wordings[0])
    if any(_names_in(text, count) or _BY_POSITION.search(text.lower()) for texts in wordings for text in texts):
        return list(range(count))
    fixed = [index for index in range(count) if any(_SWEEPING.search(texts[index].lower()) for texts in wordings)]
    order: list[int] = []
    for end in (*fixed, count):
        order += [*chance.sample(range(len(order), end), end - len(order)), end]
    return order[:count]


@lru_cache(maxsize=16_384)
def _names_in(text: str, count: int) -> Sequence[str]:
    """The other options that this one names."""
    known = {*_letters(count), *_numbers(count)}
    text = text.lower()
    if named := [name for found in _NAMED.findall(text) for name in found if name in known]:
        return named
    names = _FILLER.sub(" ", text).translate(_HINDI_LETTERS).split()
    # A lone "2", "1.2" or "B" is an answer in its own right.
    refers = len(text.split()) > 1 or re.search("[&+]|[a-z],", text)
    return names if refers and known.issuperset(names) else []


def _letters(count: int) -> list[str]:
    return list(ascii_lowercase[:count])


def _numbers(count: int) -> list[str]:
    return [str(number) for number in range(1, count + 1)]
