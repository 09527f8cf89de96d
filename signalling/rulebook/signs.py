"""What each signal, marker, board, indicator and hand signal tells the staff who see it."""

from dataclasses import dataclass

from signalling.ids import Aspect
from signalling.text import Text, _


@dataclass(frozen=True, slots=True)
class Sign:
    citation: str
    meaning: Text
    explanation: Text


STOP = _("Stop dead")
CAUTION = _("Proceed, ready to stop at the next stop signal")
ATTENTION = _("Proceed, ready to pass the next signal at restricted speed")
PROCEED = _("Proceed")
CALL_ON = _("Draw ahead with caution, ready to stop short of any obstruction")
SHUNT = _("Proceed with caution, for shunting")
DIVERGE = _("Take the diverging route, ready to stop at the next stop signal")

COLOUR_LIGHT = {
    Aspect.RED: Sign("IRISET S-1 4.17", STOP, _("Red is the Stop aspect, and the ON position of a stop signal.")),
    Aspect.YELLOW: Sign("IRISET S-1 4.17", CAUTION, _("One yellow is Caution: the next stop signal may be at ON.")),
    Aspect.DOUBLE_YELLOW: Sign(
        "IRISET S-1 4.17", ATTENTION, _("Two yellows are Attention: a turnout or a signal at Caution lies ahead.")
    ),
    Aspect.GREEN: Sign("IRISET S-1 4.17", PROCEED, _("Green is Proceed, the least restrictive aspect.")),
}

LOWER_QUADRANT = {
    "stop-on": Sign("IRISET S-1 4.6", STOP, _("A stop signal is ON with its square-ended arm level and a red light.")),
    "stop-off": Sign("IRISET S-1 4.6", PROCEED, _("A stop signal is OFF with its arm lowered and a green light.")),
    "warner-on": Sign(
        "IRISET S-1 4.6",
        CAUTION,
        _("A fish-tailed Warner may be passed at ON. On its own post it has a fixed green light above its red one."),
    ),
    "warner-off": Sign(
        "IRISET S-1 4.6", PROCEED, _("A Warner is lowered, with green below green, only for a run through.")
    ),
    "both-on": Sign("IRISET S-1 4.9", STOP, _("The upper arm is a stop signal at ON. By night both lights are red.")),
    "top-off": Sign(
        "IRISET S-1 4.9", CAUTION, _("The stop signal is OFF, but the Warner below it is ON: green over red by night.")
    ),
    "both-off": Sign(
        "IRISET S-1 4.9", PROCEED, _("The stop signal and its Warner are both OFF, so all stop signals ahead are too.")
    ),
}

# By whether it is a Distant, and the degrees that its arm is raised.
UPPER_QUADRANT = {
    (False, 0): Sign("IRISET S-1 4.12", STOP, _("A square-ended red arm is a stop signal, and level is ON.")),
    (False, 45): Sign("IRISET S-1 4.12", CAUTION, _("A stop signal's arm at 45 degrees is the Caution aspect.")),
    (False, 90): Sign("IRISET S-1 4.12", PROCEED, _("An upright arm is the Proceed aspect.")),
    (True, 0): Sign(
        "IRISET S-1 4.12", CAUTION, _("A yellow fish-tailed arm is a Distant, whose ON aspect is Caution.")
    ),
    (True, 45): Sign("IRISET S-1 4.12", ATTENTION, _("A Distant's arm at 45 degrees is the Attention aspect.")),
    (True, 90): Sign("IRISET S-1 4.12", PROCEED, _("An upright arm is the Proceed aspect.")),
}

# By kind, and whether it is OFF.
SHUNT_SIGNALS = {
    ("lights", False): Sign("IRSEM 7.1.19(b)", STOP, _("Two white lights side by side are a shunt signal at ON.")),
    ("lights", True): Sign("IRSEM 7.1.19(b)", SHUNT, _("Two white lights at 45 degrees are a shunt signal at OFF.")),
    ("disc", False): Sign("IRISET S-1 7.4", STOP, _("A disc shunt signal is ON while its red bar is level.")),
    ("disc", True): Sign("IRISET S-1 7.4", SHUNT, _("A disc shunt signal is OFF when its red bar is inclined.")),
}

