"""The rules and figures of the cab and the brake van, beyond the wait at a signal."""

from signalling.rulebook import whistles
from signalling.rulebook.book import figure, rule
from signalling.text import _

FOG_WITH_DEVICE_KMH = figure(
    "fog_with_device_kmh", 75, "SR 3.61.10", _("The top speed in fog with a working fog safe device.")
)
FIRST_TRAIN_POOR_VIEW_KMH = figure(
    "first_train_poor_view_kmh",
    10,
    "SR 9.12.2(A)",
    _("The top speed of the first train on T/D 912 when the view is poor."),
)
REACTION_S = figure("reaction_s", 15, None, _("The time allowed to begin braking when a limit falls with no warning."))

SECTIONAL_SPEED = rule(
    "sectional-speed",
    "GR 4.08(1)",
    _("Keep within the sanctioned speed"),
    _("The signals are spaced for it. Any faster, and the warning of a signal at ON comes too late."),
)
FOG_SPEED = rule(
    "fog-speed",
    "SR 3.61.10",
    _("Keep to the fog speeds"),
    _(
        "Signals appear late in fog, so the top speed falls, and falls further with no fog safe device. In automatic "
        "block it also depends on the last aspect."
    ),
)
_SEEN_LATE = _(
    "Whatever put the signal to ON will be seen late, so the limit beyond it is lower than in clear weather."
)
POOR_VIEW_SPEED = rule("poor-view-speed", "GR 9.02(3)", _("With a poor view, go slower still"), _SEEN_LATE)
POOR_VIEW_SPEED_ON_SINGLE_LINE = rule(
    "poor-view-speed-on-single-line", "GR 9.07(5)", _("With a poor view on a single line, go slower still"), _SEEN_LATE
)
GAP_BEHIND_TRAIN = rule(
    "gap-behind-train",
    "SR 9.02.6",
    _("Stay well behind the train ahead"),
    _("No signal stands between you. Keep two clear masts from it, or one with an EMU."),
)
WHISTLE_AND_EXCHANGE = rule(
    "whistle-and-exchange",
    "GR 9.02(1)",
    _("After the wait, whistle and exchange signals"),
    _("One long whistle tells the Guard what you are about to do. Start only when the Guard has answered."),
)
STOP_SHOWN_TO_REAR = rule(
    "stop-shown-to-rear",
    "GR 9.02(2)",
    _("Show a Stop hand signal to the rear"),
    _("In automatic block the next train may pass the signal behind yours at ON, and come up on sight."),
)
WAIT_ON_SINGLE_LINE = rule(
    "wait-on-single-line",
    "GR 9.07(1)",
    _("Stop and wait at an automatic signal on a single line"),
    _("The wait gives a train ahead time to clear the section. It comes before the telephone."),
)
TELEPHONE_ON_SINGLE_LINE = rule(
    "telephone-on-single-line",
    "GR 9.07(2)",
    _("Ask the station ahead"),
    _("While the telephone works, only the Station Master can let you past, once sure that no train is ahead."),
)
WHISTLE_ON_SINGLE_LINE = rule(
    "whistle-on-single-line",
    "GR 9.07(3)",
    _("With no telephone, whistle and exchange signals"),
    _("You are going on your own responsibility, so the Guard must know, and must have answered."),
)
WHISTLE_FOR_GATEMAN = rule(
    "whistle-for-gateman",
    "GR 3.73(1)",
    _("Whistle at a gate signal at ON"),
    _("The gateman may not know that a train has come. A continuous whistle tells him, and warns the road."),
)
WHISTLE_FOR_AUTOMATIC_GATE = rule(
    "whistle-for-automatic-gate",
    "GR 9.15(b)",
    _("Whistle at a gate signal whose A marker is out"),
    _("Nothing proves the gate closed. A continuous whistle tells the gateman, and warns the road."),
)
HAND_SIGNAL_AT_AUTOMATIC_GATE = rule(
    "hand-signal-at-automatic-gate",
    "GR 9.15(b)",
    _("With the A marker out, pass the gate on a hand signal"),
    _("Only a lit A says that the gate is closed. Without it the gate rules apply as well as the automatic ones."),
)
NO_G_MARKER = rule(
    "no-g-marker",
    "GR 3.73(3)",
    _("With no G marker, stay at the signal"),
    _("No length of wait lets you past. Move only on a hand signal from the gate, once it is closed to the road."),
)
GATE_REOPENED = rule(
    "gate-reopened",
    "SR 3.73.1",
    _("Open the gate again behind the train"),
    _("With the gateman away nobody else will, so stop once the last vehicle is clear."),
)
GATEMAN_REPORTED = rule(
    "gateman-reported",
    "SR 3.73.2",
    _("Report a missing gateman at the next station"),
    _("Stop there out of course. Until the Station Master knows, every train will find the gate untended."),
)
IB_REPORTED = rule(
    "ib-reported",
    "GR 3.75(3)",
    _("Report the IB signal at the station ahead"),
    _("With the telephone dead nobody knows that the signal has failed, nor why you passed it."),
)
MODIFIED_REPORTED = rule(
    "modified-reported",
    "GR 9.01(4)(d)",
    _("Report the modified signal at the station ahead"),
    _("You could not reach the Station Master from the post, so do it in person."),
)
AUTOMATIC_REPORTED = rule(
    "automatic-reported",
    "GR 9.11(1)",
    _("Report automatic signals passed at ON"),
    _("No panel shows them. A failure is mended only when a Loco Pilot reports it."),
)
WHISTLE_CODE = rule(
    "whistle-code",
    whistles.CITATION,
    _("Sound the code for passing a signal at ON"),
    _("Short, long, short if you have authority. One long at an IB signal whose telephone is dead."),
)
_READ_FIRST = _("It must be the right form, for your train and for that signal. Anything else is no authority at all.")
RECEPTION_PAPER_READ = rule(
    "reception-paper-read", "GR 3.80(1)", _("Read an authority to come in before you sign for it"), _READ_FIRST
)
DEPARTURE_PAPER_READ = rule(
    "departure-paper-read", "GR 3.81(1)", _("Read an authority to leave before you sign for it"), _READ_FIRST
)
STOP_HAND_SIGNAL = rule(
    "stop-hand-signal",
    "GR 3.78(1)",
    _("Obey a Stop hand signal, whatever the fixed signal shows"),
    _("A signal that has stuck at OFF cannot stop you. The person at its foot is there in its place."),
)
CAUTION_ORDER_SPEED = rule(
    "caution-order-speed",
    "GR 4.09",
    _("Keep to the speed in a caution order"),
    _("It warns of something that no signal can show."),
)
FIRST_TRAIN_SPEED = rule(
    "first-train-speed",
    "SR 9.12.2(A)",
    _("Take the first train through a prolonged failure slowly"),
    _("No signal has proved the line, and no train has been over it. Look out for an obstruction all the way."),
)
