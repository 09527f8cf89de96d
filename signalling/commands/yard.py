"""The Station Master in the yard: shunting, crank handles, emergency operations and collars."""

from signalling import words
from signalling.commands import arguments
from signalling.commands.registry import Post, verb
from signalling.desk import Task
from signalling.errors import NotUnderstood, Reason, Refusal
from signalling.events import PointsForced
from signalling.field import incidents, machines, marshalling, running, survey, wiring
from signalling.field.train import Shunting, Train
from signalling.ids import Direction, Lie, PointsId, panel_name
from signalling.interlocking.levers import points_free
from signalling.interlocking.relays import CHJR, CHNR, CHR, EUYNR, EWNR, GLR, POINTS_BUTTON, RR, WULR
from signalling.plan.frames import LeverKind
from signalling.rulebook import equipment
from signalling.staff import errands, loco_pilot
from signalling.state import IncidentKind
from signalling.text import _

MAX_MOVE_M = 5000
_SHORTEST_M = 15


def require_no_collar(post: Post, *elements: str | None) -> None:
    for element in filter(None, elements):
        if element in post.world.state.desks[post.station].collars:
            raise Refusal(_("A reminder collar is on {name}. Take it off first.", name=panel_name(element)))


def _own_points(post: Post, word: str) -> PointsId:
    name = arguments.points(post, word).id
    arguments.require_own(post, name)
    return name


@verb("sm", "collar ELEMENT on|off")
def collar(post: Post, element_name: str, position: str) -> None:
    """On a berthing track it covers the button of every route to that line."""
    name, is_on = arguments.element(post, element_name), arguments.choice(position, ("on", "off")) == "on"
    graph, desk = post.world.graph, post.world.state.desks[post.station]
    if name not in graph.signals and name not in graph.points and name not in post.world.line.berths:
        raise NotUnderstood(_("{name} is not a signal, points or a berthing track.", name=element_name))
    arguments.require_own(post, name)
    desk.collars = [*(each for each in desk.collars if each != name), *[name] * is_on]
    post.did((_("Put a collar on {name}.") if is_on else _("Took the collar off {name}.")).fill(name=panel_name(name)))


@verb("sm", "emergency-points POINTS normal|reverse")
def emergency_points(post: Post, points_name: str, lie_name: str) -> None:
    """IRSEM 7.4.4: it overrides the track circuits and nothing else."""
    world, lie = post.world, arguments.choice(lie_name, Lie)
    name = _own_points(post, points_name)
    require_no_collar(post, name)
    was = world.state.machines[name].heading_for
    point_levers = world.line.levers_for.get(name, ())
    for lever in point_levers[:1]:
        wiring.insist_on(world, points_free(world.line.frame_of(lever), name))
    wiring.turn(world, EWNR(name), True)
    try:
        wiring.press(world, POINTS_BUTTON[lie](name))
    finally:
        wiring.turn(world, EWNR(name), False)
    for lock in (each for each in point_levers if each.kind is LeverKind.LOCK):
        wiring.turn(world, GLR(lock.id), False)
    world.count(post.station, "emergency-points")
    post.did(_("Worked points {points} {lie} by emergency operation.", points=panel_name(name), lie=words.LIES[lie]))
    world.emit(PointsForced(name))
    for train in survey.trains_over(world, name) if world.state.machines[name].heading_for is not was else ():
        text = _("Points {points} were moved under {train}.", points=panel_name(name))
        incidents.record(world, IncidentKind.DERAILMENT, train, text)
        incidents.wreck(world, train, survey.head_m(world, train))


@verb("sm", "release-section TRACK")
def release_section(post: Post, track_name: str) -> None:
    name = arguments.element(post, track_name)
    if name not in post.world.graph.tracks:
        raise NotUnderstood(_("{name} is not a track.", name=track_name))
    arguments.require_own(post, name)
    wiring.press(post.world, EUYNR(name))
    post.world.count(post.station, "section-release")
    post.did(_("Used emergency release on track {track}.", track=panel_name(name)))


