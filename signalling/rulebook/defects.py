"""More of the Station Master's duties when gear has failed or a line is blocked, and their figures."""

from signalling.rulebook.book import figure, rule
from signalling.text import _

FIRST_TRAIN_KMH = figure(
    "first_train_kmh", 25, "SR 9.12.2(A)", _("The top speed of the first train on paper into an automatic section.")
)
TICKET_WITH_TA912 = figure(
    "ticket_with_ta912",
    1,
    "GR 3.70",
    _(
        "1 if a failed last stop signal in single-line automatic block is passed on a ticket and T/A 912, as in the "
        "older edition; 0 if on T/369(3b), as on double line."
    ),
)
SHORT_OF_OBSTRUCTION_M = figure(
    "short_of_obstruction_m", 45, "GR 5.09(4)", _("The least distance from an obstruction to its Stop hand signal.")
)
JOINT_TEST_S = figure("joint_test_s", 120, None, _("The time to test reconnected gear with the maintainer."))

FORM_FILLED_IN = rule(
    "form-filled-in",
    "GR 5.07",
    _("Fill in every particular truly"),
    _("The Loco Pilot acts on what is written: the train, the signal, the line, the private number and the speed."),
)
AUTOMATIC_CAUTION = rule(
    "automatic-caution",
    "GR 3.70",
    _("Add a caution order at a last stop signal in automatic block"),
    _(
        "Nothing has proved the first automatic section, so the authority goes with a caution order. On single line "
        "the older edition adds T/A 912 to the ticket."
    ),
)
LAST_SIGNAL_AUTHORITY = rule(
    "last-signal-authority",
    "GR 3.70(2)",
    _("Use the form that this kind of block calls for at its last stop signal"),
    _(
        "With a token, or in double-line automatic block, it is T/369(3b). In single-line automatic block the older "
        "edition has a ticket and T/A 912. A prolonged failure needs T/D 912."
    ),
)
REAR_ADVISED = rule(
    "rear-advised",
    "GR 3.69(1)",
    _("Have trains warned of a defective Home"),
    _("With no calling-on signal or post telephone to use, the station in rear must know before it sends a train."),
)
READY_BEFORE_LINE_CLEAR = rule(
    "ready-before-line-clear",
    "GR 3.69(3)(a)",
    _("Make the road ready before accepting a warned train"),
    _("It will not stop at the Home, so the line must be set and clear before you give Line Clear."),
)
SECURED_BEFORE_LINE_CLEAR = rule(
    "secured-before-line-clear",
    "SR 3.69.4",
    _("Clamp the road before accepting a train towards a signal stuck at OFF"),
    _("The signal cannot be trusted to stop it, so the points are set, clamped and padlocked before Line Clear."),
)
WARNING_GIVEN = rule(
    "warning-given",
    "SR 3.69.1",
    _("Warn each train of the defective Home ahead"),
    _("Once the next station has advised you, every train gets T/369(1), with the signal and the line named."),
)
PROCEED_FOR_WARNED_TRAIN = rule(
    "proceed-for-warned-train",
    "SR 3.69.2",
    _("Have Proceed shown to a train that holds T/369(1)"),
    _("The advance authority is good only with a hand signal at the foot of the Home. Without one the train stops."),
)
TICKET_FOR_STUCK_HOME = rule(
    "ticket-for-stuck-home",
    "SR 3.69.5",
    _("Send trains on a ticket towards a Home stuck at OFF"),
    _("The block instruments rely on that Home being at ON, so the train carries a paper ticket with its T/369(1)."),
)
STUCK_OFF_REPORTED = rule(
    "stuck-off-reported",
    "SR 3.68.6",
    _("Tell the station in rear of a Home stuck at OFF"),
    _("A calling-on signal is no help here: the Loco Pilot must know beforehand not to trust the Home."),
)
STUCK_OFF_COVERED = rule(
    "stuck-off-covered",
    "SR 3.68.7",
    _("Cover a stop signal that is stuck at OFF"),
    _("Have its light put out or covered, and a Stop hand signal shown at its foot until it is mended."),
)
OTHER_LINE = rule(
    "other-line",
    "SR 3.70.3",
    _("Keep trains away from a Starter stuck at OFF"),
    _("A Loco Pilot could take it as leave to run on. Receive the train on another line if there is one."),
)
DISTANT_STUCK_OFF = rule(
    "distant-stuck-off",
    "GR 3.71(1)",
    _("Stop every train at a distant that is stuck at OFF"),
    _(
        "It promises a clear road that may not be there. Stop is shown at its foot, the station in rear gives a "
        "caution order, and the train is signalled on by hand only once it has stopped."
    ),
)
SEEN_CLEAR = rule(
    "seen-clear",
    "GR 3.38(1)(c)",
    _("See that a line is clear when its track circuit has failed"),
    _("A track that shows occupied may be telling the truth. Walk it before you let a train onto it."),
)
RESTART = rule(
    "restart",
    "SR 3.70.2",
    _("Restart a train that has passed a signal at ON with all three authorities"),
    _("Once the points are clamped it needs T/369(3b), a restart memo that the Guard has signed, and a hand signal."),
)
RESTART_INSIDE_HOME = rule(
    "restart-inside-home",
    "SR 3.69.7",
    _("Restart a train that has passed a Home at ON with all three authorities"),
    RESTART.explanation,
)
NOT_PUT_BACK = rule(
    "not-put-back",
    "GR 3.36(2)",
    _("Do not take a signal away from a moving train"),
    _("Only to prevent an accident may a signal that is OFF for a train go back before the train has passed it."),
)
POINTS_AFTER_THE_STAND = rule(
    "points-after-the-stand",
    "SR 3.36.5",
    _("Leave the points until the train has stopped"),
    _(
        "A train that has lost its reception signal may not be able to stop at it. Its road stays as it was until "
        "it is standing, unless turning it away will prevent an accident."
    ),
)
TOLD_BEFORE_RELEASE = rule(
    "told-before-release",
    "GR 3.36(2)(aa)",
    _("Have the Loco Pilot's signature before altering the route"),
    _("The crew has seen the Starter OFF and may start without looking again. The route stays until they know."),
)
SET_AGAINST_BLOCKED_LINE = rule(
    "set-against-blocked-line",
    "GR 3.38(2)",
    _("Set the points away from a blocked line"),
    _("If the next train runs past the Home, it should find an empty line and not the train that is standing here."),
)
OVERLAP_FOR_MOVING_TRAIN = rule(
    "overlap-for-moving-train",
    "GR 3.40(1)",
    _("Admit a moving train only with the overlap clear"),
    _("Unless the train has first stopped at the Home, the line must be clear for some way past its stopping place."),
)
OBSTRUCTED_LINE_AUTHORITY = rule(
    "obstructed-line-authority",
    "GR 5.09(2)",
    _("Admit a train to an obstructed line by a prescribed authority"),
    _("It first stops at the Home. Then it is called on, authorised on the post telephone, or piloted in on T/509."),
)
OBSTRUCTION_FLAGGED = rule(
    "obstruction-flagged",
    "GR 5.09(4)",
    _("Mark where a train must stop on an obstructed line"),
    _("A Stop hand signal, well short of the obstruction, tells the Loco Pilot how far to come."),
)
JOINT_TEST = rule(
    "joint-test",
    "SR 3.51.6",
    _("Test reconnected gear before you sign for it"),
    _("Work it with the maintainer, and compare the ground with the panel. Sign only if it is right."),
)
RECTIFICATION_TOLD = rule(
    "rectification-told",
    "GR 3.76",
    _("Report that the defect is mended"),
    _("Everybody who was told of the failure must hear that it is over, and the register must show it."),
)
PROLONGED_FAILURE = rule(
    "prolonged-failure",
    "SR 9.12.2(A)",
    _("Work a prolonged automatic failure as one block section"),
    _(
        "Suspend automatic working, let the section empty, get Line Clear with a private number, clamp your points, "
        "and give each train T/D 912."
    ),
)