FITTINGS = {
    "calling-on-dark": Sign("IRSEM 7.1.18(b)", STOP, _("A calling-on signal shows no light at ON, so the red holds.")),
    "calling-on": Sign(
        "IRSEM 7.1.18(a)", CALL_ON, _("The small yellow light with a C marker calls a train on past the red above it.")
    ),
    "shunt-dark": Sign("IRSEM 7.1.19(c)", STOP, _("Below a stop signal, a shunt signal shows no light at ON.")),
    "shunt": Sign("IRISET S-1 7.3", SHUNT, _("A shunt signal at OFF allows a shunt move past the red above it.")),
    "route": Sign("IRISET S-1 7.15", DIVERGE, _("The row of white lights is lit only for a diverging route.")),
    "route-dark": Sign("IRISET S-1 7.15", CAUTION, _("The route indicator stays dark for the straight line.")),
}

MARKERS = {
    "A": Sign("IRISET S-1 7.12", _("An automatic stop signal"), _("A painted A marks a fully automatic signal.")),
    "lit A": Sign(
        "IRISET S-1 7.12",
        _("A semi-automatic signal, working automatically"),
        _("An illuminated A is lit while the signal works automatically, and dark while it is worked by hand."),
    ),
    "P": Sign(
        "IRISET S-1 7.12", _("A Distant or a Warner"), _("P marks a permissive colour light signal on its own post.")
    ),
    "G": Sign("IRISET S-1 7.12", _("A stop signal at a level crossing"), _("A black G on yellow marks a gate signal.")),
    "IB": Sign(
        "IRSEM 7.1.14(g)",
        _("A stop signal that splits a long block section in two"),
        _("IB marks the stop signal of an intermediate block post."),
    ),
    "C": Sign("IRSEM 7.1.18(c)", _("A calling-on signal"), _("C marks a colour light calling-on signal.")),
    "lit R": Sign(
        "IRISET S-1 7.12",
        _("A repeater of a signal that is hard to see"),
        _("An illuminated R marks a colour light repeating signal."),
    ),
}

BOARDS = {
    "passenger-warning": Sign(
        "IRISET S-1 7.16",
        _("A stop signal is ahead: a warning for passenger trains"),
        _("Yellow diagonal stripes on black make the passenger warning board."),
    ),
    "goods-warning": Sign(
        "IRISET S-1 7.16",
        _("A stop signal is ahead: a warning for goods trains"),
        _("A yellow disc between two yellow bands makes the goods warning board."),
    ),
    "siding": Sign(
        "IRISET S-1 7.16",
        _("A siding takes off from the running line between stations"),
        _("A black S on a yellow disc marks the facing points of an outlying siding."),
    ),
    "shunting-limit": Sign(
        "IRSEM 7.3.5",
        _("The station section of a single-line class B station ends here"),
        _("A Shunting Limit Board serves a single line, where shunting may go on while a train approaches."),
    ),
    "block-limit": Sign(
        "IRSEM 7.3.6",
        _("The block section ends here, at a double-line class B station"),
        _("A Block Section Limit Board serves a double line, where the outermost points are trailing or absent."),
    ),
}

INDICATORS = {
    "white-target": Sign(
        "IRSEM 7.4.5",
        _("The points are set for the straight line"),
        _("A point indicator shows its white target for the straight line, and its edge for the diverging one."),
    ),
    "red-target": Sign(
        "IRSEM 7.4.6",
        _("The trap points are open"),
        _("A trap indicator shows its red target while the trap is open, and its edge once it is closed."),
    ),
    "yellow-cross": Sign(
        "IRSEM 7.4.7",
        _("Shunting to and fro is permitted"),
        _("A Shunting Permitted Indicator shows a yellow cross on black while shunting may go on."),
    ),
}
EDGE_OF_INDICATOR = (_("The points are set for the diverging line"), _("The trap points are closed"))

HAND_SIGNALS = {
    "stop": Sign(
        "GR 3.53",
        STOP,
        _("Stop is a red flag or both arms raised; by night, a red light or a white one waved hard from side to side."),
    ),
    "proceed": Sign("GR 3.54", PROCEED, _("Proceed is a green flag, one arm or a green light, held steady.")),
    "caution": Sign(
        "GR 3.55",
        _("Proceed slowly"),
        _("Proceed with caution is a green flag, one arm or a green light, waved up and down."),
    ),
    "away": Sign(
        "GR 3.56",
        _("Move away from the person signalling"),
        _("In shunting, a green flag, an arm or a green light moved slowly up and down sends the engine away."),
    ),
    "towards": Sign(
        "GR 3.56",
        _("Move towards the person signalling"),
        _("In shunting, a green flag, an arm or a green light moved across the body calls the engine nearer."),
    ),
    "couple": Sign(
        "GR 3.56",
        _("Move slowly, for coupling"),
        _("For coupling, a red and a green flag are held overhead, or a green light is held there and twisted."),
    ),
}
