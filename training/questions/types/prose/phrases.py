"""An author's phrase, and how strongly a sentence says it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import IntEnum
from itertools import pairwise
from typing import NamedTuple, Self

from training.questions.types.prose.sentences import Sentence, Word, is_negation, spelt_out, tokens
from training.questions.types.prose.vocabulary import alike, stem

_FORBIDDING = frozenset(map(stem, ("prevent", "avoid", "prohibited", "forbidden", "impossible", "barred")))
_WIDEST_GAP_WORDS = 8

Slot = tuple[tuple[str, ...], ...]
"""Alternatives that serve equally. An abbreviation makes an alternative of several words."""


class Evidence(IntEnum):
    NONE = 0
    DENIED = 1
    """Every word, with the opposite sense."""
    SCATTERED = 2
    """Every word, but they may be about different things."""
    CLEAR = 3


class Sighting(NamedTuple):
    evidence: Evidence
    sentence: Sentence


@dataclass(frozen=True)
class Phrase:
    slots: tuple[Slot, ...]
    negative: bool

    @classmethod
    def read(cls, text: str) -> Self:
        found = tokens(text)
        groups: list[list[str]] = []
        for before, token in zip(["", *found], found, strict=False):
            if token != "|":
                groups += [] if groups and before == "|" else [[]]
                groups[-1].append(token)
        negations = [group for group in groups if any(map(is_negation, group))]
        slots = (tuple(tuple(spelt_out(token)) for token in group) for group in groups if group not in negations)
        return cls(tuple(dict.fromkeys(slot for slot in slots if all(slot))), len(negations) % 2 == 1)

    def sightings(self, sentences: Iterable[Sentence]) -> list[Sighting]:
        return [Sighting(evidence, each) for each in sentences if (evidence := self._evidence(each.words))]

    def _evidence(self, words: Sequence[Word]) -> Evidence:
        places = [_places(slot, words) for slot in self.slots]
        if not places or not all(places):
            return Evidence.NONE
        return max(self._sense(_around(anchor, places, words), words) for anchor in min(places, key=len))

    def _sense(self, chosen: list[int], words: Sequence[Word]) -> Evidence:
        negated = any(words[place].negated for place in chosen)
        if self.negative and not negated:
            clauses = {words[place].clause for place in chosen}
            negated = any(word.clause in clauses and stem(word.text) in _FORBIDDING for word in words)
        if negated != self.negative:
            return Evidence.DENIED
        return Evidence.CLEAR if all(_joined(*pair, words) for pair in pairwise(chosen)) else Evidence.SCATTERED


def _places(slot: Slot, words: Sequence[Word]) -> list[int]:
    return [
        place
        for place in range(len(words))
        for wanted in slot
        if place + len(wanted) <= len(words) and all(alike(w, words[place + i].text) for i, w in enumerate(wanted))
    ]


def _around(anchor: int, places: list[list[int]], words: Sequence[Word]) -> list[int]:
    """Each slot's nearest word, in the anchor's own clause if it can be."""
    clause = words[anchor].clause
    return sorted(min(each, key=lambda at: (words[at].clause != clause, abs(at - anchor))) for each in places)


def _joined(first: int, second: int, words: Sequence[Word]) -> bool:
    """In "points set and locked" the points are locked. In "points set and gates locked" they may not be."""
    opens_its_clause = words[second - 1].clause != words[second].clause
    return second - first <= _WIDEST_GAP_WORDS and (words[first].clause == words[second].clause or opens_its_clause)
