"""The rules that people can break in block working, at gates and in shunting."""

from signalling.rulebook.book import rule
from signalling.text import _

SINGLE_LINE_CLEAR_CONDITIONS = rule(
    "single-line-clear-conditions",
    "GR 8.03(2)",
    _("Give Line Clear on a single line only when its conditions are met"),
    _(
        "The last train must be in complete, its signals back at ON, the line clear to the Advanced Starter or "
        "Shunting Limit Board, and no train may be coming the other way."
    ),
)
LINE_CLEAR_BEFORE_STARTING = rule(
    "line-clear-before-starting",
    "GR 8.01(1)(a)",
    _("No train leaves without Line Clear"),
    _("Whatever the last stop signal shows, the station ahead must first have accepted that train."),
)
AUTHORITY_TO_PROCEED = rule(
    "authority-to-proceed",
    "GR 14.08",
    _("Carry the token"),
    _("In a token section the signal is not enough. The Loco Pilot must hold that section's token, or a ticket."),
)
TICKET_NEEDS_LINE_CLEAR = rule(
    "ticket-needs-line-clear",
    "GR 14.24",
    _("Write a ticket only with Line Clear in hand"),
    _("The ticket stands in for the instrument and the signal, so the private number for that train must come first."),
)
CLOSE_ONLY_WHEN_COMPLETE = rule(
    "close-only-when-complete",
    "GR 14.10(2)",
    _("Close the section only behind a complete train"),
    _("Train Out Of Block Section tells the other station that nothing is left on the line."),
)
LAST_VEHICLE = rule(
    "last-vehicle",
    "GR 4.17",
    _("See the tail lamp or board"),
    _(
        "Without axle counters only the last vehicle proves that the whole train has come. If it has no lamp or "
        "board, keep the section blocked until the train has been examined."
    ),
)
ENTERING_SIGNALLED = rule(
    "entering-signalled",
    "SCR BWM Part C 3.9",
    _("Signal each train into the section"),
    _("Ring three beats as soon as the train has left, and have them acknowledged."),
)
CALL_ATTENTION = rule(
    "call-attention",
    "SCR BWM Part C 3.2",
    _("Call attention first"),
    _("One beat, acknowledged, comes before any other code, so that the other station is listening."),
)
BELL_ACKNOWLEDGED = rule(
    "bell-acknowledged",
    "GR 14.06(1)",
    _("Acknowledge every bell code"),
    _("Repeat the code once you have understood it. Until then it has not been given."),
)
BELL_REPEATED = rule(
    "bell-repeated",
    "GR 14.06(4)",
    _("Leave time before repeating a code"),
    _("Codes that come close together can be counted as one longer code."),
)
NUMBERS_IN_ORDER = rule(
    "numbers-in-order",
    "SCR BWM Part C 3.13",
    _("Use private numbers in their printed order"),
    _("Only the order of the sheet can prove afterwards that a number was really given."),
)
REGISTER_KEPT = rule(
    "register-kept",
    "GR 14.07",
    _("Write up the Train Signal Register"),
    _("Enter each step with its true time, counting part of a minute as a whole one. Strike a mistake through."),
)
CANCEL_BY_CONSENT = rule(
    "cancel-by-consent",
    "GR 14.22",
    _("Cancel Line Clear only by agreement"),
    _("Both stations must know that the train is detained, and a private number records it."),
)
OTHER_MEANS = rule(
    "other-means",
    "SCR BWM Part C 8.6",
    _("Turn to the next means of communication"),
    _("When the block telephone is dead, the same messages go by another, such as the control telephone."),
)
CLEAR_BEFORE_RESET = rule(
    "clear-before-reset",
    "SR 14.13.1",
    _("Account for every train before overriding the equipment"),
    _("A reset, an emergency button or word that an obstruction is gone makes the section free for the next train."),
)
BLOCKED_BEFORE_SHUNTING = rule(
    "blocked-before-shunting",
    "GR 8.06",
    _("Block back or forward before shunting into a section"),
    _("The other station must have agreed, so that it sends or accepts no train meanwhile."),
)
SHUNTING_FACING_A_TRAIN = rule(
    "shunting-facing-a-train",
    "GR 8.12",
    _("Do not shunt out towards an approaching train"),
    _("On a single line a move may pass the Advanced Starter or the limit board only with no train accepted."),
)
SHUNTER_OBEYED = rule(
    "shunter-obeyed",
    "GR 5.13(1)",
    _("Stop when the shunter shows red"),
    _("The person in charge of the move can see what the Loco Pilot cannot, and controls it by hand signal."),
)
SHUNTING_SPEED = rule(
    "shunting-speed",
    "GR 5.13(3)",
    _("Shunt slowly"),
    _("A shunt signal does not prove the line to be empty, so the move must be able to stop on sight."),
)
POINTS_SEEN_CLEAR = rule(
    "points-seen-clear",
    "IRSEM 7.4.4",
    _("See that points are clear before emergency operation"),
    _("It is for a track circuit that has failed. It would just as readily move the points under a vehicle."),
)
GATE_ASSURED = rule(
    "gate-assured",
    "IRISET S-1 18.8",
    _("Have the gateman's private number before the train goes"),
    _("No signal protects a gate that is not interlocked. Only the exchange of numbers says that it is closed."),
)
GATE_KEPT_CLOSED = rule(
    "gate-kept-closed",
    "IRISET S-1 18.8",
    _("Give your number only for a closed gate, and keep it closed"),
    _("The station sends the train on the strength of it, and nothing else will stop that train."),
)
WAIT_AT_AUTOMATIC = rule(
    "wait-at-automatic",
    "GR 9.02(1)",
    _("Stop, wait, whistle and exchange signals"),
    _("The wait gives a train ahead time to clear the section. The whistle and the signals tell the Guard."),
)
SPEED_PAST_AUTOMATIC = rule(
    "speed-past-automatic",
    "SR 9.02.1",
    _("Go slowly to the next signal"),
    _("A train or a broken rail may be anywhere ahead, even if the next signal shows OFF."),
)
WAIT_AT_GATE_SIGNAL = rule(
    "wait-at-gate-signal",
    "GR 3.73(2)",
    _("Wait at a gate signal, and pass the gate on a hand signal"),
    _("The gate may be open, so draw up to it slowly and go over only when you are signalled on."),
)
TELEPHONE_AT_IB = rule(
    "telephone-at-ib",
    "GR 3.75",
    _("Telephone from an IB signal at ON"),
    _("Go on the Station Master's word. Only if the telephone is dead may you go by yourself, late and slowly."),
)
TELEPHONE_AT_MODIFIED = rule(
    "telephone-at-modified",
    "GR 9.01(4)",
    _("Call the station ahead from a modified signal at ON"),
    _("With its A marker out it is not an automatic signal. With no answer you may go, late and slowly."),
)
WORD_NEEDS_CLEAR_LINE = rule(
    "word-needs-clear-line",
    "SR 3.75.4",
    _("Authorise a train by telephone only onto a clear line"),
    _("For an IB signal you must hold Line Clear. In automatic block no train may be short of the next signal."),
)
