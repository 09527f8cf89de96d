"""Semaphores, cabins, the classes of station, sidings on gradients and between stations, and overhauls."""

from signalling.rulebook.book import rule
from signalling.text import _

_LETTER_OF_1993 = "Railway Board letter of 01.03.1993"

OUTER_AFTER_HOME = rule(
    "outer-after-home",
    "SR 3.41",
    _("The Home goes OFF before the Outer"),
    _("An Outer at OFF tells the Loco Pilot that a Home is OFF too. It goes back to ON whenever the Home does."),
)
WARNER_RELEASED = rule(
    "warner-released",
    "IRISET S-1 4.7",
    _("A Warner clears only for a run through on the main line"),
    _("Every stop signal that it warns of must be OFF first, as far as the one that leads into the next section."),
)
LEVER_LOCKING = rule(
    "lever-locking",
    "IRSEM 7.6.1",
    _("Pull the points, then their locks, then the signal"),
    _("The frame frees a signal lever only for a road that is set and locked. Levers go back in the opposite order."),
)
SLOT_NEEDED = rule(
    "slot-needed",
    "IRSEM 7.6.6(a)",
    _("A slotted signal needs everybody who controls it"),
    _("It clears only with the Station Master's slide and the other cabin's slot. Any one of them can put it back."),
)
ONE_SLOT_ONE_TRAIN = rule(
    "one-slot-one-train",
    "IRSEM 7.6.6(b)",
    _("A slot serves one train"),
    _("The train that passes the signal uses the slot up. For the next train it is put back and given again."),
)
SHUNTING_PERMITTED = rule(
    "shunting-permitted",
    "IRISET S-1 7.7(a)",
    _("A shunting-permitted indicator and its signal exclude each other"),
    _("While the indicator shows, shunting may go to and fro past the signal, and the signal cannot be taken OFF."),
)
SIDING_KEY = rule(
    "siding-key",
    "IRSEM 7.5.4",
    _("The block instrument holds the key of a catch or slip siding"),
    _(
        "The key comes out only when the instrument is open for a train. The instrument then stays locked until the "
        "points are set for the siding again and the key is back."
    ),
)
OUTLYING_SIDING = rule(
    "outlying-siding",
    "IRSEM 7.4.12",
    _("The block system controls the points of an outlying siding"),
    _("They are unlocked with the token, or with a key that the station sends, so only the train in the section can."),
)

