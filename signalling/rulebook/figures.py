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

OVERLAP_RELEASE_S = figure(
    "overlap_release_s", 120, None, _("The time from a train reaching its berthing track to release of the overlap.")
)
POINTS_THROW_S = figure("points_throw_s", 5, None, _("The time that a point machine takes."))
CLAMPING_S = figure("clamping_s", 60, None, _("The time to inspect, clamp and padlock one set of points."))
WALKING_KMH = figure("walking_kmh", 6, None, _("The pace of staff on an errand."))
HALT_S = figure("halt_s", 120, None, _("The length of a booked halt."))
CLEAR_SIGHT_M = figure("clear_sight_m", 600, None, _("How far a Loco Pilot sees in clear weather."))
FOG_SIGHT_M = figure("fog_sight_m", 100, None, _("How far a Loco Pilot sees in fog."))
