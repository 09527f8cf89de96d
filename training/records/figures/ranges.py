"""The figures that can be changed, and how far."""

import pkgutil
from functools import cache
from importlib import import_module
from itertools import pairwise

from signalling import rulebook
from signalling.rulebook import Figure, RuleBook, competence, figures, planning, working
from signalling.rulebook.book import FIGURES
from signalling.text import Text, _

# A figure's name ends in its unit.
_UNITS = {
    "m": _("m"),
    "s": _("s"),
    "min": _("min"),
    "h": _("h"),
    "days": _("days"),
    "months": _("months"),
    "kmh": _("km/h"),
    "percent": _("%"),
    "tvu": _("TVU"),
}
_CEILINGS = {"h": 23, "kmh": 200, "percent": 100}
_FACTOR = 4
_RISING = (
    (figures.DAWN_H, figures.DUSK_H),
    (figures.FOG_SIGHT_M, figures.CLEAR_SIGHT_M),
    (planning.DISTANT_M, planning.OUTER_DISTANT_M),
    tuple(planning.STANDARD_KMH.values()),
    tuple(reversed(planning.GATE_CLASS_TVU.values())),
    *((each.single_m, each.group_m) for each in (working.BROAD_GAUGE_PROTECTION, working.METRE_GAUGE_PROTECTION)),
    (competence.ROAD_LAPSES_MONTHS, competence.LONG_ABSENCE_MONTHS, competence.VERY_LONG_ABSENCE_MONTHS),
)


@cache
def all_figures() -> dict[str, Figure]:
    """A figure registers itself when its module is imported."""
    for module in pkgutil.iter_modules(rulebook.__path__):
        import_module(f"{rulebook.__name__}.{module.name}")
    return dict(FIGURES)


def unit_of(figure: Figure) -> Text | None:
    return _UNITS.get(_suffix(figure))


def range_of(figure: Figure) -> range:
    """Wide enough for any zone's rule, and narrow enough to catch a slip of one digit."""
    if figure.value <= 1 and _suffix(figure) not in (*_UNITS, "trips"):
        return range(2)
    most = max(figure.value, 1) * _FACTOR
    return range(-(-figure.value // _FACTOR), min(most, _CEILINGS.get(_suffix(figure), most)) + 1)


def disorder_in(rules: RuleBook) -> Text | None:
    for lower, higher in (pair for series in _RISING for pair in pairwise(series)):
        if rules[lower] >= rules[higher]:
            message = _("The first of these must be less than the second. {lower} ({low}) {higher} ({high})")
            return message.fill(lower=lower.meaning, low=rules[lower], higher=higher.meaning, high=rules[higher])
    return None


def _suffix(figure: Figure) -> str:
    return figure.key.rpartition("_")[2]
