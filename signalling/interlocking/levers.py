"""The locking of a lever frame, and the slots and slides that control a signal from elsewhere (IRSEM 7.6.6)."""

from collections.abc import Iterator

from signalling.ids import PointsId, SignalId, panel_name
from signalling.interlocking.logic import ALWAYS, Circuits, Contact, Logic, all_of, any_of
from signalling.interlocking.relays import BACKNR, COSR, GLR, POINTS_BUTTON, PULLNR, RR, TPR, TSR, WLR, YR, YSR
from signalling.interlocking.terms import called, calling_on_track_clear, key_in
from signalling.plan.control_table import Route, RouteKind
from signalling.plan.frames import Frame, Lever, LeverKind, facing_points
from signalling.plan.line import Line
from signalling.plan.schema import SignalKind
from signalling.rulebook import older_rules
from signalling.text import _
from signalling.words import LIES

_RULE = older_rules.LEVER_LOCKING


def position(line: Line, lever: Lever) -> Logic:
    """It is reversed. A points lever is normal with its points at rest, and is itself what calls them."""
    if lever.kind is LeverKind.POINTS:
        points = line.graph.points[PointsId(lever.element)]
        return called(points.id, points.at_rest.opposite)
    return GLR(lever.id)


def indication(lever: Lever, destination: str) -> Contact:
    return YR(f"{lever.id}.{destination}")


def reversed_for(line: Line, name: str) -> Logic:
    """Every lever, slot and slide of a route, a Warner or a distant. To put any one back replaces the signal."""
    return all_of(GLR(lever.id) for lever in line.levers_for.get(name, ()))


def slots_given(line: Line, route: Route) -> Iterator[Logic]:
    for lever in (each for each in line.levers_for.get(route.id, ()) if each.controls_another):
        missing = _("Slot {number} has not been given from the other cabin.", number=lever.number)
        if lever.kind is LeverKind.SLIDE:
            missing = _("The Station Master has not pulled slide {number}.", number=lever.number)
        spent = _("A train has used this slot. It must be put back and given afresh.")
        yield (indication(lever, route.destination) | YSR(lever.id)).because(older_rules.SLOT_NEEDED, missing)
        yield (~YSR(lever.id)).because(older_rules.ONE_SLOT_ONE_TRAIN, spent)


def add_slots(circuits: Circuits, line: Line, frame: Frame) -> None:
    """These are scanned before the routes, so that they see a train put its signal back."""
    keeps_locked = line.stations[frame.station].station_class == "A"
    for lever in (each for each in frame.levers if each.kind is not LeverKind.POINTS):
        circuits.input(GLR(lever.id), up=keeps_locked and lever.kind is LeverKind.LOCK)
        if not lever.controls_another:
            continue
        pulled, spent = GLR(lever.id), YSR(lever.id)
        circuits.define(spent, pulled & (spent | any_of(_used(line, row) for row in lever.rows)))
        for destination in lever.lines:
            selected = any_of(_lies(frame, row) for row in lever.rows if row.destination == destination)
            circuits.define(indication(lever, destination), pulled & ~spent & selected)


def _used(line: Line, row: Route) -> Logic:
    entered = TSR(row.id) & ~TPR(row.tracks[0])
    if row.kind is RouteKind.CALLING_ON:
        entered |= COSR(row.id) & calling_on_track_clear(line, row)
    return RR(row.id) & entered


def add_locking(circuits: Circuits, line: Line, frame: Frame, electric_lock: dict[str, Logic]) -> None:
    """``electric_lock`` has what each route or Warner needs besides its own lever."""
    for lever in frame.levers:
        if lever.kind is LeverKind.POINTS:
            points = line.graph.points[PointsId(lever.element)]
            free = points_free(frame, points.id) & _unlocked(frame, points.id)
            pull, back = (
                free & circuits.permits[POINTS_BUTTON[lie].of(points.id)]
                for lie in (points.at_rest.opposite, points.at_rest)
            )
        elif lever.kind is LeverKind.LOCK:
            pull, back = ALWAYS, points_free(frame, PointsId(lever.element)) & WLR(lever.element)
        else:
            pull = _released(line, frame, lever) & electric_lock.get(lever.element, ALWAYS)
            if lever.rows:
                pull &= any_of(
                    may_pull_for(line, lever, row) & _lock_on(lever, row, electric_lock) for row in lever.rows
                )
            held = (each for each in frame.levers if lever in releasing(line, frame, each))
            back = all_of(map(_normal, held))
        circuits.button(PULLNR(lever.id), pull)
        circuits.button(BACKNR(lever.id), back)


