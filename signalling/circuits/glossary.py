"""What each relay is called on a drawing, and what it means when it is up."""

from signalling.ids import panel_name
from signalling.text import Text, _

TIMER_COIL = "-coil"

_MEANINGS = {
    "HR": _("the signal is called to show at least Caution"),
    "HHR": _("the signal is called to show at least Attention"),
    "DR": _("the signal is called to show Proceed"),
    "UGR": _("the route indicator is called to light"),
    "UHR": _("everything is proved for this route"),
    "RR": _("the route has been asked for"),
    "UCR": _("the route's points are checked"),
    "ASR": _("the route is free of approach locking"),
    "TLSR": _("this section of the route is free"),
    "OVSR": _("the overlap is free"),
    "OVTR": _("a train has come in while the overlap was held"),
    "TSR": _("the first track has shown clear since the route was asked for"),
    "TER": _("a train has entered the route"),
    "USR": _("a train has entered the route before it was locked"),
    "TSSR": _("a train has been on the first two tracks together"),
    "EUYR": _("emergency release is under way"),
    "ATPR": _("no train can be approaching"),
    "COSR": _("the calling-on signal has been OFF"),
    "AJR": _("the emergency release delay has run"),
    "OJR": _("the overlap delay has run"),
    "COJR": _("the calling-on delay has run"),
    "UNR": _("the route button is pressed"),
    "EGGNR": _("the button that puts the signal back is pressed"),
    "EUUYNR": _("the emergency route release button is pressed"),
    "EUYNR": _("the emergency section release button is pressed"),
    "SMKR": _("the Station Master's key is in"),
    "ACKNR": _("the acknowledge button is pressed"),
    "TPR": _("the track shows clear"),
    "RECR": _("the red lamp is proved alight"),
    "HECR": _("the yellow lamp is proved alight"),
    "HHECR": _("the second yellow lamp is proved alight"),
    "DECR": _("the green lamp is proved alight"),
    "UECR": _("the route indicator is proved alight"),
    "GECR": _("some lamp of the signal is proved alight"),
    "AKR": _("the king knob is at automatic"),
    "AKNR": _("the king knob is being turned to automatic"),
    "MKNR": _("the king knob is being turned to manual"),
    "AMR": _("the A marker is called to light"),
    "AGMR": _("the AG marker is called to light"),
    "MODR": _("modified automatic working is in force"),
    "RWR": _("the points are called to reverse, and not to normal"),
    "WLR": _("the points are free to move"),
    "WULR": _("no route locks the points"),
    "NKR": _("the machine is detected normal"),
    "RKR": _("the machine is detected reverse"),
    "NWKR": _("the points are called and detected normal"),
    "RWKR": _("the points are called and detected reverse"),
    "NWNR": _("the button for normal is pressed"),
    "RWNR": _("the button for reverse is pressed"),
    "EWNR": _("the emergency points button is held"),
    "CHR": _("the crank handle is locked in its box"),
    "CHNR": _("the crank handle has been asked for"),
    "CHJR": _("the crank handle delay has run"),
    "LXCR": _("the gate is proved closed and locked"),
    "LXNR": _("the gateman has freed the signals"),
    "LXYR": _("the gate is free to open"),
    "LXJR": _("the gate's release delay has run"),
    "LXWR": _("the gate's warning bell rings"),
    "LCR": _("there is Line Clear, or the direction of traffic is this way"),
    "K1R": _("the IB signal has been passed at ON"),
    "XJR": _("a failure has lasted long enough for the alarm"),
    "XYR": _("the alarm has been acknowledged"),
    "XR": _("the alarm sounds"),
}
_RANKS = {kind: number for number, kind in enumerate(_MEANINGS)}


def kind_of(relay: str) -> str:
    return relay.rpartition(".")[2].removesuffix(TIMER_COIL)


def rank(relay: str) -> int:
    """The order in which to list an element's circuits: what lights the lamp comes first."""
    return _RANKS.get(kind_of(relay), len(_RANKS))


def owner_of(relay: str, station: str) -> str:
    """``B.101.NWKR`` belongs to 101 at B, and to B.101 anywhere else."""
    element = relay.rpartition(".")[0]
    return panel_name(element) if element.partition(".")[0] == station else element


def label(relay: str, station: str) -> str:
    return f"{owner_of(relay, station)} {kind_of(relay)}".strip()


def meaning(relay: str) -> Text | None:
    found = _MEANINGS.get(kind_of(relay))
    return found and _("Up when {meaning}.", meaning=found)
