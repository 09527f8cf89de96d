"""Choosing one candidate's questions by a blueprint. No framework."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import chain, zip_longest
from random import Random
from typing import NamedTuple

from signalling.text import _
from training.exams.files import BlueprintRow


class BankEntry(NamedTuple):
    version_id: int
    topic: str
    level: str
    type: str
    source: str


class BankTooSmallError(ValueError):
    """Its argument is a ``Text`` that names the blueprint's row."""


def draw(
    blueprint: Sequence[BlueprintRow], bank: Sequence[BankEntry], chance: Random
) -> list[tuple[BankEntry, BlueprintRow]]:
    """Each row's questions in turn, none twice. Whether a blueprint can be met never depends on ``chance``."""
    pools = [{entry for entry in bank if _fits(entry, row)} for row in blueprint]
    drawn: dict[int, list[BankEntry]] = {}
    # The narrowest row chooses first, so that a wide one cannot use up its questions.
    for index in sorted(range(len(blueprint)), key=lambda index: len(pools[index])):
        pool, count = pools[index], blueprint[index].count
        certain = len(pool) - sum(min(len(taken), len(pool & pools[other])) for other, taken in drawn.items())
        if certain < count:
            message = _("Row {row} of the blueprint needs {count} questions, and the bank can give it {certain}.")
            raise BankTooSmallError(message.fill(row=index + 1, count=count, certain=max(certain, 0)))
        drawn[index] = _across_topics(sorted(pool.difference(*drawn.values())), count, chance)
    return [(entry, row) for index, row in enumerate(blueprint) for entry in drawn[index]]


def _fits(entry: BankEntry, row: BlueprintRow) -> bool:
    filters = ((entry.topic, row.topics), (entry.level, row.levels), (entry.type, row.types))
    # Whole words, so that "IRISET S-1" does not take in "IRISET S-10".
    cited = not row.source or f"{entry.source} ".startswith((f"{row.source} ", f"{row.source}.", f"{row.source},"))
    return cited and all(value in allowed for value, allowed in filters if allowed)


def _across_topics(pool: list[BankEntry], count: int, chance: Random) -> list[BankEntry]:
    """No topic gives a second question until every topic has given one."""
    topics: dict[str, list[BankEntry]] = defaultdict(list)
    for entry in chance.sample(pool, len(pool)):
        topics[entry.topic].append(entry)
    rounds = zip_longest(*chance.sample(list(topics.values()), len(topics)))
    chosen = [entry for entry in chain.from_iterable(rounds) if entry][:count]
    return chance.sample(chosen, count)
