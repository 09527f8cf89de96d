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
PASSENGER_WARNING_BOARD_M = figure(
    "passenger_warning_board_m", 1000, "IRSEM 7.2.1", _("From a passenger warning board to the stop signal.")
)
UNWARNED_BOARD_M = figure(
    "unwarned_board_m", 1400, "IRSEM 7.3.2", _("From the board for an unwarned stop signal to that signal.")
)
SIDING_SPEED_BOARD_M = figure(
    "siding_speed_board_m", 30, "IRSEM 7.4.12(a)", _("From a speed indicator to an outlying siding's points.")
)
AUTOMATIC_SPACING_M = figure(
    "automatic_spacing_m", 1000, "IRSEM 7.1.14(h)", _("The usual distance between automatic signals.")
)
CALLING_ON_TRACK_M = figure(
    "calling_on_track_m", 65, "IRSEM 7.1.18(e)", _("The track circuit in rear of a calling-on signal.")
)
RAIL_LENGTH_M = figure(
    "rail_length_m", 13, "IRSEM 7.1.18(e)", _("One rail length, which is the shortest sand hump siding.")
)
UNISOLATED_KMH = figure("unisolated_kmh", 50, "IRSEM 7.4.9", _("The top speed on a line that is not isolated."))
FALL_TO_HOME_ONE_IN = figure(
    "fall_to_home_one_in", 260, "IRSEM 7.1.14(a)", _("A fall of more than 1 in this calls for both overlaps at a Home.")
)
USUAL_YARD_ONE_IN = figure(
    "usual_yard_one_in", 400, "IRISET S-1 11.3(d)", _("A yard is normally no steeper than 1 in this.")
)
STEEPEST_YARD_ONE_IN = figure(
    "steepest_yard_one_in", 260, "IRISET S-1 11.3(d)", _("A yard steeper than 1 in this needs sanction.")
)
GATE_BEYOND_POINTS_M = figure(
    "gate_beyond_points_m", 250, "IRISET S-1 18.2", _("From trailing points to a gate, with no Advanced Starter.")
)
GATE_FROM_CABIN_M = figure(
    "gate_from_cabin_m", 150, "IRISET S-1 18.1", _("The furthest that a cabin may be from barriers that it works.")
)

WARNER_M = figure("warner_m", 1200, "IRISET S-1 6.2(a)", _("From a Warner on its own post to the stop signal."))
WARNER_KMH = figure(
    "warner_kmh", 50, "IRISET S-1 14.2", _("Above this speed a two-aspect class B station needs Warners.")
)
HOME_TO_STARTER_M = figure("home_to_starter_m", 400, "IRISET S-1 6.2(e)", _("From a two-aspect Home to the Starter."))
TWO_ASPECT_GATE_SIGNAL_M = figure(
    "two_aspect_gate_signal_m", 400, "IRISET S-1 18.4", _("From a two-aspect gate signal to its level crossing.")
)
FAST_OUTER_KMH = figure(
    "fast_outer_kmh", 100, "IRISET S-1 10.6(a)", _("From this speed an Outer needs the longer view.")
)
FAST_OUTER_VISIBILITY_M = figure(
    "fast_outer_visibility_m", 1200, "IRISET S-1 10.6(a)", _("The least view of an Outer on a fast line.")
)
OUTER_VISIBILITY_M = figure(
    "outer_visibility_m", 800, "IRISET S-1 10.6(a)", _("The least view of an Outer on a slower line.")
)
TWO_ASPECT_VISIBILITY_M = figure(
    "two_aspect_visibility_m",
    400,
    "IRISET S-1 10.6(a)",
    _("The least view of a Warner, warned Outer, Home or main Starter."),
)
OTHER_VISIBILITY_M = figure(
    "other_visibility_m", 200, "IRISET S-1 10.6(a)", _("The least view of any other two-aspect signal.")
)

TRAIN_LENGTH_M = figure("train_length_m", 700, None, _("The full train length that the audit allows for."))
AT_SIGNAL_M = figure("at_signal_m", 30, None, _("How near a board must be to count as standing at a signal or points."))
NEAR_STATION_M = figure(
    "near_station_m", 1000, None, _("How far beyond a station's limits a slope calls for a catch or slip siding.")
)
IB_SHARE_PERCENT = figure(
    "ib_share_percent", 33, None, _("The least share of a section on each side of an IB signal or block hut.")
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
CLASS_B_ROAD_VEHICLES = figure(
    "class_b_road_vehicles", 750, "IRISET S-1 18.2", _("A class B crossing has more road vehicles a day than this.")
)
MANNED_GATE_TVU = figure(
    "manned_gate_tvu", 6000, "IRISET S-1 18.2", _("A class C crossing is manned above these train vehicle units.")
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
GOODS_PATH_EFFICIENCY_PERCENT = figure(
    "goods_path_efficiency_percent", 50, "IRISET S-1 19.1", _("The share of spare time that goods trains can use.")
)
