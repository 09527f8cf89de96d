"""The relays, by the names that signal staff learn. ``TPR("B.1T")`` is a front contact of ``B.1T.TPR``."""

from dataclasses import dataclass

from signalling.ids import Lie
from signalling.interlocking.logic import Contact


@dataclass(frozen=True, slots=True)
class RelayKind:
    suffix: str

    def __call__(self, element: str) -> Contact:
        return Contact(self.of(element))

    def of(self, element: str) -> str:
        return f"{element}.{self.suffix}"


# Of a station.
SMKR = RelayKind("SMKR")  # the Station Master's key is in
ACKNR = RelayKind("ACKNR")  # button: acknowledge the buzzers

# Of a track circuit or an axle counter.
TPR = RelayKind("TPR")  # it shows clear
EUYNR = RelayKind("EUYNR")  # button: release the part of a route that its failure holds

# Of a block.
MODR = RelayKind("MODR")  # its mid-section signal is working as a modified semi-automatic signal
K1R = RelayKind("K1R")  # its IB signal has been passed at ON

# Of a gate.
LXCR = RelayKind("LXCR")  # the barriers are proved closed and locked
LXNR = RelayKind("LXNR")  # the gateman's control for the signals is reversed
LXJR = RelayKind("LXJR")  # timer: the control has been normal for the release time
LXYR = RelayKind("LXYR")  # free to open
LXWR = RelayKind("LXWR")  # ring the warning bell

# Of points.
NKR, RKR = RelayKind("NKR"), RelayKind("RKR")  # the machine is detected normal, or reverse
NWNR, RWNR = RelayKind("NWNR"), RelayKind("RWNR")  # buttons: work them normal, or reverse
EWNR = RelayKind("EWNR")  # the emergency button is held: ignore their track circuits
WULR = RelayKind("WULR")  # no route locks them
WLR = RelayKind("WLR")  # free to move
CHR = RelayKind("CHR")  # their crank handle is locked in its box
CHNR = RelayKind("CHNR")  # its release has been asked for
CHJR = RelayKind("CHJR")  # timer: crank handle release
RWR = RelayKind("RWR")  # called to reverse; down, to normal
NWKR, RWKR = RelayKind("NWKR"), RelayKind("RWKR")  # detected as they were called
DETECTED = {Lie.NORMAL: NWKR, Lie.REVERSE: RWKR}
POINTS_BUTTON = {Lie.NORMAL: NWNR, Lie.REVERSE: RWNR}

# Of the points of a catch, slip or outlying siding.
SKNR, SKINR = RelayKind("SKNR"), RelayKind("SKINR")  # buttons: draw their key, or put it back
SKR = RelayKind("SKR")  # their key is out
ESKR = RelayKind("ESKR")  # the emergency key is out of its box
SPR = RelayKind("SPR")  # a train has been on them since they were set for the running line
SBR = RelayKind("SBR")  # ring the reminder to set them for the siding

# Of a lever or a slide.
GLR = RelayKind("GLR")  # it is reversed
PULLNR, BACKNR = RelayKind("PULLNR"), RelayKind("BACKNR")  # its catch handle: pull it, or put it back
YR = RelayKind("YR")  # its slot is given for one line
YSR = RelayKind("YSR")  # a train has used its slot

# Of a shunting-permitted indicator.
SHPR = RelayKind("SHPR")  # it shows

# Of a route.
ONR = RelayKind("ONR")  # the Station Master may order it from the cabins
UNR = RelayKind("UNR")  # button: set it
RR = RelayKind("RR")  # asked for: the signal control is reversed
UCR = RelayKind("UCR")  # its points are checked
ASR = RelayKind("ASR")  # free of approach locking
TSR = RelayKind("TSR")  # its first track has shown clear since it was locked
TER = RelayKind("TER")  # a train has entered it
USR = RelayKind("USR")  # a train has entered it while it was asked for but could not be locked
TSSR = RelayKind("TSSR")  # the train has been seen on its first two tracks together
EUYR = RelayKind("EUYR")  # emergency release is under way
AJR = RelayKind("AJR")  # timer: emergency release
TLSR = RelayKind("TLSR")  # a section of it is free
OVSR = RelayKind("OVSR")  # its overlap is free
OVTR = RelayKind("OVTR")  # a train has come in while the overlap was held
OJR = RelayKind("OJR")  # timer: overlap release
COJR = RelayKind("COJR")  # timer: calling-on
COSR = RelayKind("COSR")  # the calling-on signal has been OFF for it
UHR = RelayKind("UHR")  # the signal may clear for it

# Of a signal.
EGGNR = RelayKind("EGGNR")  # button: put it back
EUUYNR = RelayKind("EUUYNR")  # button: emergency route release
ATPR = RelayKind("ATPR")  # no train can be approaching it
AKNR, MKNR = RelayKind("AKNR"), RelayKind("MKNR")  # buttons: king knob to automatic, or to manual
AKR = RelayKind("AKR")  # its king knob is at automatic
AMR, AGMR = RelayKind("AMR"), RelayKind("AGMR")  # light the A marker, or the AG marker
UGR = RelayKind("UGR")  # light the route indicator
HR, HHR, DR = RelayKind("HR"), RelayKind("HHR"), RelayKind("DR")  # show at least Caution, Attention, Proceed
RECR, HECR, HHECR, DECR = RelayKind("RECR"), RelayKind("HECR"), RelayKind("HHECR"), RelayKind("DECR")  # lamp proving
UECR = RelayKind("UECR")  # the route indicator is proved alight
GECR = RelayKind("GECR")  # some lamp is proved alight

# Of a signal or points that can fail.
XJR = RelayKind("XJR")  # timer: the failure has lasted
XYR = RelayKind("XYR")  # the alarm has been acknowledged
XR = RelayKind("XR")  # sound the buzzer
