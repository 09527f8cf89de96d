"""The lesser signals of semaphore territory, and how each is known."""

from signalling.rulebook.signs import Sign
from signalling.text import _

_REPEATER = _("A repeater of a signal that is hard to see")

LESSER_SIGNALS = {
    "repeater": Sign("IRISET S-1 7.11(b)", _REPEATER, _("A repeating arm is yellow and square-ended, and has an R.")),
    "banner": Sign("IRISET S-1 7.11(b)", _REPEATER, _("A banner repeater has an R. It is not lit at night.")),
    "co-acting": Sign(
        "IRISET S-1 7.11(a)",
        _("A stop signal with a co-acting arm"),
        _("The two arms move as one, so that one of them is in view where a bridge hides the other."),
    ),
    "calling-on": Sign(
        "IRISET S-1 7.9",
        _("A stop signal with a calling-on signal"),
        _("A calling-on arm is small, and white with a red bar."),
    ),
    "shunt-arm": Sign(
        "IRISET S-1 7.6", _("A stop signal with a shunt signal"), _("A shunt arm is small, and red with a white bar.")
    ),
    "goods": Sign(
        "IRISET S-1 7.12(a)", _("A stop signal for a goods line"), _("A black ring on the arm marks a goods line.")
    ),
    "out-of-use": Sign(
        "IRISET S-1 7.12(a)", _("A signal that is not in use"), _("Crossed bars mark a signal that is not in use.")
    ),
}
