"""Abbreviations, and the words of the railway that are written like them."""

import re
from typing import NamedTuple

from django.utils.translation import gettext
from django.utils.translation import gettext_noop as _

ABBREVIATIONS = {
    "AG": _("Automatic gate marker: lit when the points are secure but the gate may be open"),
    "ASM": _("Assistant Station Master"),
    "AWS": _("Automatic Warning System"),
    "BG": _("Broad gauge"),
    "BSLB": _("Block Section Limit Board"),
    "BWM": _("Block Working Manual"),
    "CRS": _("Commissioner of Railway Safety"),
    "CTC": _("Centralised Traffic Control"),
    "EBD": _("Emergency braking distance"),
    "EI": _("Electronic interlocking"),
    "EMU": _("Electric multiple unit"),
    "FSD": _("Fog safe device"),
    "FSS": _("First stop signal"),
    "GR": _("General Rules"),
    "IB": _("Intermediate block"),
    "IBS": _("Intermediate block signal"),
    "IRISET": _("Indian Railways Institute of Signal Engineering and Telecommunications"),
    "IRSEM": _("Indian Railways Signal Engineering Manual"),
    "LC": _("Level crossing"),
    "LP": _("Loco Pilot"),
    "LQ": _("Lower quadrant"),
    "LSS": _("Last stop signal"),
    "MACL": _("Multiple-aspect colour light"),
    "MAUQ": _("Multiple-aspect upper quadrant"),
    "MG": _("Metre gauge"),
    "MLQ": _("Modified lower quadrant"),
    "OFF": _("Any aspect of a signal but its most restrictive"),
    "OHE": _("Overhead equipment"),
    "ON": _("The most restrictive aspect of a signal"),
    "PLCT": _("Paper Line Clear ticket"),
    "PN": _("Private number"),
    "RDSO": _("Research Designs and Standards Organisation"),
    "S&T": _("Signal and Telecommunication"),
    "S-1": _("IRISET's course notes on the basics of signalling"),
    "SCR": _("South Central Railway"),
    "SLB": _("Shunting Limit Board"),
    "SM": _("Station Master"),
    "SPAD": _("Signal passed at ON without authority"),
    "SR": _("Subsidiary Rules"),
    "SWR": _("Station Working Rules"),
    "T/369(1)": _("Advance authority to pass a defective signal"),
    "T/369(3b)": _("Authority to pass a signal at ON"),
    "TSR": _("Train Signal Register"),
    "TVU": _("Train vehicle units"),
    "VTO": _("Visibility test object"),
}
_WRITTEN = re.compile(rf"(?<!\w)({'|'.join(map(re.escape, ABBREVIATIONS))})(?!\w)")


class Term(NamedTuple):
    short: str
    meaning: str


def all_terms() -> list[Term]:
    return [Term(short, gettext(meaning)) for short, meaning in ABBREVIATIONS.items()]


def terms_in(*texts: str) -> list[Term]:
    used = set(_WRITTEN.findall(" ".join(texts)))
    return [term for term in all_terms() if term.short in used]
