"""Guarding against gear that cannot be trusted: warning the station in rear, and sending people to the spot."""

from signalling import words
from signalling.commands import arguments
from signalling.commands.registry import Post, verb
from signalling.commands.telephone import speak
from signalling.desk import Advice, Task
from signalling.errors import NotUnderstood, Refusal
from signalling.field import survey
from signalling.field.equipment import Fault
from signalling.ids import TrainId, panel_name
from signalling.papers import filling, wording
from signalling.plan.blocks import Block
from signalling.staff import approaches, errands
from signalling.text import _
from signalling.world import World


@verb("sm", "forewarn SIGNAL [LINE]")
def forewarn(post: Post, signal_name: str, line_name: str = "") -> None:
    """GR 3.69(1) and 3.71(1): ask the station in rear to warn trains of a defective Home or distant."""
    world, signal = post.world, arguments.signal(post, signal_name)
    arguments.require_own(post, signal.id)
    block = approaches.block_towards(world.line, signal.id)
    if signal.at_hut and signal.stops_trains:
        raise Refusal(_("The Home of a block hut is its last stop signal too, so every train stops for an authority."))
    if block is None:
        raise Refusal(_("No block section ends at {signal}.", signal=signal.id))
    stuck_off, line = world.state.faults.get(signal.id) is Fault.STUCK_OFF, None
    if signal.permissive:
        text = _("My {signal} cannot be kept at ON. Have every train stop at it for a hand signal.")
    else:
        lines, route = wording.reception_lines(world.line, signal.id), filling.route_as_points_lie(world, signal)
        line = arguments.choice(line_name, lines) if line_name else route.destination if route else next(iter(lines))
        text = _("My {signal} is stuck at OFF. Warn every train. I shall receive them on {line}.")
        if not stuck_off:
            text = _("My {signal} is defective. Warn every train. I shall receive them on {line}.")
        text = text.fill(line=lines[line])
    speak(post, block, text.fill(signal=words.element_name(world.line, signal.id)))
    world.state.desks[block.sender].advices[signal.id] = Advice(line, stuck_off, already_away(world, block))


def already_away(world: World, block: Block) -> list[TrainId]:
    enquiry = world.state.enquiries.get(block.id)
    away = [enquiry.train] if enquiry and enquiry.train and enquiry.private_number is not None else []
    for train in world.state.trains.values():
        ahead = survey.next_worked_signal(world, train)
        if ahead and (ahead.station, ahead.direction) == (block.sender, block.direction) and not ahead.receives:
            off = world.state.lamps[ahead.id].aspect.proceeds
            away += [train.id] * (off or ahead.id in world.line.block_beyond)
    return away


def send_to(post: Post, task: Task, name: str, *, in_person: bool = False) -> str:
    if post.station not in post.world.line.in_charge(name):
        raise Refusal(_("{name} is not worked from this station.", name=name))
    if errands.pending(post.world, post.station, task, name):
        raise Refusal(_("Somebody is already on the way to {name}.", name=panel_name(name)))
    errands.send_to(post.world, post.station, task, name, in_person=in_person)
    return panel_name(name)


def _track(post: Post, word: str) -> str:
    name = arguments.element(post, word)
    if name not in post.world.graph.tracks:
        raise NotUnderstood(_("{name} is not a track.", name=word))
    arguments.require_own(post, name)
    return name


@verb("sm", "cover SIGNAL")
def cover(post: Post, signal_name: str) -> None:
    """SR 3.68.7: a pointsman covers the light, and stays to show Stop."""
    signal = arguments.signal(post, signal_name)
    arguments.require_own(post, signal.id)
    name = send_to(post, Task.COVER, signal.id)
    post.did(_("Sent a pointsman to cover {signal} and show Stop at its foot.", signal=name))


@verb("sm", "inspect TRACK")
def inspect(post: Post, track_name: str) -> None:
    name = send_to(post, Task.INSPECT, _track(post, track_name), in_person=True)
    post.did(_("Went to see whether track {track} is clear.", track=name))


@verb("sm", "flag-obstruction TRACK")
def flag_obstruction(post: Post, track_name: str) -> None:
    name = send_to(post, Task.FLAG, _track(post, track_name))
    post.did(_("Sent a pointsman to show Stop short of the obstruction on track {track}.", track=name))