CLASS_A_LINE_CLEAR = rule(
    "class-a-line-clear",
    "GR 8.02",
    _("At a class A station, have the road ready before giving Line Clear"),
    _(
        "The last train must be in and the signals at ON. The line for the next must be clear to its Starter, with "
        "the points set for it and those that face locked."
    ),
)
CLASS_A_KEPT_CLEAR = rule(
    "class-a-kept-clear",
    "GR 8.05(1)",
    _("At a class A station, keep the reception line clear once Line Clear is given"),
    _("There is no station section. Nothing may be shunted onto that line, from the Home as far as its Starter."),
)
SINGLE_CLASS_A_KEPT_CLEAR = rule(
    "single-class-a-kept-clear",
    "GR 8.07",
    _("At a single-line class A station, keep the reception line clear once Line Clear is given"),
    CLASS_A_KEPT_CLEAR.explanation,
)
CLASS_C_LINE_CLEAR = rule(
    "class-c-line-clear",
    "GR 8.04",
    _("At a block hut, see the last train well on its way before giving Line Clear"),
    _(
        "All of it must be the adequate distance past the Home and still going, with the signals back at ON. On a "
        "single line nothing may be coming towards the hut from the other side."
    ),
)
HALT_MADE = rule(
    "halt-made",
    "SR 3.31(1)",
    _("Stop at a booked halt"),
    _("A class D station has no signals. The Loco Pilot stops by the timetable, at the engine stop board."),
)
WARNER_FOR_RUN_THROUGH = rule(
    "warner-for-run-through",
    "GR 3.43",
    _("Keep the Warner at ON for a train that is to stop"),
    _("At OFF it promises a run through, so it is not for a train with a booked stop or one that has to be stopped."),
)
WARNER_WITH_DEFECT = rule(
    "warner-with-defect",
    "GR 3.72",
    _("Keep the Warner at ON while a stop signal is defective"),
    _("It stays at ON until every stop signal of its line has been put right."),
)
OUTER_WITH_HOME = rule(
    "outer-with-home",
    "GR 3.69(4)",
    _("With the Home defective, treat the Outer as defective too"),
    _("The Outer stays at ON. The train needs an authority and a hand signal for it, just as for the Home."),
)
STOP_SIGNAL_WITH_WARNER = rule(
    "stop-signal-with-warner",
    "GR 3.71(1)(b)",
    _("With a Warner stuck at OFF, treat the stop signal above it as defective"),
    _("Taken OFF together, the two would promise a run through."),
)
ARM_PUT_TO_ON = rule(
    "arm-put-to-on",
    "GR 3.68(1)(a)",
    _("Have a drooping arm put to ON at once"),
    _("An arm that is neither ON nor OFF can be misread. It is secured at ON, and the signal is worked as defective."),
)
LAMPS_BURNING = rule(
    "lamps-burning",
    "GR 3.49(4)",
    _("At night, see that the signal lamps are burning before giving Line Clear"),
    _("The back light or repeater shows it. A lamp that is out is lit again, or its signal is worked as defective."),
)
SIGNAL_WITHOUT_LIGHT = rule(
    "signal-without-light",
    "GR 3.74(1)",
    _("Stop at a semaphore stop signal whose lamp is out"),
    _(
        "At an approach signal whose arm can then be seen to be OFF, go on cautiously to the station and report it. "
        "Any other signal with no light counts as at ON."
    ),
)
SLOT_FOR_CLEAR_LINE = rule(
    "slot-for-clear-line",
    "IRISET S-1 17.1.1",
    _("Give a slot only for a clear line"),
    _("The slot is the far cabin's word that its end of the line and the overlap are clear, and will be kept so."),
)
STOP_BEFORE_CATCH_SIDING = rule(
    "stop-before-catch-siding",
    "IRSEM 7.5.2(b)",
    _("Stop a descending train before closing the catch siding"),
    _(
        "The stand at the first stop signal proves its brakes. It is spared only for a run through on a clear main "
        "line, with Line Clear ahead and easy gradients beyond."
    ),
)
WARNER_AT_CATCH_SIDING = rule(
    "warner-at-catch-siding",
    "Railway Board letter of 06.03.1969",
    _("Keep the Warner at ON for a train that runs through past a catch siding"),
    _("It has not stopped to prove its brakes, so it must come down prepared to. A distant stays at ON likewise."),
)
NO_SHUNTING_INTO_SIDING = rule(
    "no-shunting-into-siding",
    "SR 3.50.3",
    _("Never shunt into a catch or slip siding"),
    _("It has to be empty for a runaway, so nothing is shunted or stabled there on any account."),
)
SIDING_SET_AGAIN = rule(
    "siding-set-again",
    "GR 3.50",
    _("Keep the points set for a catch or slip siding"),
    _("They are set for the running line only to pass a train. The bell rings from then until they are put back."),
)
EMERGENCY_KEY = rule(
    "emergency-key",
    "IRSEM 7.5.7",
    _("Keep the emergency key of a siding for emergencies"),
    _("Its seal is broken only when the block instruments have failed, or a train is still in the section."),
)
RUNAWAY_SIGNALLED = rule(
    "runaway-signalled",
    "GR 6.11",
    _("Warn the next station of vehicles that have escaped"),
    _("Ring six, pause, four; or six, pause, five if they are running the right way on a double line."),
)
VEHICLES_SECURED = rule(
    "vehicles-secured",
    "GR 6.08(2)",
    _("Secure a portion that has parted"),
    _("Its brakes leak off in time. Once it has stopped the Guard pins down the hand brakes, and protects both ends."),
)
OUTLYING_SPEED = rule(
    "outlying-speed",
    "IRSEM 7.4.12(a)",
    _("Keep to the speed over the facing points of an outlying siding"),
    _("An S marker stands at them. The limit is lower if no signal detects them, and does not bind a trailing move."),
)
SIDING_LOCKED = rule(
    "siding-locked",
    "IRISET S-1 Annexure 1",
    _("Leave an outlying siding set and locked for the running line"),
    _("Nobody is posted there, so the Guard answers for its points before the train goes on."),
)
SECURED_IN_OVERHAUL = rule(
    "secured-in-overhaul",
    _LETTER_OF_1993,
    _("In non-interlocked working, secure the road before taking a signal OFF"),
    _(
        "The signals prove nothing. The Station Master answers for all the points being rightly set, and for those "
        "that face being clamped and padlocked."
    ),
)
ONE_MOVEMENT = rule(
    "one-movement",
    _LETTER_OF_1993,
    _("In non-interlocked working, allow one movement at a time"),
    _("No signal goes OFF while another train is moving in the yard, or has a signal to move."),
)
NO_RUN_THROUGH = rule(
    "no-run-through",
    _LETTER_OF_1993,
    _("In non-interlocked working, let no train run through"),
    _("Each train stops in the station before its Starter is taken OFF."),
)
CAUTION_FOR_OVERHAUL = rule(
    "caution-for-overhaul",
    _LETTER_OF_1993,
    _("Give a caution order for a station that is worked non-interlocked"),
    _("The Loco Pilot gets it at the last stopping station. Here the station in rear sees that it is held."),
)
WRONG_LINE = rule(
    "wrong-line",
    "GR 4.06",
    _("Do not run on against the direction of a line"),
    _("Each line of a double line has its direction. A train that is turned onto the other must be stopped at once."),
)
