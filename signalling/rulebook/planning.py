"""Figures for planning a line: where things stand, how gates and stations are classed, and what a section can carry."""

from signalling.rulebook.book import figure
from signalling.text import _

DISTANT_M = figure("distant_m", 1000, "IRSEM 7.1.13", _("From a lone or Inner Distant to the first stop signal."))
OUTER_DISTANT_M = figure(
    "outer_distant_m", 2000, "IRSEM 7.1.13(b)", _("From the outer of two Distants to the first stop signal.")
)
GOODS_WARNING_BOARD_M = figure(
    "goods_warning_board_m", 1400, "IRSEM 7.2.1", _("From a goods warning board to the stop signal.")
)
GATE_SIGNAL_M = figure("gate_signal_m", 180, "IRSEM 7.1.14(f)", _("From a gate signal to its level crossing."))
SECOND_DISTANT_BRAKING_M = figure(
    "second_distant_braking_m", 1000, "IRSEM 7.1.13(b)", _("A longer emergency braking distance needs two Distants.")
)
DISTANT_VISIBILITY_M = figure("distant_visibility_m", 400, "IRSEM 7.1.11(a)", _("The least view of a Distant."))
INNER_DISTANT_VISIBILITY_M = figure(
    "inner_distant_visibility_m", 200, "IRSEM 7.1.11(a)", _("The least view of an Inner Distant.")
)
STOP_SIGNAL_VISIBILITY_M = figure(
    "stop_signal_visibility_m", 200, "IRSEM 7.1.11(b)", _("The least view of a multiple-aspect stop signal.")
)

STANDARD_KMH = {
    numeral: figure(
        f"standard_{numeral.lower()}_kmh",
        kmh,
        "IRISET S-1 15.4",
        _("The top speed through a station interlocked to standard {numeral}, as revised in 2004.", numeral=numeral),
    )
    for numeral, kmh in (("I", 50), ("II", 110), ("III", 140), ("IV", 160))
}

# From the busiest down. The printed ranges share their ends, so nothing is asked at one.
GATE_CLASS_TVU = {
    name: figure(
        f"gate_class_{name.lower()}_tvu",
        tvu,
        "IRISET S-1 18.2",
        _("The train vehicle units above which a level crossing is of class {name}.", name=name),
    )
    for name, tvu in (("Special", 50_000), ("A", 30_000), ("B1", 25_000), ("B2", 20_000))
}
BUSY_ROAD_VEHICLES = figure(
    "busy_road_vehicles", 1000, "IRISET S-1 18.2", _("A class A crossing has more road vehicles a day than this.")
)
RICKSHAWS_TO_A_UNIT = figure(
    "rickshaws_to_a_unit", 2, "IRISET S-1 18.2", _("The rickshaws that count as one vehicle in a traffic census.")
)

BLOCK_OPERATION_MIN = figure(
    "block_operation_min", 5, "IRISET S-1 19.1", _("The time allowed for block working between one train and the next.")
)
SCOTT_EFFICIENCY_PERCENT = figure(
    "scott_efficiency_percent", 80, "IRISET S-1 19.1", _("The share of the day that Scott's formula takes as usable.")
)
STEINBECK_EFFICIENCY_PERCENT = figure(
    "steinbeck_efficiency_percent", 70, "IRISET S-1 19.1", _("The usable share of the day in Steinbeck's formula.")
)
