"""What somebody who is out with detonators can do, whether a person or an automaton has the role."""

from signalling.errors import Refusal
from signalling.field import running
from signalling.field.equipment import HandSignal
from signalling.field.stock import KMH
from signalling.fog import appointments, ground
from signalling.fog.events import Reported
from signalling.fog.records import Detonator, Flagman, Job, Walk
from signalling.ids import StationId, TrainId
from signalling.rulebook import figures, working
from signalling.rulebook.working import Protection
from signalling.staff import crew
from signalling.text import Text, _, sentences
from signalling.world import World


def pattern_m(world: World, single_m: int, group_m: int, count: int) -> list[int]:
    spacing_m = world.rules[working.DETONATOR_SPACING_M]
    return sorted({single_m, *(group_m + spacing_m * number for number in range(count))})


def places(out_m: list[int]) -> str:
    return ", ".join(map(str, out_m))


def by_the_book(world: World, protection: Protection) -> tuple[int, int, int]:
    return world.rules[protection.single_m], world.rules[protection.group_m], protection.group


def set_out(world: World, flagman: Flagman) -> None:
    """What an earlier holder of the role left down is no longer his."""
    fog = world.state.fog
    fog.detonators = [Detonator(d.spot, d.lot) if d.laid_by == flagman.role else d for d in fog.detonators]
    fog.flagmen[flagman.role] = flagman


def walking_ms(world: World, metres: int) -> int:
    return round(abs(metres) / (world.rules[figures.WALKING_KMH] * KMH) * 1000)


def walk(world: World, flagman: Flagman, to_m: int) -> None:
    now_ms = world.state.now_ms
    from_m = flagman.walk.at(now_ms)
    flagman.walk = Walk(from_m, to_m, now_ms, now_ms + walking_ms(world, to_m - from_m))
    world.schedule(appointments.FLAGMAN, flagman.role, max(flagman.walk.until_ms, now_ms + 1))


def lay(world: World, flagman: Flagman) -> None:
    spot = ground.standing_at(world, flagman)
    if not flagman.pouch:
        raise Refusal(_("You have no detonators left."))
    if ground.under_a_train(world, spot):
        raise Refusal(_("A train is on the rails there."))
    world.state.fog.detonators.append(Detonator(spot, flagman.pouch.pop(), flagman.role))
    alert_trains(world)


def lift(world: World, flagman: Flagman) -> None:
    spot = ground.standing_at(world, flagman)
    detonator = next((each for each in world.state.fog.detonators if each.spot == spot), None)
    if detonator is None:
        raise Refusal(_("No detonator lies here."))
    world.state.fog.detonators.remove(detonator)
    flagman.pouch.append(detonator.lot)


def show(world: World, flagman: Flagman, signal: HandSignal | None) -> None:
    flagman.shows = signal
    if signal is not HandSignal.STOP:
        for train, footplate in world.state.fog.footplates.items():
            if footplate.flagged_by == flagman.role:
                footplate.flagged_by = None
                tell_crew(world, train, flagman.title, _("My danger signal is withdrawn. You may go on, with caution."))
    alert_trains(world)


def alert_trains(world: World) -> None:
    for train in world.state.trains:
        world.wake(running.AGENDA, train, 1)


def tell_crew(world: World, name: TrainId, speaker: Text, text: Text) -> None:
    if train := world.state.trains.get(name):
        crew.hear(world, train, speaker, text)


def in_touch(world: World, flagman: Flagman) -> bool:
    office = world.state.fog.offices.get(StationId((flagman.answers_to or "").partition(".")[0]))
    return office is None or not office.radio_dead


def speak(world: World, flagman: Flagman, text: Text) -> None:
    """To whoever sent him out."""
    holder, _dot, post = (flagman.answers_to or "").partition(".")
    if post == "sm":
        world.say(StationId(holder), flagman.title, text)
    else:
        tell_crew(world, TrainId(holder), flagman.title, text)


def report(world: World, flagman: Flagman) -> None:
    down_m, failed = ground.down_m(world, flagman), flagman.failed
    flagman.owes_word, flagman.failed = False, 0
    world.emit(Reported(flagman))
    if not in_touch(world, flagman):
        return
    flagman.reported = down_m
    where = _("Detonators are down at {places} m from the signal.")
    if flagman.job is not Job.FOG:
        where = _("Detonators are down at {places} m.")
    parts = [where.fill(places=places(down_m)) if down_m else _("I have no detonators on the rail.")]
    parts += [_("Failed to explode under the last train: {count}.", count=failed)] * bool(failed)
    parts += [_("The banner flag is up.")] * flagman.banner_up
    speak(world, flagman, sentences([*parts, _("I have {count} left.", count=len(flagman.pouch))]))


def come_in(world: World, flagman: Flagman) -> None:
    fog = world.state.fog
    show(world, flagman, None)
    del fog.flagmen[flagman.role]
    world.schedule(appointments.FLAGMAN, flagman.role, None)
    pouch = [*flagman.pouch, *flagman.on_its_way]
    speak(world, flagman, _("I am back, with {count} detonators unused.", count=len(pouch)))
    if office := fog.offices.get(StationId((flagman.answers_to or "").partition(".")[0])):
        for case in office.cases:
            case.count += pouch.count(case.lot)
        for turn in office.turns:
            if turn.back_ms is None and flagman.role.rpartition(".")[0] == turn.signal:
                turn.back_ms, turn.returned = world.state.now_ms, len(pouch)
