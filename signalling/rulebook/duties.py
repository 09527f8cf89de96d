"""The rules that people can break. Subsidiary Rules (SR) are those of South Central Railway, 2020."""

from signalling.rulebook.book import rule
from signalling.text import _

LINE_CLEAR_CONDITIONS = rule(
    "line-clear-conditions",
    "GR 8.03(1)",
    _("Give Line Clear only when its conditions are met"),
    _(
        "At a class B station on double line the last train must be in complete, its signals back at ON, and "
        "nothing may stand short of the outermost facing points."
    ),
)
CONSENT_BEFORE_LINE_CLEAR = rule(
    "consent-before-line-clear",
    "SCR BWM Annexure I 3.1(a)",
    _("Ask before taking Line Clear"),
    _("The panel grants Line Clear by itself, so first get the other Station Master's word and private number."),
)
WHAT_IS_DEFECTIVE = rule(
    "what-is-defective",
    "SR 3.68.1",
    _("Treat a signal as defective only when it is"),
    _(
        "A signal is defective if it is dark or misleading, sticks at OFF, or will not clear although everything "
        "that it needs is right. Try it, and look for the reason, before you give it up."
    ),
)
FAILURE_MEMO = rule(
    "failure-memo",
    "SR 3.68.2",
    _("Report the failure to the signal maintainer"),
    _("Report it at once. Your written memo is the maintainer's only authority to start work on the gear."),
)
FAILURE_REGISTER = rule(
    "failure-register",
    "SR 3.68.2",
    _("Enter the failure in the S&T failure register"),
    _("The register tells your relief and every inspector what has failed, and since when."),
)
CONTROLLER_TOLD = rule(
    "controller-told",
    "GR 3.68(1)(d)",
    _("Tell the Section Controller"),
    _("On a controlled section the Controller must know, because each train will now lose time at your station."),
)
POINTS_SECURED = rule(
    "points-secured",
    "SR 3.68.5",
    _("Clamp and padlock the points first"),
    _(
        "The points of a defective signal count as non-interlocked. Before you authorise a train over them, see "
        "for yourself that they are set, clamped and padlocked. Nobody can do this on your behalf."
    ),
)
RECEPTION_CONDITIONS = rule(
    "reception-conditions",
    "GR 3.69(3)",
    _("Meet the signal's conditions before authorising a train past it"),
    _("Paper proves nothing. You take the interlocking's place: the route must be set and the line clear."),
)
DEPARTURE_CONDITIONS = rule(
    "departure-conditions",
    "GR 3.70(3)",
    _("Meet a departure signal's conditions before authorising a train past it"),
    _("The written authority is handed over only when the signal could have been taken OFF."),
)
RECEPTION_AUTHORITY = rule(
    "reception-authority",
    "GR 3.69(3)",
    _("Admit the train by a prescribed authority"),
    _(
        "A train that was not warned at a station in rear stops at the defective signal. It comes in on the "
        "calling-on signal, or on form T/369(3b) delivered there. T/369(1) is for the station in rear to issue."
    ),
)
DEPARTURE_AUTHORITY = rule(
    "departure-authority",
    "SR 3.70.1",
    _("Start the train by a prescribed authority"),
    _("A defective Starter needs T/369(3b) and a hand signal. A defective last stop signal needs a paper ticket."),
)
PROCEED_HAND_SIGNAL = rule(
    "proceed-hand-signal",
    "SR 3.69.3",
    _("Stop the train, then show Proceed at the signal"),
    _(
        "With no advance warning the train is first brought to a stand. It moves on T/369(3b) only when a member "
        "of staff in uniform shows a proceed hand signal at the foot of the signal."
    ),
)
STARTING_HAND_SIGNAL = rule(
    "starting-hand-signal",
    "GR 3.70(1)",
    _("Have Proceed shown at a defective Starter"),
    _("A Starter protects points, so the written authority is not enough. The standing train needs a hand signal too."),
)
APPROACH_SIGNAL_AT_ON = rule(
    "approach-signal-at-on",
    "GR 3.80(1)",
    _("Pass a reception signal at ON only with authority"),
    _("Stop and wait for the calling-on signal or a written authority, unless you hold an advance authority."),
)
DEPARTURE_SIGNAL_AT_ON = rule(
    "departure-signal-at-on",
    "GR 3.81(1)",
    _("Pass a departure signal at ON only with authority"),
    _("Stop and wait for written permission, and for a proceed hand signal if the signal protects points."),
)
HAND_SIGNAL_AWAITED = rule(
    "hand-signal-awaited",
    "SR 3.69.3",
    _("Wait for the proceed hand signal"),
    _("The paper alone does not let you move: the hand signal at the post says that the route is ready now."),
)
SPEED_PAST_SIGNAL = rule(
    "speed-past-signal",
    "GR 3.80(2)",
    _("Go slowly past a signal at ON"),
    _("Nothing has proved the route, so keep to the low speed that your authority gives, over the points too."),
)
TURNOUT_SPEED = rule(
    "turnout-speed",
    "GR 4.10(1)",
    _("Keep to the speed of a turnout"),
    _("The curved lead of a turnout or crossover is safe only at its own permitted speed."),
)
