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
    # Levers, slots and sidings.
    "GLR": _("the lever or slide is reversed"),
    "PULLNR": _("the lever is being pulled"),
    "BACKNR": _("the lever is being put back"),
    "YR": _("the slot is given for this line"),
    "YSR": _("a train has used the slot"),
    "ONR": _("the Station Master may order this route from the cabins"),
    "SHPR": _("the indicator permits shunting"),
    "SKR": _("the siding key is out"),
    "SKNR": _("the siding key is being drawn"),
    "SKINR": _("the siding key is being put back"),
    "ESKR": _("the emergency key is out of its box"),
    "SPR": _("a train has been on the points since they left the siding"),
    "SBR": _("the reminder to set the points for the siding rings"),
    # Block instruments.
    "LNR": _("the instrument shows Line Closed"),
    "TOLR": _("the instrument shows Train On Line"),
    "TGTR": _("the instrument is at Train Going To"),
    "TCFR": _("the instrument is at Train Coming From"),
    "LCHR": _("the handle is at Line Clear"),
    "TOLHR": _("the handle is at Train On Line"),
    "HLR": _("the handle is locked against Line Closed"),
    "LNNR": _("Line Closed is being selected"),
    "LCNR": _("Line Clear is being selected"),
    "TOLNR": _("Train On Line is being selected"),
    "TGTNR": _("Train Going To is being selected"),
    "TCFNR": _("Train Coming From is being selected"),
    "LNHR": _("the buttons for Line Closed are held"),
    "LCSR": _("Line Clear has been taken since the line was last closed"),
    "SNKDR": _("the last stop signal and its control are normal"),
    "SNKRR": _("the reception signals and their controls are normal"),
    "LVR": _("the train has reached the last-vehicle track circuit"),
    "PBVR": _("the train has pushed back to the sending station"),
    "TAR": _("the train has arrived"),
    "CANR": _("cancellation is asked for"),
    "CAR": _("a cancellation is under way"),
    "CJR": _("the cancellation delay has run"),
    "COOPR": _("the sending station co-operates in cancelling"),
    "S1R": _("the switch for cancelling is reversed"),
    "S2R": _("the switch for pushing back is reversed"),
    "LINER": _("the instruments and their line wire are sound"),
    "IKR": _("the Station Master's key is in the instrument"),
    "LCBKR": _("the Line Clear Blocking key is in"),
    "SHKR": _("the shunt key is in"),
    "BPR": _("the plunger is held down"),
    "TOR": _("a token is out"),
    "DRAWNR": _("this Line Clear has had its token"),
    "TINR": _("a token is being put in"),
    "TKR": _("the instrument has a token in it"),
    "BUZZR": _("the section buzzer sounds"),
    "HUSHR": _("this cause of the buzzer has been acknowledged"),
    "SEENR": _("the section was clear when it was last acknowledged"),
    "DOTR": _("the direction of traffic is this way"),
    "DOTNR": _("the direction switch is being turned this way"),
    "PERMR": _("the permission button is held"),
    "EMR": _("the emergency button is held"),
    "K2R": _("the last stop signal has been passed at OFF"),
    "K3R": _("the IB signal has been passed at OFF"),
    "K4R": _("the IB signal or its Distant is dark"),
    "KYR": _("the indication has been acknowledged"),
    "KBUZZR": _("the IB buzzer sounds"),
    "OFFR": _("the IB signal is OFF, or was for the train beyond it"),
    "BYR": _("the track beyond the IB signal was already occupied"),
    "PB1R": _("the button that resets K1 is pressed"),
    "PB2R": _("the button that resets the axle counter is pressed"),
    "PB3R": _("the station ahead co-operates in resetting"),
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
