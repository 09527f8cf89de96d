"""What the keys and values of a line file are called on screen. One that is not here is shown as the file spells it."""

from signalling import words
from signalling.text import Text, _

KEYS = {
    "id": _("Number or code"),
    "name": _("Name"),
    "title": _("Title"),
    "speed_kmh": _("Speed (km/h)"),
    "overlap_release_s": _("Overlap release (seconds)"),
    "from": _("From"),
    "to": _("To"),
    "at": _("Chainage (m)"),
    "road": _("Line"),
    "roads": _("Lines crossed"),
    "level": _("Row"),
    "direction": _("Direction"),
    "begins": _("At its left end"),
    "ends": _("At its right end"),
    "use": _("Use"),
    "slope": _("Slope for an Up train"),
    "one_in": _("One in"),
    "kind": _("Kind"),
    "aspects": _("Aspects"),
    "also_distant": _("Also a Distant"),
    "semi_automatic": _("Semi-automatic"),
    "modified": _("Modified for fog"),
    "sighting_m": _("Visible from (m)"),
    "side": _("Side of the line"),
    "markers": _("Markers"),
    "route_indicator": _("Route indicator"),
    "both_ways": _("Signalled both ways"),
    "axle_counter": _("Axle counter"),
    "interlocked": _("Interlocked"),
    "station": _("Telephone to station"),
    "class": _("Class"),
    "standard": _("Standard of interlocking"),
    "run_through_kmh": _("Run-through speed (km/h)"),
    "special_instructions": _("Paragraphs under special instructions"),
    "instrument": _("Block working"),
    "signalling": _("System of signals"),
    "form": _("Form"),
    "co_acting": _("Co-acting"),
    "unworked": _("Fixed at ON"),
    "siding": _("Catch or slip siding"),
    "release": _("Released by"),
    "detected": _("Detected"),
    "of": _("Its points or signal"),
}

VALUES: dict[str, Text] = {
    **{str(kind): text for kind, text in words.SIGNAL_KINDS.items()},
    **{str(direction): text for direction, text in words.DIRECTIONS.items()},
    "boundary": _("Edge of the plan"),
    "sand-hump": _("Sand hump"),
    "trap": _("Trap"),
    "buffer-stop": _("Buffer stop"),
    "shunting-limit": _("Shunting limit board"),
    "block-section-limit": _("Block section limit board"),
    "goods-warning": _("Goods warning board"),
    "passenger-warning": _("Passenger warning board"),
    "unwarned-signal": _("Unwarned signal board"),
    "token-territory": _("Token territory board"),
    "absolute-territory": _("Absolute block territory board"),
    "automatic-territory": _("Automatic block territory board"),
    "gates-ahead": _("Gates ahead board"),
    "speed-restriction": _("Speed restriction board"),
    "siding-marker": _("Siding marker"),
    "rising": _("Rising"),
    "falling": _("Falling"),
    "passenger": _("Passenger"),
    "goods": _("Goods"),
    "siding": _("Siding"),
    "left": _("Left"),
    "above": _("Above"),
    "right": _("Right"),
    "arrow": _("Arrow"),
    "special": _("Special"),
    "colour-light": _("Multiple-aspect colour light"),
    "two-aspect-colour-light": _("Two-aspect colour light"),
    "lower-quadrant": _("Lower quadrant"),
    "upper-quadrant": _("Upper quadrant"),
    "modified-lower-quadrant": _("Modified lower quadrant"),
    "light": _("Light"),
    "arm": _("Arm"),
    "disc": _("Disc"),
    "miniature-arm": _("Miniature arm"),
    "banner": _("Banner"),
    "point": _("Point indicator"),
    "shunting-permitted": _("Shunting permitted"),
    "catch": _("Catch siding"),
    "slip": _("Slip siding"),
    "token": _("Token"),
    "key": _("Key"),
}

INSTRUMENTS = {
    "block-panel": _("Double line, block panel"),
    "lock-and-block": _("Double line, lock-and-block"),
    "automatic": _("Double line, automatic block"),
    "token": _("Single line, Neale's token"),
    "tokenless-handle": _("Single line, tokenless handle instruments"),
    "tokenless-push-button": _("Single line, tokenless push-button instruments"),
    "direction-of-traffic": _("Single line, automatic block"),
}


def spelt_out(word: str) -> Text:
    """For a key or value that has no wording yet. It goes in as a value, because it is no message."""
    spaced = word.replace("_", " ").replace("-", " ")
    return Text("{word}", {"word": spaced[:1].upper() + spaced[1:]})


def value_name(value: str) -> Text:
    return VALUES.get(value) or spelt_out(value)
