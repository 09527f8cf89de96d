"""Choosing one candidate's questions by a blueprint. No framework."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import chain, zip_longest
from random import Random
from typing import NamedTuple

from signalling.text import _
from training.exams.files import BlueprintRow, PaperFile


class BankEntry(NamedTuple):
    version_id: int
    topic: str
    level: str
    type: str
    source: str
    slug: str = ""


class BankTooSmallError(ValueError):
    """Its argument is a ``Text`` that names the blueprint's row."""


class Supply(NamedTuple):
    """For one row: the questions that fit it, and how many are left whatever the narrower rows draw."""

    pool: set[BankEntry]
    certain: int


class Pick(NamedTuple):
    section: int
    entry: BankEntry
    row: BlueprintRow


def supply(blueprint: Sequence[BlueprintRow], bank: Sequence[BankEntry]) -> list[Supply]:
    pools = [{entry for entry in bank if _fits(entry, row)} for row in blueprint]
    found: dict[int, Supply] = {}
    for index in _narrowest_first(pools):
        pool = pools[index]
        taken = sum(min(blueprint[other].count, len(pool & pools[other])) for other in found)
        found[index] = Supply(pool, max(len(pool) - taken, 0))
    return [found[index] for index in range(len(blueprint))]


def assured_pools(blueprint: Sequence[BlueprintRow], bank: Sequence[BankEntry]) -> list[set[BankEntry]]:
    """Each row's pool. Raises ``BankTooSmallError`` unless every draw will succeed."""
    supplies = supply(blueprint, bank)
    for number, (row, (_pool, certain)) in enumerate(zip(blueprint, supplies, strict=True), start=1):
        if certain < row.count:
            message = _("Row {row} of the blueprint needs {count} questions, and the bank can give it {certain}.")
            raise BankTooSmallError(message.fill(row=number, count=row.count, certain=certain))
    return [each.pool for each in supplies]


def draw(
    blueprint: Sequence[BlueprintRow], bank: Sequence[BankEntry], chance: Random
) -> list[tuple[BankEntry, BlueprintRow]]:
    """Each row's questions in turn, none twice. Whether a blueprint can be met never depends on ``chance``."""
    pools = assured_pools(blueprint, bank)
    drawn: dict[int, list[BankEntry]] = {}
    for index in _narrowest_first(pools):
        drawn[index] = _across_topics(sorted(pools[index].difference(*drawn.values())), blueprint[index].count, chance)
    return [(entry, row) for index, row in enumerate(blueprint) for entry in drawn[index]]


def draw_paper(paper: PaperFile, bank: Sequence[BankEntry], chance: Random) -> list[Pick]:
    """A whole paper, in the order in which its candidate meets it."""
    drawn = iter(draw(paper.rows, bank, chance))
    picks: list[Pick] = []
    for place, section in enumerate(paper.parts):
        own = [Pick(place, *next(drawn)) for _question in range(section.question_count)]
        picks += chance.sample(own, len(own)) if section.shuffle else own
    return picks


def _narrowest_first(pools: list[set[BankEntry]]) -> list[int]:
    """The order in which rows choose, so that a wide one cannot use up a narrow one's questions."""
    return sorted(range(len(pools)), key=lambda index: len(pools[index]))


def _fits(entry: BankEntry, row: BlueprintRow) -> bool:
    filters = (
        (entry.topic, row.topics),
        (entry.level, row.levels),
        (entry.type, row.types),
        (entry.slug, row.questions),
    )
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
