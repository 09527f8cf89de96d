"""Verbs that set the stage: time, weather, trains, faults, and who works which post."""

from signalling.commands import arguments
from signalling.commands.cab import MAX_KMH
from signalling.commands.registry import STAGE, Post, Reply, role_named, verb
from signalling.errors import NotUnderstood, Refusal
from signalling.events import Finished
from signalling.field import faults, marshalling, placing, running
from signalling.field.equipment import Fault
from signalling.field.stock import STOCK
from signalling.field.train import Train
from signalling.fog import stoppage
from signalling.inspection import inspect
from signalling.staff import controller, loco_pilot
from signalling.state import DAY_MS, Weather
from signalling.text import _

_SHORTEST_TO_PART_M = 100
_MAX_DISTANCE_M = 1_000_000


@verb(STAGE, "time HH:MM")
def time(post: Post, clock: str) -> None:
    state = post.world.state
    state.started_at_ms = (arguments.minute(clock) * 60_000 - state.now_ms) % DAY_MS


@verb(STAGE, "registers by-hand|filled")
def registers(post: Post, how: str) -> None:
    """Whether a person who works a station must write up its Train Signal Registers."""
    post.world.state.registers_by_hand = arguments.choice(how, ("by-hand", "filled")) == "by-hand"


@verb(STAGE, "traffic MINUTES")
def traffic(post: Post, minutes: str) -> None:
    """The Section Controller offers a train at each end of the line about this often; with 0, no more."""
    controller.set_traffic(post.world, round(arguments.number(minutes, most=24 * 60) * 60_000))


@verb(STAGE, "weather clear|mist|fog")
def weather(post: Post, kind: str) -> None:
    post.world.state.weather = arguments.choice(kind, Weather)
    loco_pilot.wake_all(post.world)


@verb(
    STAGE,
    "train NAME at SIGNAL rear=M|past=M [speed=KMH] [kind=KIND] [number=N] [halts=STATIONS] [on=LINE] [to=STATION]",
)
def train(post: Post, name: str, at: str, signal_name: str, *settings: str) -> None:
    world = post.world
    arguments.choice(at, ("at",))
    signal = arguments.signal(post, signal_name)
    given = arguments.options(settings, ("rear", "past", "speed", "kind", "number", "halts", "on", "to"))
    if ("rear" in given) == ("past" in given):
        raise NotUnderstood(_("Give one of rear=METRES and past=METRES."))
    new_name = arguments.new_train_name(post, name)
    distance_m = arguments.number(given.get("rear") or given["past"], most=_MAX_DISTANCE_M)
    stops = [*world.line.stations, *world.graph.halts]
    halts = [arguments.choice(word, stops) for word in given.get("halts", "").split(",") if word]
    stock = STOCK[arguments.choice(given.get("kind", "passenger"), STOCK)]
    speed_kmh = arguments.number(given.get("speed", "0"), most=MAX_KMH)
    lines = dict.fromkeys(route.destination for route in world.line.routes.values())
    booked_line = arguments.choice(given["on"], lines) if "on" in given else None
    bound_for = arguments.choice(given["to"], world.line.stations) if "to" in given else None
    if len(world.state.trains) >= placing.MAX_TRAINS:
        raise Refusal(_("A line holds at most {limit} trains at once.", limit=placing.MAX_TRAINS))
    placed = placing.place(
        world,
        name=new_name,
        number=given.get("number", name)[:20],
        stock=stock,
        signal=signal,
        beyond_m=-distance_m if "rear" in given else distance_m,
        speed_kmh=speed_kmh,
        halts=list(dict.fromkeys(halts)),
    )
    placed.booked_line, placed.bound_for = booked_line, bound_for
    loco_pilot.take_charge(world, placed)


def _train_named(post: Post, word: str) -> Train | None:
    return next((each for each in post.world.state.trains.values() if each.id.lower() == word.lower()), None)


def _fallible(post: Post, word: str) -> str:
    element = arguments.element(post, word)
    if not faults.possible_faults(post.world, element):
        raise NotUnderstood(_("{name} is not a signal, points or a track, nor anything else that can fail.", name=word))
    return element


@verb(STAGE, "fail ELEMENT KIND")
def fail(post: Post, element_name: str, kind: str) -> None:
    world = post.world
    if found := _train_named(post, element_name):
        if arguments.choice(kind, (Fault.PARTED, Fault.TAIL_LAMP)) is Fault.PARTED:
            _part(post, found)
        found.tail_lamp = False
    else:
        element = _fallible(post, element_name)
        faults.fail(world, element, arguments.choice(kind, faults.possible_faults(world, element)))
        loco_pilot.wake_all(world)


def _part(post: Post, whole: Train) -> None:
    """The front portion runs on, as it does when the brake pipe is not continuous."""
    if not whole.whole or whole.wrecked or whole.propelling or whole.length_m < _SHORTEST_TO_PART_M:
        raise Refusal(_("{train} cannot part.", train=whole.number))
    name = arguments.new_train_name(post, f"{whole.id[:15]}-rear")
    marshalling.divide(post.world, whole, whole.length_m // 3, name).parted_from = whole.id
    whole.whole = False
    loco_pilot.wake_all(post.world)


@verb(STAGE, "repair ELEMENT")
def repair(post: Post, element_name: str) -> None:
    if found := _train_named(post, element_name):
        found.tail_lamp = found.whole = True
        stoppage.mend(post.world, found)
    else:
        faults.repair(post.world, _fallible(post, element_name))
        loco_pilot.wake_all(post.world)


@verb(STAGE, "remove TRAIN")
def remove(post: Post, train_name: str) -> None:
    """Lift a train, a wreck or a lost portion off the line."""
    running.remove(post.world, arguments.train(post, train_name))
    loco_pilot.wake_all(post.world)


@verb(STAGE, "take ROLE")
def take(post: Post, role_name: str) -> None:
    state, role = post.world.state, role_named(post.world, role_name)
    if role in state.worked_by_people:
        return
    state.worked_by_people.append(role)
    if role.endswith(".lp") and (taken := state.trains.get(Post(post.world, role).train)):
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
