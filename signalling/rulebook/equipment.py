"""The rules that the interlocking and the block panel enforce."""

from signalling.rulebook.book import rule
from signalling.text import _

ROUTE_PROVED = rule(
    "route-proved",
    "IRSEM 7.6.1(a)",
    _("A signal clears only over a proved route"),
    _("Points in the route, its overlap and its isolation must be detected and locked, and the track must be clear."),
)
ROUTE_LOCKED = rule(
    "route-locked",
    "IRSEM 7.6.1(b)",
    _("A signal at OFF locks its route"),
    _("Nothing in the route, its overlap or its isolation can move until the signal has gone back to ON."),
)
NO_CONFLICT = rule(
    "no-conflict",
    "IRSEM 7.6.1(c)",
    _("Conflicting signals cannot be OFF together"),
    _("Two routes that could bring trains onto the same piece of track exclude each other."),
)
ROUTE_HELD = rule(
    "route-held",
    "IRSEM 7.6.2",
    _("A route is held for its train"),
    _(
        "Putting the signal back does not free the route. The train frees it section by section, or emergency "
        "release does, after a delay if a train may be approaching."
    ),
)
TRACK_LOCKED = rule(
    "track-locked",
    "IRSEM 7.6.4(a)",
    _("An occupied track locks its points"),
    _("Points cannot be worked while their track circuit shows a vehicle."),
)
LINE_CLEAR_FIRST = rule(
    "line-clear-first",
    "IRSEM 7.6.7(a)",
    _("The last stop signal needs Line Clear"),
    _("It is the authority to enter the block section, so it stays at ON until the station ahead gives Line Clear."),
)
HOME_PROVED_ON = rule(
    "home-proved-on",
    "IRSEM 7.6.7(b)",
    _("Line Clear needs the first stop signal at ON"),
    _("The block section can be closed or given only while the signal that ends it is proved to show red."),
)
STATION_MASTERS_KEY = rule(
    "station-masters-key",
    "IRSEM 7.7.2(d)",
    _("The Station Master's key"),
    _("With the key out, nobody can set a route or work points. A signal can still be put back."),
)
RED_LAMP_PROTECTION = rule(
    "red-lamp-protection",
    "IRSEM 7.6.10",
    _("No train is signalled up to a dark signal"),
    _("A Loco Pilot could miss a signal with no light, so the signal in rear of it stays at its most restrictive."),
)
ASPECT_SEQUENCE = rule(
    "aspect-sequence",
    "IRSEM 7.1.15",
    _("Each aspect warns of the next"),
    _("A stop or a turnout ahead is announced by Caution or Attention, repeated back until there is room to brake."),
)
DISTANT_ASPECTS = rule(
    "distant-aspects",
    "IRSEM 7.1.12",
    _("A distant follows its stop signal"),
    _("It has no control of its own: it tells the Loco Pilot how the train is going to be received."),
)
ROUTE_INDICATED = rule(
    "route-indicated",
    "IRSEM 7.1.17",
    _("A diverging route is indicated"),
    _("The route indicator must be proved alight before the signal clears for a turnout."),
)
CALLING_ON = rule(
    "calling-on",
    "IRSEM 7.1.18(e)",
    _("Working a calling-on signal"),
    _(
        "It proves the points but not the track, cannot be worked together with the signal above it, and clears "
        "only after a train has occupied its short track circuit for long enough to have stopped."
    ),
)
SECTION_CLEAR = rule(
    "section-clear",
    "GR 8.01(1)",
    _("One train in a block section"),
    _("Line Clear can be had only for a section that is closed and clear, block overlap included."),
)
BLOCK_PANEL = rule(
    "block-panel",
    "SCR BWM Annexure I 3.1",
    _("Working the block panel"),
    _("Line Clear comes up only with the signal controls normal at both ends and the receiver's LCB key in."),
)
BLOCK_CANCELLING = rule(
    "block-cancelling",
    "SCR BWM Annexure I 3.4",
    _("Cancelling Line Clear"),
    _("The receiving station cancels while the sending station holds Cancel Co-op. It is counted and timed."),
)
SIGNALS_NORMAL = rule(
    "signals-normal",
    "IRSEM 7.6.7",
    _("The instrument needs the signals normal"),
    _("A single-line instrument opens or closes only with the Home and the last stop signal at that end at ON."),
)
INSTRUMENT_KEY = rule(
    "instrument-key",
    "GR 5.08",
    _("The key of a block instrument"),
    _("With the key out, the instrument stays as it was left. Its bell can still be heard."),
)
INSTRUMENT_FAILED = rule(
    "instrument-failed",
    "GR 14.13(1)",
    _("A failed instrument gives no Line Clear"),
    _("Suspend block working, get Line Clear by telephone, and give each train a paper ticket."),
)
LOCK_AND_BLOCK = rule(
    "lock-and-block",
    "SCR BWM Part C 1.3",
    _("Working lock-and-block"),
    _("The receiver turns the handle with the plunger down. A train locks it, and frees it by arriving."),
)
TOKEN_INSTRUMENT = rule(
    "token-instrument",
    "SCR BWM Part A 1.2",
    _("Working Neale's token instrument"),
    _("Each handle turns on the other station's long beat, and neither turns while a token is out."),
)
HANDLE_TOKENLESS = rule(
    "handle-tokenless",
    "SCR BWM Part B 1.2",
    _("Working the handle tokenless instrument"),
    _("Each handle turns on the other station's long beat, and returns only after an arrival or a timed cancellation."),
)
BUTTON_TOKENLESS = rule(
    "button-tokenless",
    "SCR BWM Part B 3.3",
    _("Working the push-button tokenless instrument"),
    _("The sender takes Line Clear and the receiver closes. After a cancellation both must press Line Closed."),
)
SHUNT_KEY = rule(
    "shunt-key",
    "SCR BWM Part B 1.2(l)",
    _("The shunt key"),
    _("It lets a move go past the last stop signal, so no Line Clear can be had while it is out."),
)
DIRECTION_OF_TRAFFIC = rule(
    "direction-of-traffic",
    "GR 9.03(1)",
    _("One direction at a time on an automatic single line"),
    _("Signals against the direction of traffic stay at ON, and it turns only when the whole section is clear."),
)
KING_KNOB = rule(
    "king-knob",
    "SR 9.14.1",
    _("Semi-automatic working"),
    _("The king knob keeps the main line route set, lights the A marker, and lets trains work the signal."),
)
MODIFIED_AUTOMATIC = rule(
    "modified-automatic",
    "GR 9.01(3)(c)",
    _("Modified automatic working"),
    _("The mid-section signal divides the section in two, and each half holds one train."),
)
THIRD_TRAIN = rule(
    "third-train",
    "Railway Board letter of 11.09.1985",
    _("An IB signal passed at ON holds the next train"),
    _("Two trains may now be beyond it, so it and the last stop signal stay at ON until both stations reset them."),
)
CO_OPERATIVE_RESET = rule(
    "co-operative-reset",
    "SR 14.13.1",
    _("A reset needs both stations"),
    _("The station ahead holds PB3 while the station in rear presses PB1 or PB2. Each press is counted."),
)
GATE_PROVED = rule(
    "gate-proved",
    "IRSEM 7.6.1(a)",
    _("A signal clears only over a locked gate"),
    _("Every interlocked gate in the route and its overlap must be closed and locked against the road."),
)
GATE_HELD = rule(
    "gate-held",
    "IRISET S-1 18.8",
    _("A gate is held for its train"),
    _("It cannot be opened with a train between it and its signal, nor at once with a train approaching."),
)
SHUNT_SIGNAL = rule(
    "shunt-signal",
    "IRSEM 7.1.19",
    _("Working a shunt signal"),
    _("It proves the points and all tracks but the berth, and cannot be worked together with the signal above it."),
)
CRANK_HANDLE = rule(
    "crank-handle",
    "IRSEM 7.4.3",
    _("The crank handle is interlocked"),
    _("It comes out only with the signals over its points put back, and they cannot clear until it is in again."),
)