def _lock_on(lever: Lever, row: Route, electric_lock: dict[str, Logic]) -> Logic:
    if lever.kind is LeverKind.SLIDE:
        return key_in(lever.station)
    return electric_lock[row.id] if lever.kind is LeverKind.SIGNAL else ALWAYS


def may_pull_for(line: Line, lever: Lever, row: Route) -> Logic:
    """The frame's own locking: its points lie for the route, those that face are locked, and nothing conflicts."""
    frame = line.frame_of(lever)
    locks = filter(None, (frame.lever(LeverKind.LOCK, name) for name in facing_points(line.graph, row)))
    message = _("Lock lever {number} has not been pulled.")
    locked = all_of(GLR(lock.id).because(_RULE, message.fill(number=lock.number)) for lock in locks)
    others = (each for each in frame.levers if each is not lever and any(r.id in row.conflicts for r in each.rows))
    return _lies(frame, row) & locked & all_of(_agrees_with(frame, other, row) for other in others)


def _agrees_with(frame: Frame, other: Lever, row: Route) -> Logic:
    harmless = (each for each in other.rows if each.id not in row.conflicts)
    return _locked_by(other, ~GLR(other.id) | any_of(_lies(frame, each) for each in harmless))


def points_free(frame: Frame, points: PointsId) -> Logic:
    """No signal or slot lever that needs them is reversed."""
    users = ((lever, [row for row in lever.rows if points in row.all_points]) for lever in frame.levers)
    return all_of(
        _locked_by(lever, ~(GLR(lever.id) & any_of(_lies(frame, row) for row in rows))) for lever, rows in users if rows
    )


def _unlocked(frame: Frame, points: PointsId) -> Logic:
    lock = frame.lever(LeverKind.LOCK, points)
    return _normal(lock) if lock else ALWAYS


def _lies(frame: Frame, row: Route) -> Logic:
    message = _("Points {points} must first be set {lie}.")
    return all_of(
        called(name, lie).because(_RULE, message.fill(points=panel_name(name), lie=LIES[lie]))
        for name, lie in frame.lies_for(row).items()
    )


def _normal(lever: Lever) -> Logic:
    return _locked_by(lever, ~GLR(lever.id))


def _locked_by(lever: Lever, free: Logic) -> Logic:
    message = (
        _("It is locked by slide {number}.") if lever.kind is LeverKind.SLIDE else _("It is locked by lever {number}.")
    )
    return free.because(_RULE, message.fill(number=lever.number))


def releasing(line: Line, frame: Frame, lever: Lever) -> list[Lever]:
    """For an Outer or a distant, the levers of the Home. For a Warner, the main one of its first stop signal."""
    if lever.kind is not LeverKind.SIGNAL:
        return []
    signal = line.graph.signals[SignalId(lever.element)]
    levers = [each for each in frame.levers if each.kind is LeverKind.SIGNAL]
    if signal.kind is SignalKind.WARNER:
        return [each for each in levers if any(row in each.rows for row in line.run_through[signal.id][:1])]
    ahead = line.signal_after[signal.id] if signal.permissive else line.home_of(signal)
    return [each for each in levers if each.element == ahead.id and ahead is not signal]


def _released(line: Line, frame: Frame, lever: Lever) -> Logic:
    if not (first := releasing(line, frame, lever)):
        return ALWAYS
    message = _("It is released by lever {numbers}.", numbers=", ".join(str(each.number) for each in first))
    return any_of(GLR(each.id) for each in first).because(_RULE, message)
