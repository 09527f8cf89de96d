"""What the editor calls things. Whatever is not listed here is shown under its own name."""

from signalling.text import Text, _

POSTS = {"sm": _("Station Master"), "lp": _("Loco Pilot"), "gateman": _("Gateman")}
HOLDERS = {
    "sm": _("Station Master at {name}"),
    "lp": _("Loco Pilot of {name}"),
    "guard": _("Guard of {name}"),
    "gateman": _("Gateman of {name}"),
}
FAULTS = {
    "stuck-on": _("stays at ON"),
    "stuck-off": _("stays OFF"),
    "blank": _("has no light"),
    "flickering": _("flickers"),
    "route-indicator": _("has a dark route indicator"),
    "marker": _("has a dark marker"),
    "telephone": _("has a dead telephone"),
    "occupied": _("shows occupied"),
    "miscount": _("miscounts axles"),
    "no-detection": _("loses detection"),
    "motor": _("has a dead point machine"),
    "instrument": _("has failed block instruments"),
    "barrier": _("has a broken barrier"),
    "unmanned": _("has no gateman"),
    "parted": _("parts"),
    "tail-lamp": _("loses its tail lamp"),
}
VERB_NAMES = {
    "time": _("Time of day"),
    "weather": _("Weather"),
    "train": _("Train"),
    "fail": _("Fault"),
    "repair": _("Repair"),
    "remove": _("Take a train off the line"),
    "traffic": _("Other trains, every so many minutes"),
    "registers": _("Train Signal Registers"),
    "line-clear": _("Line Clear has been taken"),
    "take": _("Stops working by the book"),
    "auto": _("Works by the book again"),
    "wait": _("Wait"),
    "route": _("Set the route"),
    "give-line-clear": _("Give Line Clear"),
    "ask-line-clear": _("Ask for Line Clear"),
    "take-line-clear": _("Take Line Clear"),
    "refuse-line-clear": _("Refuse Line Clear"),
    "put-back": _("Put back to ON"),
    "record": _("Enter in the failure register"),
}
# A word of a verb's usage: the label of its field, and how its value reads in a sentence.
SLOTS = {
    "SIGNAL": (_("Signal"), None),
    "POINTS": (_("Points"), None),
    "ELEMENT": (_("Equipment"), None),
    "BLOCK": (_("Block section"), None),
    "SECTION": (_("Section"), None),
    "TRAIN": (_("Train"), None),
    "ROLE": (_("Post"), None),
    "NAME": (_("Name in this scenario"), None),
    "HH:MM": (_("Time"), None),
    "SECONDS": (_("Seconds"), _("{value} s")),
    "KMH": (_("Speed in km/h"), _("at {value} km/h")),
    "rear": (_("Metres short of the signal"), _("{value} m short of it")),
    "past": (_("Or metres past it"), _("{value} m past it")),
    "speed": (_("Speed in km/h"), _("at {value} km/h")),
    "kind": (_("Kind of train"), None),
    "number": (_("Number"), _("number {value}")),
    "halts": (_("Booked to stop at"), _("stops at {value}")),
    "on": (_("Booked line"), _("booked on the {value} line")),
    "to": (_("Bound for"), _("bound for {value}")),
}
# A field of `show`, as the middle of a sentence about its subject.
FIELDS = {
    "berthed_on": _("is berthed on"),
    "berthed_at": _("is berthed at"),
    "next_signal": _("is approaching"),
    "standing_at": _("is standing at"),
    "speed": _("has a speed in km/h of"),
    "gone": _("has left the line"),
    "shunting": _("is shunting"),
    "direction": _("is running"),
    "length": _("has a length in metres of"),
    "chainage": _("is at a chainage in metres of"),
    "aspect": _("shows"),
    "route": _("has its route set to"),
    "route_locked": _("has its route locked"),
    "route_indicator": _("has its route indicator lit"),
    "hand_signal": _("has a hand signal of"),
    "flickering": _("is flickering"),
    "a_marker": _("has its A marker"),
    "ag_marker": _("has its AG marker"),
    "king_knob": _("is set to work"),
    "position": _("lie"),
    "locked": _("is locked"),
    "clamped": _("are clamped"),
    "occupied": _("is occupied"),
    "closed": _("is closed to the road"),
    "bell": _("has a bell ringing"),
    "state": _("shows"),
    "asked": _("has Line Clear asked for"),
    "given": _("has Line Clear given"),
    "arrived": _("has its train in"),
    "train": _("holds"),
    "sender_buzzer": _("sounds the buzzer in rear"),
    "receiver_buzzer": _("sounds the buzzer in advance"),
    "suspended": _("has block working suspended"),
    "key_in": _("has the Station Master's key in"),
    "passed": _("has met its goals and would pass"),
}
VALUES = {
    "closed": _("Line Closed"),
    "line-clear": _("Line Clear"),
    "train-on-line": _("Train On Line"),
}


def named(table: dict[str, Text], word: str) -> Text:
    return table.get(word) or _("{name}", name=word.replace("-", " ").replace("_", " "))
