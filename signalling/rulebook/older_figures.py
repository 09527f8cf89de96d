"""Figures for halts, safety sidings, outlying sidings and non-interlocked working."""

from signalling.rulebook.book import figure
from signalling.text import _

HUT_OVERLAP_M = figure(
    "hut_overlap_m", 400, "GR 8.04(a)", _("How far past a class C station's Home the last train must have gone.")
)
STOP_BOARD_M = figure(
    "stop_board_m", 15, "SR 3.31(2)", _("From the stopping place at a halt to its engine stop board.")
)
HALT_WARNING_BOARD_M = figure(
    "halt_warning_board_m", 1200, "SR 3.31(3)", _("From the warning board of a halt to its engine stop board.")
)
CATCH_SIDING_ONE_IN = figure(
    "catch_siding_one_in", 80, "IRSEM 7.5.1", _("A fall towards a station of more than 1 in this needs a catch siding.")
)
SLIP_SIDING_ONE_IN = figure(
    "slip_siding_one_in",
    100,
    "IRSEM 7.5.1",
    _("A fall away from a station of more than 1 in this needs a slip siding."),
)
OUTLYING_KMH = figure(
    "outlying_kmh", 50, "IRSEM 7.4.12(a)", _("The top speed over the facing points of an outlying siding.")
)
OUTLYING_UNDETECTED_KMH = figure(
    "outlying_undetected_kmh", 15, "IRSEM 7.4.12(a)", _("The top speed over such points when nothing detects them.")
)
NON_INTERLOCKED_KMH = figure(
    "non_interlocked_kmh", 15, "Railway Board letter of 01.03.1993", _("The top speed at a station under overhaul.")
)
SAFETY_SIDING_ONE_IN = figure("safety_siding_one_in", 8, None, _("A catch or slip siding climbs at 1 in this."))
EASY_GRADIENT_ONE_IN = figure(
    "easy_gradient_one_in", 100, None, _("A train is easily controlled on a fall of up to 1 in this.")
)
LEVER_S = figure("lever_s", 2, None, _("The time that a cabinman takes over one lever."))
BRAKES_LEAK_S = figure("brakes_leak_s", 600, None, _("How long the brakes hold vehicles that have left their engine."))
SIDING_WORK_S = figure("siding_work_s", 300, None, _("How long a train stays in an outlying siding."))