@verb("sm", "crank-handle POINTS release|out|in")
def crank_handle(post: Post, points_name: str, action: str) -> None:
    """While a route holds the points it comes out only when ``release`` has timed out."""
    world, action = post.world, arguments.choice(action, ("release", "out", "in"))
    name, rule = _own_points(post, points_name), equipment.CRANK_HANDLE
    if action != "in":
        if any(world.relays[RR.of(route.id)] for route in world.line.routes.values() if name in route.all_points):
            raise Refusal(Reason(_("Put back the signals over points {points} first.", points=panel_name(name)), rule))
        if action == "out" and not (world.relays[WULR.of(name)] or world.relays[CHJR.of(name)]):
            raise Refusal(Reason(_("A route still holds the points. Ask for the release, and wait for it."), rule))
    wiring.turn(world, CHNR(name), action == "release")
    if action == "release":
        post.did(_("Asked for the crank handle of points {points}.", points=panel_name(name)))
        return
    if action == "out" and world.relays[CHR.of(name)]:
        world.count(post.station, "crank-handle")
    wiring.turn(world, CHR(name), action == "in")
    machines.obey(world, name)
    text = (
        _("Put back the crank handle of {points}.") if action == "in" else _("Took out the crank handle of {points}.")
    )
    post.did(text.fill(points=panel_name(name)))


@verb("sm", "crank POINTS normal|reverse")
def crank(post: Post, points_name: str, lie_name: str) -> None:
    """The Station Master goes, cranks the points, and clamps them so (SR 3.38.7)."""
    world, lie = post.world, arguments.choice(lie_name, Lie)
    name = _own_points(post, points_name)
    if world.relays[CHR.of(name)]:
        raise Refusal(Reason(_("The crank handle is still in its box."), equipment.CRANK_HANDLE))
    if any(errand.element == name for errand in world.state.desks[post.station].errands):
        raise Refusal(_("Somebody is already on the way to points {points}.", points=panel_name(name)))
    errands.send_to_points(world, post.station, name, Task.CLAMP, in_person=True, crank_to=lie)
    post.did(_("Went to crank points {points} {lie} and clamp them.", points=panel_name(name), lie=words.LIES[lie]))


def _train_here(post: Post, word: str, *, standing: bool = True) -> Train:
    train, graph = arguments.train(post, word), post.world.graph
    tracks = (graph.edges[edge].track for edge in train.edges)
    if not train.shunting and not any(track and graph.tracks[track] == post.station for track in tracks):
        raise Refusal(_("Train {train} is not at this station.", train=train.number))
    if train.wrecked or not train.hauled:
        raise Refusal(_("{train} cannot move by itself.", train=train.number))
    if standing and train.stood_since_ms is None:
        raise Refusal(_("{train} must first come to a stand.", train=train.number))
    return train


@verb("sm", "shunt TRAIN up|down|stop|end [METRES]")
def shunt(post: Post, train_name: str, order: str, metres: str = "") -> None:
    """The move goes that way, that far or until something stops it. ``end`` makes it a train again."""
    world, order = post.world, arguments.choice(order, ("up", "down", "stop", "end"))
    distance_m = arguments.number(metres, most=MAX_MOVE_M) if metres else None
    train = _train_here(post, train_name, standing=order != "stop")
    if order == "end":
        train.shunting = train.passed_at_on = None
        post.did(_("Finished shunting {train}.", train=train.number))
    elif order == "stop":
        train.shunting = Shunting(survey.head_m(world, train))
        post.did(_("Signalled {train} to stop.", train=train.number))
    else:
        if train.direction is not Direction(order):
            marshalling.reverse(world, train)
            running.note_stand(world, train)
        train.shunting = Shunting(None if distance_m is None else survey.head_m(world, train) + distance_m)
        post.did(_("Ordered {train} to shunt {way}.", train=train.number, way=words.DIRECTIONS[train.direction]))
    loco_pilot.take_turn(world, train.id)


@verb("sm", "attach TRAIN")
def attach(post: Post, train_name: str) -> None:
    """The move draws up to the vehicles ahead of it, and is coupled once it stands at them."""
    train = _train_here(post, train_name, standing=False)
    train.shunting = Shunting(attaching=True)
    post.did(_("Ordered {train} to attach to the vehicles ahead.", train=train.number))
    loco_pilot.take_turn(post.world, train.id)


@verb("sm", "detach TRAIN METRES NAME")
def detach(post: Post, train_name: str, word: str, name: str) -> None:
    metres, new_name = arguments.whole_number(word, most=MAX_MOVE_M), arguments.new_train_name(post, name)
    train = _train_here(post, train_name)
    if not _SHORTEST_M <= metres <= train.length_m - _SHORTEST_M:
        raise Refusal(
            _(
                "{train} is {length} m long, and each part needs {least} m.",
                train=train.number,
                length=train.length_m,
                least=_SHORTEST_M,
            )
        )
    marshalling.divide(post.world, train, metres, new_name)
    post.did(_("Detached {metres} m from {train}.", metres=metres, train=train.number))
