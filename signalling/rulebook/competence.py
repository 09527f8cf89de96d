"""How long competence lasts, and the trips by which running staff learn a road."""

from typing import NamedTuple

from signalling.rulebook.book import Figure, figure
from signalling.text import Text, _

AUTOMATIC_BLOCK_MONTHS = figure(
    "automatic_competency_months", 6, "SR 9.01.3", _("How long running staff stay competent for automatic block.")
)

ROAD_LAPSES_MONTHS = figure(
    "road_lapses_months", 3, "SR 3.78.2(g)", _("After a longer absence than this, a road must be learnt again.")
)
LONG_ABSENCE_MONTHS = figure(
    "long_absence_months", 6, "SR 3.78.2(g)", _("An absence from a road is a long one when it is more than this.")
)
VERY_LONG_ABSENCE_MONTHS = figure(
    "very_long_absence_months", 24, "SR 3.78.2(g)", _("An absence from a road is very long when it is more than this.")
)
ROAD_NOTICE_DAYS = figure("road_notice_days", 15, "SR 3.78.2(j)", _("The notice given that a road is about to lapse."))


class Scale(NamedTuple):
    """The trips due on one kind of section."""

    first: Figure
    first_by_night: Figure
    after_short: Figure
    after_long: Figure
    after_very_long: Figure


def _scale(key: str, clause: str, where: Text, *trips: int) -> Scale:
    occasions = (
        ("first", clause, _("The trips to learn {where} for the first time.")),
        ("first_night", clause, _("Of the first trips on {where}, those made by night.")),
        ("short_absence", "g", _("The trips to learn {where} again after a short absence.")),
        ("long_absence", "g", _("The trips to learn {where} again after a long absence.")),
        ("very_long_absence", "g", _("The trips to learn {where} again after a very long absence.")),
    )
    return Scale(
        *(
            figure(f"{key}_{name}_trips", count, f"SR 3.78.2({letter})", meaning.fill(where=where))
            for (name, letter, meaning), count in zip(occasions, trips, strict=True)
        )
    )


PLAIN_ROAD = _scale("plain_road", "a", _("an ordinary section"), 3, 1, 1, 2, 3)
HARD_ROAD = _scale("hard_road", "b", _("a ghat or automatic section"), 6, 2, 3, 3, 6)
