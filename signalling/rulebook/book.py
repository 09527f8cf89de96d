"""What a rule and a figure are, and the book that lets a centre override a figure."""

from collections.abc import Mapping
from dataclasses import dataclass

from signalling.text import Text


@dataclass(frozen=True, slots=True)
class Rule:
    """One duty. A paragraph that lays down several duties is several rules with one citation."""

    key: str
    citation: str
    title: Text
    explanation: Text


@dataclass(frozen=True, slots=True)
class Figure:
    """A number that the railway works to. With no citation it is our assumption, and is never examined."""

    key: str
    value: int
    citation: str | None
    meaning: Text


RULES: dict[str, Rule] = {}
FIGURES: dict[str, Figure] = {}


def rule(key: str, citation: str, title: Text, explanation: Text) -> Rule:
    RULES[key] = Rule(key, citation, title, explanation)
    return RULES[key]


def figure(key: str, value: int, citation: str | None, meaning: Text) -> Figure:
    FIGURES[key] = Figure(key, value, citation, meaning)
    return FIGURES[key]


@dataclass(frozen=True, slots=True)
class RuleBook:
    """The figures in force: the printed ones, less any that a centre has overridden."""

    overrides: tuple[tuple[str, int], ...] = ()

    @classmethod
    def overriding(cls, values: Mapping[str, int]) -> "RuleBook":
        return cls(tuple(sorted(values.items())))

    def __getitem__(self, wanted: Figure) -> int:
        for key, value in self.overrides:
            if key == wanted.key:
                return value
        return wanted.value

    def ms(self, seconds: Figure) -> int:
        return self[seconds] * 1000

    def in_force(self) -> dict[str, int]:
        """Every figure, for a run to keep."""
        return {key: self[each] for key, each in FIGURES.items()}
