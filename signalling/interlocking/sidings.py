"""The keys that tie catch, slip and outlying sidings to the block instruments (IRSEM 7.4.12 and 7.5)."""

from signalling.block.relays import LCR, TOLR
from signalling.ids import Lie, StationId, panel_name
from signalling.interlocking.logic import ALWAYS, NEVER, Circuits, Logic, all_of, any_of
from signalling.interlocking.relays import (
    CHR,
    ESKR,
    GLR,
    NKR,
    NWKR,
    POINTS_BUTTON,
    RKR,
    RR,
    RWKR,
    RWR,
    SBR,
    SKINR,
    SKNR,
    SKR,
    SPR,
    TPR,
    WLR,
    WULR,
)
from signalling.plan.blocks import Block
from signalling.plan.graph import Points
from signalling.plan.line import Line
from signalling.rulebook import older_rules
from signalling.text import _


def _instrument_frees(line: Line, points: Points) -> Logic:
    """IRSEM 7.5.4. At the edge of the line there is no instrument to hold the key."""

    def is_open(block: Block) -> Logic:
        departure = block.sender == points.station and not block.instrument.single_line
        return LCR(block.id) if departure else LCR(block.id) | TOLR(block.id)

    blocks = line.blocks_holding[points.id]
    message = _("The key of points {points} is locked in the block instrument until there is Line Clear.")
    free = any_of(map(is_open, blocks)) if blocks else ALWAYS
    return free.because(older_rules.SIDING_KEY, message.fill(points=panel_name(points.id)))


def key_to_hand(line: Line, points: Points, lie: Lie) -> Logic:
    """Whoever sets the points for the running line draws their key in doing so."""
    if not points.siding or lie is points.at_rest:
        return ALWAYS
    return SKR(points.id) | ESKR(points.id) | _instrument_frees(line, points)


def add_siding_key(circuits: Circuits, line: Line, points: Points) -> Logic:
    """Gives what lets the points leave their siding."""
    name, free = points.id, _instrument_frees(line, points)
    message = _("The key stays in points {points} until they are set for the siding.", points=panel_name(name))
    circuits.input(ESKR(name))
    circuits.button(SKNR(name), free)
    routes = (route for route in line.routes.values() if route.all_points.get(name) is Lie.NORMAL)
    asked = any_of(RR(route.id) for route in routes)
    circuits.button(SKINR(name), (RWR(name) & ~NKR(name) & ~asked).because(older_rules.SIDING_KEY, message))
    drawn = (SKNR(name) | (asked | POINTS_BUTTON[Lie.NORMAL](name)) & ~ESKR(name)) & free
    circuits.define(SKR(name), (drawn | SKR(name)) & ~circuits.pressed(SKINR(name)))
    clear = all_of(map(TPR, points.tracks))
    circuits.define(SPR(name), ~RWR(name) & (~clear | SPR(name)))
    circuits.define(SBR(name), SPR(name) & clear)
    return SKR(name) | ESKR(name)


def add_outlying_points(circuits: Circuits, line: Line, points: Points) -> None:
    """A ground lever works them. A key can be sent to it only for a train that is in the section."""
    name = points.id
    in_section = any_of(TOLR(block.id) for block in line.blocks_holding[name])
    message = _("The key can be sent only while the instrument shows a train in the section.")
    circuits.button(SKNR(name), in_section.because(older_rules.OUTLYING_SIDING, message))
    for relay, up in ((NKR, True), (RKR, False), (CHR, True), (SKR, False), (GLR, False)):
        circuits.input(relay(name), up=up)
    circuits.define(WULR(name), NEVER)
    circuits.define(WLR(name), SKR(name))
    circuits.define(RWR(name), GLR(name))
    circuits.define(NWKR(name), NKR(name) & ~RKR(name) & ~RWR(name), up=True)
    circuits.define(RWKR(name), RKR(name) & ~NKR(name) & RWR(name))


def keys_in(line: Line, block: Block, station: StationId) -> Logic:
    """While one of its keys is out, the instrument at this end is locked."""
    held = (line.graph.points[name] for name, blocks in line.blocks_holding.items() if block in blocks)
    message = _("The key of points {points} is out, so the instrument is locked.")
    return all_of(
        (~SKR(each.id)).because(older_rules.SIDING_KEY, message.fill(points=panel_name(each.id)))
        for each in held
        if each.outlying or each.station == station
    )
