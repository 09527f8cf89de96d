"""Every rule, figure, sign and code, as one list in the reader's language."""

import pkgutil
from collections.abc import Iterator
from dataclasses import dataclass
from importlib import import_module
from typing import Literal

from django.utils.translation import gettext

from signalling import rulebook, simulation, words  # noqa: F401 - the monitors bring rules and figures of their own
from signalling.rulebook import Figure, signs, whistles
from signalling.rulebook.book import FIGURES, RULES
from signalling.text import Text
from simulator.figures.models import Amendment
from simulator.figures.selectors import amendments_in_force
from training.records.citations import paragraphs_in
from training.records.figures.ranges import all_figures, unit_of
from training.study.book.editions import OLDER_READINGS

BELL_CITATION = "GR 14.05"
_BLASTS = {"short": "●", "long": "▬", "continuous": "▬▬▬"}


@dataclass(frozen=True)
class Entry:
    kind: Literal["rule", "figure", "sign", "code", "note"]
    key: str
    citation: str
    """Empty for a figure that is our own assumption."""
    title: str
    text: str
    amendment: Amendment | None = None
    printed: str = ""

    @property
    def paragraphs(self) -> tuple[str, ...]:
        return paragraphs_in(self.citation)


def every_figure() -> dict[str, Figure]:
    return all_figures() | FIGURES


def all_entries() -> list[Entry]:
    amended = amendments_in_force()
    figures = [_figure(each, amended.get(each.key)) for each in every_figure().values()]
    rules = [
        Entry("rule", each.key, each.citation, _said(each.title), _said(each.explanation)) for each in RULES.values()
    ]
    return [*rules, *figures, *_signs(), *_codes(), *_notes()]


def whistle_drawn(code: str) -> str:
    return " ".join(_BLASTS[blast] for blast in code.split("-"))


def whistle_spelt(code: str) -> str:
    names = {"short": gettext("short"), "long": gettext("long"), "continuous": gettext("continuous")}
    return ", ".join(names[blast] for blast in code.split("-"))


def _said(text: Text) -> str:
    return text.render(gettext)


def _figure(figure: Figure, amendment: Amendment | None) -> Entry:
    value = figure.value if amendment is None or amendment.value is None else amendment.value
    printed, in_force = _amount(figure, figure.value), _amount(figure, value)
    return Entry("figure", figure.key, figure.citation or "", in_force, _said(figure.meaning), amendment, printed)


def _amount(figure: Figure, value: int) -> str:
    """The simulator counts in seconds, and the books in minutes."""
    if figure.key.endswith("_s") and value and not value % 60:
        return f"{value // 60} {gettext('min')}"
    unit = unit_of(figure)
    return f"{value} {_said(unit)}" if unit else str(value)


def _signs() -> Iterator[Entry]:
    """Those in any table of any module of the rule book."""
    modules = (import_module(f"{rulebook.__name__}.{each.name}") for each in pkgutil.iter_modules(rulebook.__path__))
    tables = (table for module in modules for table in vars(module).values() if isinstance(table, dict))
    found = (sign for table in tables for sign in table.values() if isinstance(sign, signs.Sign))
    for number, sign in enumerate({str(sign.explanation): sign for sign in found}.values()):
        yield Entry("sign", f"sign-{number}", sign.citation, _said(sign.meaning), _said(sign.explanation))


def _codes() -> Iterator[Entry]:
    for beats, meaning in words.BELL_CODES.items():
        title = gettext("Bell code %(beats)s") % {"beats": beats}
        yield Entry("code", f"bell-{beats}", BELL_CITATION, title, _said(meaning))
    for code, meaning in whistles.MEANINGS.items():
        title = gettext("Whistle code: %(blasts)s") % {"blasts": whistle_spelt(code)}
        yield Entry("code", f"whistle-{code}", whistles.CITATION, title, _said(meaning))


def _notes() -> Iterator[Entry]:
    for number, (citation, text) in enumerate(OLDER_READINGS):
        yield Entry("note", f"note-{number}", citation, gettext("Where other books differ"), _said(text))
