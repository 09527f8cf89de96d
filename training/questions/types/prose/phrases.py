"""An author's phrase, and how strongly a sentence says it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from training.questions.types.prose.sentences import UN, Sentence, Word, is_negation, spelt_out, tokens
from training.questions.types.prose.vocabulary import alike, stem

_FORBIDDING = frozenset(map(stem, ("prevent", "avoid", "prohibited", "forbidden", "impossible", "barred")))
_WIDEST_GAP_WORDS = 8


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
    clauses: frozenset[int]


class Term(NamedTuple):
    words: tuple[str, ...]
    """More than one for an abbreviation."""
    opposite: bool
    """Whether it was written with "un": "unoccupied" is "occupied", negated."""


class Slot(NamedTuple):
    """Words that serve equally. A small one, such as "until", serves from anywhere in the sentence."""

    terms: tuple[Term, ...]
    small: frozenset[str] = frozenset()


class Hit(NamedTuple):
    place: int
    length: int
    negated: bool


@dataclass(frozen=True)
class Phrase:
    slots: tuple[Slot, ...]
    negative: bool

    def sightings(self, sentences: Iterable[Sentence]) -> list[Sighting]:
        return [sighting for sentence in sentences if (sighting := self._sighting(sentence))]

    def _sighting(self, sentence: Sentence) -> Sighting | None:
        words = sentence.words
        unmet = (slot for slot in self.slots if slot.small.isdisjoint(sentence.tokens))
        hits = sorted((_hits(slot.terms, words) for slot in unmet), key=len)
        choices = filter(None, (_around(anchor, hits, words) for anchor in (hits[0] if hits else ())))
        best = max(choices, key=lambda chosen: self._sense(chosen, words), default=None)
        if best is None:
            return None
        return Sighting(self._sense(best, words), sentence, frozenset(words[hit.place].clause for hit in best))

    def _sense(self, chosen: list[Hit], words: Sequence[Word]) -> Evidence:
        negated = any(hit.negated for hit in chosen)
        if self.negative and not negated:
            clauses = {words[hit.place].clause for hit in chosen}
            negated = any(word.clause in clauses and stem(word.text) in _FORBIDDING for word in words)
        if negated != self.negative:
            return Evidence.DENIED
        joined = all(_joined(first.place, second.place, words) for first, second in pairwise(chosen))
        return Evidence.CLEAR if joined else Evidence.SCATTERED


@lru_cache(maxsize=10_000)
def read_phrase(text: str) -> tuple[Phrase, ...]:
    """Two readings where a negation has alternatives, as in "no|few trains"; otherwise one."""
    found = tokens(text)
    groups: list[list[tuple[str, bool]]] = []
    joining = False
    for before, token in zip(["", *found], found, strict=False):
        if token not in ("|", UN):
            groups += [] if joining and groups else [[]]
            groups[-1].append((token, before == UN))
        joining = token == "|" or (joining and token == UN)
    slots: list[Slot] = []
    instead: list[Term] = []
    negative = False
    for group in groups:
        said = ((spelt_out(token), un) for token, un in group if not is_negation(token))
        terms = tuple(Term(tuple(words), un) for words, un in said if words)
        if any(is_negation(token) for token, _un in group):
            negative = not negative
            instead += terms
        elif terms and all(terms != slot.terms for slot in slots):
            slots.append(Slot(terms, frozenset(token for token, _un in group if not spelt_out(token))))
    reading = Phrase(tuple(slots), negative)
    return (reading, Phrase((*slots, Slot(tuple(instead))), not negative)) if instead else (reading,)


def _hits(terms: Iterable[Term], words: Sequence[Word]) -> list[Hit]:
    return [
        Hit(place, len(term.words), words[place].negated != term.opposite)
        for term in terms
        for place in range(len(words) - len(term.words) + 1)
        if all(alike(wanted, words[place + offset].text) for offset, wanted in enumerate(term.words))
    ]


def _around(anchor: Hit, hits: list[list[Hit]], words: Sequence[Word]) -> list[Hit]:
    """Each slot's nearest word, in the anchor's own clause if it can be. No word serves two slots."""

    def remoteness(hit: Hit) -> tuple[bool, int]:
        return words[hit.place].clause != words[anchor.place].clause, abs(hit.place - anchor.place)

    chosen: list[Hit] = []
    for each in hits:
        taken = {hit.place + offset for hit in chosen for offset in range(hit.length)}
        if not (free := [hit for hit in each if taken.isdisjoint(range(hit.place, hit.place + hit.length))]):
            return []
        chosen.append(min(free, key=remoteness))
    return sorted(chosen)


def _joined(first: int, second: int, words: Sequence[Word]) -> bool:
    """In "points set and locked" the points are locked. In "points set and gates locked" they may not be."""
    if words[first].side != words[second].side or second - first > _WIDEST_GAP_WORDS:
        return False
    return words[first].clause == words[second].clause or words[second - 1].clause != words[second].clause
