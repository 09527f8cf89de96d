"""Detonators, and the overlaps of two-aspect signalling."""

from typing import NamedTuple

from signalling.rulebook.book import Figure, figure
from signalling.text import Text, _

TWO_ASPECT_SIGNAL_OVERLAP_M = figure(
    "two_aspect_signal_overlap_m", 180, "GR 3.40(3)", _("The signal overlap with two-aspect signals.")
)
TWO_ASPECT_BLOCK_OVERLAP_M = figure(
    "two_aspect_block_overlap_m", 400, "GR 8.01(2)", _("The block overlap with two-aspect signals.")
)


class Protection(NamedTuple):
    """From an obstruction to one detonator, and to the nearest of a group of them."""

    single_m: Figure
    group_m: Figure
    group: int


def _protection(key: str, citation: str, single_m: int, group_m: int, group: int, where: Text) -> Protection:
    single = _("From an obstruction to the single detonator, {where}.", where=where)
    several = _("From an obstruction to the group of detonators, {where}.", where=where)
    return Protection(
        figure(f"{key}_detonator_m", single_m, citation, single),
        figure(f"{key}_detonator_group_m", group_m, citation, several),
        group,
    )


BROAD_GAUGE_PROTECTION = _protection("broad_gauge", "GR 6.03", 600, 1200, 3, _("on broad gauge"))
METRE_GAUGE_PROTECTION = _protection("metre_gauge", "GR 6.03", 400, 800, 3, _("on metre or narrow gauge"))
DETONATOR_SPACING_M = figure("detonator_spacing_m", 10, "GR 6.03", _("Between the detonators of a group."))
FOG_POST_M = figure("fog_post_m", 270, "SR 3.61", _("From the first stop signal back to the fog signal post."))
