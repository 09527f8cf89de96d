"""Finding entries and lessons by words, which may be abbreviated or misspelt."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from typing import TypeVar

from rapidfuzz import process
from rapidfuzz.distance import OSA

from training.study.book.glossary import ABBREVIATIONS, Term, all_terms

Thing = TypeVar("Thing")

MAX_WORDS = 8
# Python does not count Devanagari's vowel signs as parts of a word.
_WORD = re.compile(r"[\w\u0900-\u0963]+")
_NUKTA, _CHANDRABINDU, _ANUSVARA = "\u093c", "\u0901", "\u0902"
_PLAIN_WORDS = ("on", "off")
_EXACT, _BEGUN, _MISSPELT, _TITLE_WEIGHT = 1.0, 0.7, 0.5, 2


def words_in(text: str) -> list[str]:
    plain = unicodedata.normalize("NFKD", text).casefold().replace(_NUKTA, "").replace(_CHANDRABINDU, _ANUSVARA)
    return [str(int(word)) if word.isdecimal() else word for word in _WORD.findall(plain)]


def terms_asked(query: str) -> list[Term]:
    asked = {*query.replace(".", "").casefold().split()} - {*_PLAIN_WORDS} | {query.strip().casefold()}
    return [term for term in all_terms() if term.short.casefold() in asked]


def search(query: str, texts: Mapping[Thing, tuple[str, str]]) -> list[Thing]:
    """Best first, from each thing's title and body. Those with every word; or failing that, with the most."""
    indexed = {thing: (set(words_in(title)), set(words_in(body))) for thing, (title, body) in texts.items()}
    vocabulary = sorted({word for parts in indexed.values() for part in parts for word in part})
    wanted = [[[_like(word, vocabulary) for word in way] for way in ways] for ways in _readings(query)]
    ranks = {}
    for thing, (title, body) in indexed.items():
        scores = [max(min(_score(like, title, body) for like in way) for way in ways) for ways in wanted]
        ranks[thing] = (sum(map(bool, scores)), sum(scores))
    most = max((found for found, _score in ranks.values()), default=0)
    if not most or most * 2 < len(wanted):
        return []
    return sorted((thing for thing in ranks if ranks[thing][0] == most), key=lambda thing: -ranks[thing][1])


def _readings(query: str) -> list[list[list[str]]]:
    """For each word asked, the ways of writing it: as it is, and in full if it is an abbreviation."""
    meanings = {term.short.casefold(): ABBREVIATIONS[term.short] for term in terms_asked(query)}
    in_full = {short: words_in(english.partition(":")[0]) for short, english in meanings.items()}
    readings = []
    for written in query.split()[:MAX_WORDS]:
        bare = written.replace(".", "").casefold()
        if bare in in_full and bare not in _PLAIN_WORDS:
            readings.append([words_in(bare), in_full[bare]])
        else:
            readings += [[[word]] for word in words_in(written)]
    return readings[:MAX_WORDS]


def _like(word: str, vocabulary: Sequence[str]) -> dict[str, float]:
    """The words of the book that this one may stand for, and how surely."""
    if len(word) < 4 or word.isdecimal():
        return {word: _EXACT}
    slips = 1 if len(word) < 7 or word in vocabulary else 2
    close = process.extract(word, vocabulary, scorer=OSA.distance, score_cutoff=slips, limit=None)
    # A word that is spelt rightly stands only for its own forms: "gate" is no slip for "late".
    misspelt = [each for each, _distance, _index in close if word not in vocabulary or word.startswith(each)]
    begun = [each for each in vocabulary if each.startswith(word)]
    return dict.fromkeys(misspelt, _MISSPELT) | dict.fromkeys(begun, _BEGUN) | {word: _EXACT}


def _score(like: Mapping[str, float], title: set[str], body: set[str]) -> float:
    return max(weight * (_TITLE_WEIGHT if word in title else word in body) for word, weight in like.items())
