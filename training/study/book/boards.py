"""The live drawings. Each says what to draw and which buttons to offer, and never what a signal will show."""

from signalling.text import Text, _
from training.study.book.live import Board, Post, Stretch, Switch

_SIGNALS, _TRACKS, _SETTING = _("Signals"), _("Track circuits"), _("Points, block and gate")


def _signal(signal: str, name: Text, destination: str = "") -> Switch:
    labels = (_("Take OFF: {signal}", signal=name), _("Put back: {signal}", signal=name))
    commands = (f"B.sm route {signal} {destination}", f"B.sm put-back {signal}\nB.sm release {signal}")
    return Switch(_SIGNALS, signal, ("route_locked", True), labels, commands)


def _track(track: str, name: Text) -> Switch:
    labels = (_("Occupy: {track}", track=name), _("Clear: {track}", track=name))
    return Switch(_TRACKS, track, ("occupied", True), labels, ("fail {track} occupied", "repair {track}"))


_POINTS = "B.up.facing-points"
_HOME = Post("B.up.home", "H", _("Home"), 112)
_STARTER = Post("B.up.main-starter", "MS", _("Main Starter"), 240)
_LOOP_STARTER = Post("B.up.loop-starter", "LS", _("Loop Starter"), 240, on_loop=True)
_ADVANCED = Post("B.up.advanced-starter", "AS", _("Advanced Starter"), 318)
_YARD = (Stretch("B.up.main", 176, 240), Stretch("B.up.loop", 176, 240, True), Stretch("B.up.overlap", 243, 296))
_PANEL = (
    Switch(
        _SETTING,
        _POINTS,
        ("position", "reverse"),
        (_("Set the points for the loop"), _("Set the points for the main line")),
        (f"B.sm points {_POINTS} reverse", f"B.sm points {_POINTS} normal"),
    ),
    Switch(
        _SETTING,
        "BC.up.block",
        ("state", "line-clear"),
        (_("Obtain Line Clear"), _("Line Clear is in hand")),
        ("line-clear BC.up.block", ""),
    ),
    _signal(_HOME.signal, _HOME.name, "{line}"),
    *(_signal(post.signal, post.name) for post in (_STARTER, _LOOP_STARTER, _ADVANCED)),
    _track("B.up.main", _("main line")),
    _track("B.up.loop", _("loop")),
    _track("B.up.overlap", _("overlap")),
)
_AT_A_STATION = (
    "IRSEM 7.1.9, 7.1.12, 7.1.13, 7.1.15, 7.1.17, 7.6.1, 7.6.2, 7.6.4, 7.6.7; GR 3.40; IRISET S-1 4.17, 5.4, 8.1, 12.1"
)
_AUTOMATIC = [Post(f"AB.up.auto{n}", str(n), _("Signal {number}", number=n), 68 * n - 56) for n in range(1, 6)]


def _station(title: Text, line: str, *distants: Post) -> Board:
    task = _("Set the points, take OFF the Home, and watch the signals in rear. Then occupy a track.")
    posts = (*distants, _HOME, _STARTER, _LOOP_STARTER, _ADVANCED)
    return Board(title, task, line, _AT_A_STATION, posts, _YARD, _PANEL, points=_POINTS)


def _automatic(title: Text, line: str) -> Board:
    stretches, switches = [], []
    for post in _AUTOMATIC:
        overlap, section = f"first:{post.signal}", f"last:{post.signal}"
        stretches += [Stretch(overlap, post.x + 2, post.x + 20), Stretch(section, post.x + 23, post.x + 66)]
        if post in _AUTOMATIC[-2:]:
            switches += [
                _track(overlap, _("overlap past signal {number}", number=post.mark)),
                _track(section, _("section past signal {number}", number=post.mark)),
            ]
    task = _("Occupy a section, and count the aspects behind it. Then occupy only an overlap.")
    return Board(title, task, line, "GR 9.01, 9.02; IRISET S-1 13.5; IRSEM 7.1.15", _AUTOMATIC, stretches, switches)


BOARDS = {
    "double-distant": _station(
        _("A station with two Distants"),
        "double-distant",
        Post("B.up.distant", "D", _("Distant"), 12),
        Post("B.up.inner-distant", "ID", _("Inner Distant"), 62),
    ),
    "single-distant": _station(
        _("A station with one Distant"), "single-distant", Post("B.up.distant", "D", _("Distant"), 30)
    ),
    "four-aspect": _automatic(_("Four-aspect automatic signals"), "automatic-4"),
    "three-aspect": _automatic(_("Three-aspect automatic signals"), "automatic-3"),
    "gate": Board(
        _("An interlocked level crossing"),
        _("Close the gate to the road, and watch its signals. Then open it."),
        "single-distant",
        "GR 3.73; IRSEM 7.1.14, 7.6.1; IRISET S-1 18.4, 18.8",
        (Post("BC.up.gate-distant", "D", _("Gate Distant"), 40), Post("BC.up.gate-signal", "G", _("Gate signal"), 200)),
        (),
        (
            Switch(
                _SETTING,
                "BC.gate",
                ("closed", True),
                (_("Close the gate"), _("Open the gate")),
                ("BC.gate.gateman close", "BC.gate.gateman open"),
            ),
        ),
        gate="BC.gate",
    ),
}
