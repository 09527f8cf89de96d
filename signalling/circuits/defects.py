"""The defects that an exercise can hide, in words."""

from dataclasses import dataclass

from signalling.circuits import glossary
from signalling.circuits.bench import OPEN_COIL, Bench, Defect
from signalling.field.equipment import Fault
from signalling.text import Text, _


@dataclass(frozen=True)
class Wording:
    name: Text
    on_site: Text
    """What a maintainer finds who goes out to it."""


FIELD_DEFECTS: dict[str, Wording] = {
    Fault.OCCUPIED: Wording(
        _("track circuit failed"), _("No vehicle is on {name}, yet no voltage reaches its track relay.")
    ),
    Fault.NO_DETECTION: Wording(
        _("detection lost"), _("{name} moves fully home, but no voltage leaves its detection contacts.")
    ),
    Fault.MOTOR: Wording(_("motor does not run"), _("The supply reaches the machine of {name}, and nothing turns.")),
    Fault.BLANK: Wording(_("lamps dark"), _("The supply reaches {name}, and no lamp is alight.")),
    Fault.STUCK_ON: Wording(_("will not leave ON"), _("{name} keeps its ON aspect whatever is sent to it.")),
    Fault.ROUTE_INDICATOR: Wording(
        _("route indicator dark"), _("The route indicator of {name} does not light when it is fed.")
    ),
}


def in_words(bench: Bench, defect: Defect, station: str) -> Text:
    if not defect.indoors:
        name = defect.subject.removeprefix(f"{station}.")
        return _("{name}: {fault}.", name=name, fault=FIELD_DEFECTS[defect.kind].name)
    circuit = glossary.label(defect.subject, station)
    if defect.kind == OPEN_COIL:
        return _("The coil of {circuit} is open.", circuit=circuit)
    contact = bench.network(defect.subject).contacts[defect.contact - 1].contact
    front = _("The front contact of {relay} in the circuit of {circuit} does not conduct.")
    back = _("The back contact of {relay} in the circuit of {circuit} does not conduct.")
    return (front if contact and contact.front else back).fill(
        relay=glossary.label(contact.relay if contact else "", station), circuit=circuit
    )
