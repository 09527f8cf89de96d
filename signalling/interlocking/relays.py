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

# Of points.
NKR, RKR = RelayKind("NKR"), RelayKind("RKR")  # the machine is detected normal, or reverse
NWNR, RWNR = RelayKind("NWNR"), RelayKind("RWNR")  # buttons: work them normal, or reverse
WLR = RelayKind("WLR")  # free to move
RWR = RelayKind("RWR")  # called to reverse; down, to normal
NWKR, RWKR = RelayKind("NWKR"), RelayKind("RWKR")  # detected as they were called
DETECTED = {Lie.NORMAL: NWKR, Lie.REVERSE: RWKR}
POINTS_BUTTON = {Lie.NORMAL: NWNR, Lie.REVERSE: RWNR}

# Of a route.
UNR = RelayKind("UNR")  # button: set it
RR = RelayKind("RR")  # asked for: the signal control is reversed
UCR = RelayKind("UCR")  # its points are checked
ASR = RelayKind("ASR")  # free of approach locking
TSR = RelayKind("TSR")  # its first track has shown clear since it was locked
TER = RelayKind("TER")  # a train has entered it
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
UGR = RelayKind("UGR")  # light the route indicator
HR, HHR, DR = RelayKind("HR"), RelayKind("HHR"), RelayKind("DR")  # show at least Caution, Attention, Proceed
RECR, HECR, HHECR, DECR = RelayKind("RECR"), RelayKind("HECR"), RelayKind("HHECR"), RelayKind("DECR")  # lamp proving
UECR = RelayKind("UECR")  # the route indicator is proved alight
GECR = RelayKind("GECR")  # some lamp is proved alight

# Of a signal or points that can fail.
XJR = RelayKind("XJR")  # timer: the failure has lasted
XYR = RelayKind("XYR")  # the alarm has been acknowledged
XR = RelayKind("XR")  # sound the buzzer
