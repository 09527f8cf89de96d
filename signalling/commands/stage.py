"""Verbs that set the stage: time, weather, trains, faults, and who works which post."""

import re

from signalling.commands import arguments
from signalling.commands.cab import MAX_KMH
from signalling.commands.registry import STAGE, Post, Reply, role_named, verb
from signalling.errors import NotUnderstood, Refusal
from signalling.events import Finished
from signalling.field import faults, placing
from signalling.field.stock import STOCK
from signalling.ids import TrainId
from signalling.inspection import SUMMARIES, inspect
from signalling.staff import loco_pilot
from signalling.state import DAY_MS, Weather
from signalling.text import _

MAX_TRAINS = 100
_MAX_DISTANCE_M = 1_000_000


@verb(STAGE, "time HH:MM")
def time(post: Post, clock: str) -> None:
    match = re.fullmatch(r"([01]?[0-9]|2[0-3]):([0-5][0-9])", clock)
    if not match:
        raise NotUnderstood(_("'{word}' should be a time from 00:00 to 23:59.", word=clock))
    state = post.world.state
    state.started_at_ms = ((int(match[1]) * 60 + int(match[2])) * 60_000 - state.now_ms) % DAY_MS


@verb(STAGE, "weather clear|fog")
def weather(post: Post, kind: str) -> None:
    post.world.state.weather = arguments.choice(kind, Weather)
    loco_pilot.wake_all(post.world)


@verb(STAGE, "train NAME at SIGNAL rear=M|past=M [speed=KMH] [kind=KIND] [number=N] [halts=STATIONS] [on=LINE]")
def train(post: Post, name: str, at: str, signal_name: str, *settings: str) -> None:
    world = post.world
    arguments.choice(at, ("at",))
    signal = arguments.signal(post, signal_name)
    given = arguments.options(settings, ("rear", "past", "speed", "kind", "number", "halts", "on"))
    if ("rear" in given) == ("past" in given):
        raise NotUnderstood(_("Give one of rear=METRES and past=METRES."))
    taken = {each.lower() for each in (*world.state.trains, *world.state.departed, *world.line.stations, *SUMMARIES)}
    if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9-]{0,19}", name) or name.lower() in taken:
        raise NotUnderstood(_("A train needs a new name of up to 20 letters and digits, not '{name}'.", name=name))
    distance_m = arguments.number(given.get("rear") or given["past"], most=_MAX_DISTANCE_M)
    halts = [arguments.choice(word, world.line.stations) for word in given.get("halts", "").split(",") if word]
    stock = STOCK[arguments.choice(given.get("kind", "passenger"), STOCK)]
    speed_kmh = arguments.number(given.get("speed", "0"), most=MAX_KMH)
    lines = dict.fromkeys(route.destination for route in world.line.routes.values())
    booked_line = arguments.choice(given["on"], lines) if "on" in given else None
    if len(world.state.trains) >= MAX_TRAINS:
        raise Refusal(_("A line holds at most {limit} trains at once.", limit=MAX_TRAINS))
    placed = placing.place(
        world,
        name=TrainId(name),
        number=given.get("number", name)[:20],
        stock=stock,
        signal=signal,
        beyond_m=-distance_m if "rear" in given else distance_m,
        speed_kmh=speed_kmh,
        halts=list(dict.fromkeys(halts)),
    )
    placed.booked_line = booked_line
    loco_pilot.take_charge(world, placed)


@verb(STAGE, "fail ELEMENT KIND")
def fail(post: Post, element_name: str, kind: str) -> None:
    element = arguments.element(post, element_name)
    possible = faults.possible_faults(post.world, element)
    if not possible:
        raise NotUnderstood(_("{name} is not a signal, points or a track.", name=element_name))
    faults.fail(post.world, element, arguments.choice(kind, possible))


@verb(STAGE, "repair ELEMENT")
def repair(post: Post, element_name: str) -> None:
    element = arguments.element(post, element_name)
    if not faults.possible_faults(post.world, element):
        raise NotUnderstood(_("{name} is not a signal, points or a track.", name=element_name))
    faults.repair(post.world, element)


@verb(STAGE, "take ROLE")
def take(post: Post, role_name: str) -> None:
    state, role = post.world.state, role_named(post.world, role_name)
    if role in state.worked_by_people:
        return
    state.worked_by_people.append(role)
    if taken := state.trains.get(Post(post.world, role).train):
        taken.wanted_speed, taken.wanted_brake = taken.motion.at(state.now_ms)[1], None
        loco_pilot.take_turn(post.world, taken.id)


@verb(STAGE, "auto ROLE")
def auto(post: Post, role_name: str) -> None:
    state, role = post.world.state, role_named(post.world, role_name)
    state.worked_by_people = [each for each in state.worked_by_people if each != role]
    loco_pilot.wake_all(post.world)


@verb(STAGE, "finish")
def finish(post: Post) -> None:
    """End the run. Duties still undone are now broken."""
    post.world.state.finished = True
    post.world.state.agenda.clear()
    post.world.emit(Finished())


@verb(STAGE, "show SUBJECT", only_looks=True)
def show(post: Post, subject: str) -> Reply:
    return inspect(post.world, subject)
