"""Every figure that the simulator uses. The unit ends the name."""

from signalling.rulebook.book import figure
from signalling.text import _

SIGNAL_OVERLAP_M = figure(
    "signal_overlap_m", 120, "IRSEM 7.1.9", _("Track kept clear past the Starter before a Home can be taken OFF.")
)
BLOCK_OVERLAP_M = figure(
    "block_overlap_m", 180, "IRSEM 7.1.8", _("Track kept clear past the first stop signal before Line Clear is given.")
)
WARNING_DISTANCE_M = figure(
    "warning_distance_m", 1000, "IRSEM 7.1.15(b)", _("The least warning that a Loco Pilot gets of a signal at ON.")
)
CALLING_ON_DELAY_S = figure(
    "calling_on_delay_s", 60, "IRSEM 7.1.18(e)", _("The time a train stands before a calling-on signal clears.")
)
ROUTE_RELEASE_S = figure(
    "route_release_s", 120, "IRSEM 21.1", _("The delay on emergency release of a route that is approach locked.")
)
BLOCK_CANCEL_S = figure(
    "block_cancel_s", 120, "SCR BWM Annexure I 3.4", _("The delay on cancelling Line Clear at a block panel.")
)
POINTS_ALARM_S = figure("points_alarm_s", 15, "IRSEM 21.1", _("Points out of detection for this long sound an alarm."))
BLANK_ALARM_S = figure("blank_alarm_s", 10, "IRSEM 21.1", _("A signal dark for this long sounds an alarm."))
PASSING_AT_ON_KMH = figure(
    "passing_at_on_kmh", 15, "GR 3.80(2)", _("The top speed past a stop signal at ON, and over the points beyond.")
)
TURNOUT_KMH = figure("turnout_kmh", 30, "GR 4.10(1)", _("The top speed over a turnout that has no limit of its own."))
FOG_KMH = figure("fog_kmh", 60, "SR 3.61", _("The top speed in fog with no fog safe device."))
CLAMP_FOR_CALLING_ON = figure(
    "clamp_for_calling_on",
    1,
    "SR 3.68.5",
    _("1 if the points of a defective signal are clamped even when its calling-on signal is used; 0 if not."),
)
AUTOMATIC_OVERLAP_M = figure(
    "automatic_overlap_m", 120, "GR 9.01(2)", _("Track kept clear past the next signal in automatic block.")
)
SINGLE_AUTOMATIC_OVERLAP_M = figure(
    "single_automatic_overlap_m",
    180,
    "IRISET S-1 13.5.6",
    _("Track kept clear past a manual stop signal in single-line automatic block."),
)
IB_OVERLAP_M = figure("ib_overlap_m", 400, "GR 8.04", _("Track kept clear past an IB signal."))
HANDLE_CANCEL_S = figure(
    "handle_cancel_s", 120, "SCR BWM Part B 3.2(B)", _("The delay on cancelling at a handle tokenless instrument.")
)
BUTTON_CANCEL_S = figure(
    "button_cancel_s", 90, "SCR BWM Part B 3.3(B)", _("The delay on cancelling at a push-button tokenless instrument.")
)
BELL_REPEAT_S = figure("bell_repeat_s", 20, "GR 14.06(4)", _("The least time before an unanswered code is repeated."))
GATE_RELEASE_S = figure(
    "gate_release_s", 60, "IRSEM 21.1", _("The delay on opening a gate whose signals were put back for a coming train.")
)
CRANK_HANDLE_S = figure(
    "crank_handle_s", 120, "IRSEM 21.1", _("The delay on releasing a crank handle while a route holds its points.")
)
WAIT_BY_DAY_S = figure("wait_by_day_s", 60, "GR 9.02(1)", _("The wait at an automatic or gate signal at ON, by day."))
WAIT_BY_NIGHT_S = figure(
    "wait_by_night_s", 120, "GR 9.02(1)", _("The wait at an automatic or gate signal at ON, by night.")
)
WAIT_WITHOUT_TELEPHONE_S = figure(
    "wait_without_telephone_s", 300, "GR 3.75(3)", _("The wait at an IB or modified signal whose telephone is dead.")
)
PAST_AUTOMATIC_KMH = figure(
    "past_automatic_kmh", 15, "SR 9.02.1", _("The top speed beyond an automatic signal passed at ON.")
)
PAST_AUTOMATIC_POOR_VIEW_KMH = figure(
    "past_automatic_poor_view_kmh", 10, "GR 9.02(3)", _("The same, when the line ahead cannot be seen clearly.")
)
PAST_MODIFIED_KMH = figure(
    "past_modified_kmh", 10, "GR 9.01(4)(c)", _("The top speed beyond a modified signal passed with no word.")
)
PAST_AUTOMATIC_LSS_KMH = figure(
    "past_automatic_lss_kmh",
    10,
    "Form T/369(3b)",
    _("The top speed from a failed last stop signal to an automatic one."),
)
PAST_IB_KMH = figure("past_ib_kmh", 15, "GR 3.75(3)", _("The top speed beyond an IB signal passed with no word."))
PAST_IB_POOR_VIEW_KMH = figure(
    "past_ib_poor_view_kmh", 8, "GR 3.75(3)", _("The top speed beyond that IB signal when the view is poor.")
)
BEHIND_TRAIN_M = figure(
    "behind_train_m", 150, "SR 9.02.6.1", _("The gap kept to a train ahead after passing an automatic signal at ON.")
)
EMU_BEHIND_TRAIN_M = figure("emu_behind_train_m", 75, "SR 9.02.6.2", _("The gap that an EMU keeps to a train ahead."))
FOG_AFTER_ATTENTION_KMH = figure(
    "fog_after_attention_kmh", 30, "SR 3.61", _("The top speed in fog after two yellows in automatic block.")
)
SHUNTING_KMH = figure("shunting_kmh", 15, "GR 5.13(3)", _("The top speed of a shunting move."))
TOKEN_WITH_T369 = figure(
    "token_with_t369",
    1,
    "GR 3.70",
    _("1 if a train passes a failed Advanced Starter on the token and T/369(3b); 0 if on a paper ticket."),
)

APPROACH_LOCKING_M = figure(
    "approach_locking_m", 2500, None, _("How near a train locks a gate, or a route in automatic block.")
)
GATE_WARNING_M = figure("gate_warning_m", 4000, None, _("How near to its signal a train rings a gate's warning bell."))
GATE_TRAVEL_S = figure("gate_travel_s", 30, None, _("The time to clear the road and work the barriers."))
DAWN_H = figure("dawn_h", 6, None, _("The hour at which day begins."))
DUSK_H = figure("dusk_h", 18, None, _("The hour at which night begins."))
OVERLAP_RELEASE_S = figure(
    "overlap_release_s", 120, None, _("The time from a train reaching its berthing track to release of the overlap.")
)
POINTS_THROW_S = figure("points_throw_s", 5, None, _("The time that a point machine takes."))
CLAMPING_S = figure("clamping_s", 60, None, _("The time to inspect, clamp and padlock one set of points."))
WALKING_KMH = figure("walking_kmh", 6, None, _("The pace of staff on an errand."))
HALT_S = figure("halt_s", 120, None, _("The length of a booked halt."))
CLEAR_SIGHT_M = figure("clear_sight_m", 600, None, _("How far a Loco Pilot sees in clear weather."))
FOG_SIGHT_M = figure("fog_sight_m", 100, None, _("How far a Loco Pilot sees in fog."))
