"""Each book of forms, in our own words. The colours are those of South Central Railway's Appendix XV."""

from dataclasses import dataclass
from enum import StrEnum

from signalling.desk import Form
from signalling.text import Text, _


class Blank(StrEnum):
    """Besides the train and the signal, which every form has. The value is the key in ``issue``."""

    LINE = "line"
    TO = "to"
    PRIVATE_NUMBER = "pn"
    SPEED = "speed"


@dataclass(frozen=True, slots=True)
class Book:
    title: Text
    colour: str
    blanks: tuple[Blank, ...]
    print: Text
    """What is printed under the blanks. The words in braces are speeds from the rule book."""


LABELS = {
    Blank.LINE: _("Line of reception"),
    Blank.TO: _("Line Clear given by"),
    Blank.PRIVATE_NUMBER: _("Private number received"),
    Blank.SPEED: _("Restriction"),
}

_TICKET = _(
    "The station named has accepted your train. You may go there, and may pass the last stop signal named above, and "
    "any IB signal, at ON."
)

BOOKS = {
    Form.ADVANCE_AUTHORITY: Book(
        _("Advance authority to pass a defective signal"),
        "blue",
        (Blank.LINE,),
        _(
            "The signal named above is defective. Pass it at ON, at up to {slow} km/h, if a proceed hand signal is "
            "shown at its foot. Otherwise stop there."
        ),
    ),
    Form.AUTHORITY_TO_PASS: Book(
        _("Authority to pass a signal at ON or defective"),
        "blue",
        (),
        _(
            "You may pass the signal named above at ON, at up to {slow} km/h. If it protects points, move only on a "
            "proceed hand signal at its foot. Into automatic block, keep to {slower} km/h as far as the next signal."
        ),
    ),
    Form.CAUTION_ORDER: Book(
        _("Caution order"),
        "green",
        (Blank.SPEED,),
        _("Observe this restriction from the signal named above. This order does not let you pass any signal at ON."),
    ),
    Form.OBSTRUCTED_LINE: Book(
        _("Authority to enter an obstructed line"),
        "blue",
        (Blank.LINE,),
        _(
            "The line named is obstructed. Pass the signal at ON when the bearer signals you on, at up to {slow} km/h, "
            "and stop at the Stop hand signal short of the obstruction."
        ),
    ),
    Form.SHUNTING_ORDER: Book(
        _("Shunting order"),
        "blue",
        (Blank.PRIVATE_NUMBER,),
        _("You may shunt past the signal named above. Enter the block section only if a private number is given."),
    ),
    Form.TICKET_UP: Book(_("Paper Line Clear Ticket, Up"), "blue", (Blank.TO, Blank.PRIVATE_NUMBER), _TICKET),
    Form.TICKET_DOWN: Book(_("Paper Line Clear Ticket, Down"), "blue", (Blank.TO, Blank.PRIVATE_NUMBER), _TICKET),
    # No source that was opened gives this one's colour, so it is drawn plain.
    Form.WITHDRAWN_912: Book(
        _("Authority to pass automatic signals at ON (older edition)"),
        "black",
        (),
        _("You may pass the automatic signals from the one named above at ON. Carry an authority to proceed as well."),
    ),
    Form.PROLONGED_FAILURE: Book(
        _("Authority to proceed in a prolonged failure of automatic signals"),
        "red",
        (Blank.TO, Blank.PRIVATE_NUMBER, Blank.SPEED),
        _(
            "The line to the station named is now one block section, and it has accepted your train. Pass the signal "
            "named above, and each automatic signal, at ON. Pass a gate signal only on a hand signal. Obey the Home. "
            "Take facing points at up to {slow} km/h. As the first train, keep to {poor_view} km/h in a poor view."
        ),
    ),
}
