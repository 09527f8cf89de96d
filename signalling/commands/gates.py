"""The gateman, and the Station Master on the gate telephone."""

from signalling import words
from signalling.block.private_numbers import next_private_number
from signalling.block.relays import BlockState, block_state
from signalling.commands import arguments
from signalling.commands.registry import Post, verb
from signalling.errors import Refusal
from signalling.events import GateAssured, GateChanged
from signalling.field import gates, wiring
from signalling.field.equipment import Fault, HandSignal, part_of
from signalling.ids import Direction, GateId, panel_name
from signalling.interlocking.relays import LXNR, LXYR, UNR
from signalling.plan.control_table import Route
from signalling.text import Text, _
from signalling.world import World


def _at_gate(post: Post) -> GateId:
    if not gates.manned(post.world, post.gate):
        raise Refusal(_("The gateman is not at the gate."))
    return post.gate


def _telephone(world: World, name: GateId, speaker: Text, text: Text, *, from_station: bool) -> None:
    if part_of(name, Fault.TELEPHONE) in world.state.faults or not gates.manned(world, name):
        raise Refusal(_("Nobody answers the telephone of gate {gate}.", gate=panel_name(name)))
    world.say(world.graph.gates[name].station, speaker, text, own=from_station)


def _signals_to_free(world: World, gate: GateId, direction: Direction | None) -> list[Route]:
    """On a single line only one direction can be signalled: the one for which the block is open, unless told."""
    signals = world.graph.signals
    routes = [r for r in world.line.routes_over[gate] if r.lineside and not signals[r.signal].automatic]
    if direction is None and routes and signals[routes[0].signal].single_line:
        blocks = (world.line.block_beyond[route.signal] for route in routes)
        idle = (BlockState.CLOSED, BlockState.ENGAGED)
        direction = next((b.direction for b in blocks if block_state(world.relays, b.id) not in idle), Direction.UP)
    return [route for route in routes if direction in (None, route.direction)]


@verb("gateman", "close [up|down]")
def close(post: Post, way: str = "") -> None:
    """Close and lock the gate, and free its signals. Each train puts a gate signal back until this is done again."""
    world, direction = post.world, arguments.choice(way, Direction) if way else None
    gate = _at_gate(post)
    routes = _signals_to_free(world, gate, direction)
    for route in routes:
        wiring.require(world, UNR(route.id))
    gates.start_closing(world, gate)
    wiring.turn(world, LXNR(gate), True)
    for route in routes:
        wiring.press(world, UNR(route.id))
    post.did(_("Closed gate {gate} against the road.", gate=panel_name(gate)))


@verb("gateman", "put-back")
def put_back(post: Post) -> None:
    wiring.turn(post.world, LXNR(_at_gate(post)), False)
    post.did(_("Put the signals of gate {gate} back to ON.", gate=panel_name(post.gate)))


@verb("gateman", "open")
def open_gate(post: Post) -> None:
    world, gate = post.world, _at_gate(post)
    if world.state.barriers[gate].closed:
        wiring.insist_on(world, LXYR(gate))
    gates.open_to_road(world, gate)
    post.did(_("Opened gate {gate} to the road.", gate=panel_name(gate)))


@verb("gateman", "hand-signal proceed|stop|none")
def hand_signal(post: Post, what: str) -> None:
    wanted, gate = arguments.choice(what, (*HandSignal, "none")), _at_gate(post)
    shows = post.world.state.barriers[gate].hand_signal = None if wanted == "none" else HandSignal(wanted)
    post.did(_("Showed a {shows} hand signal.", shows=words.HAND_SIGNALS[shows]) if shows else _("Furled the flags."))
    post.world.emit(GateChanged(gate))


@verb("gateman", "give-number")
def give_number(post: Post) -> None:
    """The assurance that the gate is closed, for the first train still waiting for one."""
    world, gate = post.world, _at_gate(post)
    barrier = world.state.barriers[gate]
    train = next((name for name, number in barrier.advised.items() if number is None), None)
    if train is None:
        raise Refusal(_("The station has not told you of any train."))
    number = next_private_number(world.state.seed, gate, barrier.numbers)
    text = _("The gate is closed and locked. My private number is {number}.", number=number)
    _telephone(world, gate, words.gateman_of(gate), text, from_station=False)
    barrier.numbers.append(number)
    barrier.advised[train] = number
    world.emit(GateAssured(gate))


@verb("sm", "advise-gate GATE TRAIN")
def advise_gate(post: Post, gate_name: str, train_name: str) -> None:
    world, gate, train = post.world, arguments.gate(post, gate_name), arguments.train(post, train_name)
    if gate.station != post.station:
        raise Refusal(_("{name} is not worked from this station.", name=gate.id))
    text = _("{train} {direction} is coming. Close gate {gate}.", train=train.number, gate=panel_name(gate.id))
    text = text.fill(direction=words.DIRECTIONS[train.direction])
    _telephone(world, gate.id, words.station_master_of(world.line, post.station), text, from_station=True)
    world.state.barriers[gate.id].advised.setdefault(train.id, None)
    post.did(_("Told the gateman of {gate} about {train}.", gate=panel_name(gate.id), train=train.number))
