"""Changes to the interlocking's inputs, in railway words."""

from collections.abc import Iterator, Sequence

from signalling.interlocking.relays import NKR, RKR
from signalling.text import Text, _

Change = tuple[str, bool]

# What to say when an input comes up, and when it drops. Changes at one instant are told in this order.
_CHANGES: dict[str, tuple[Text | None, Text | None]] = {
    "TPR": (_("Track {name} shows clear."), _("Track {name} shows occupied.")),
    "EGGNR": (_("Signal {name} is put back."), None),
    "EUUYNR": (_("Emergency release of the route from {name} is asked for."), None),
    "EUYNR": (_("The section on track {name} is released in emergency."), None),
    "MKNR": (_("The king knob of {name} is turned to manual."), None),
    "UNR": (_("Route {name} is asked for."), None),
    "NWNR": (_("Points {name} are called to normal."), None),
    "RWNR": (_("Points {name} are called to reverse."), None),
    "EWNR": (_("The emergency button of points {name} is held."), None),
    "NKR": (_("Points {name} are detected normal."), _("Points {name} are no longer detected normal.")),
    "RKR": (_("Points {name} are detected reverse."), _("Points {name} are no longer detected reverse.")),
    "CHR": (_("The crank handle of points {name} is put back."), _("The crank handle of points {name} is taken out.")),
    "LXCR": (_("Gate {name} is closed and locked."), _("Gate {name} is no longer proved closed.")),
    "LXNR": (_("The gateman of {name} frees the signals."), _("The gateman of {name} takes back the control.")),
    "LCR": (_("Line Clear is obtained for {name}."), _("Line Clear for {name} ends.")),
    "AJR": (_("The release delay of route {name} runs out."), None),
    "OJR": (_("The overlap delay of route {name} runs out."), None),
    "COJR": (_("The calling-on delay of route {name} runs out."), None),
}


def steps(rounds: Sequence[Sequence[Change]]) -> Iterator[Text]:
    order = {kind: number for number, kind in enumerate(_CHANGES)}
    changes = [
        change
        for each in rounds
        for change in sorted(each, key=lambda change: order.get(change[0].rpartition(".")[2], len(order)))
    ]
    for relay, up in changes:
        name, _dot, kind = relay.rpartition(".")
        thrown = (kind, up) == (NKR.suffix, False) and (RKR.of(name), True) in changes
        other = (_("Relay {relay} picks up.", relay=relay), _("Relay {relay} drops.", relay=relay))
        if (text := _CHANGES.get(kind, other)[not up]) and not thrown:
            yield text.fill(name=name)
