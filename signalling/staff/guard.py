"""The Guard: signals exchanged with the engine, the Stop signal to the rear, and the watch kept on the Loco Pilot."""

from signalling.errors import Refusal
from signalling.events import Acted
from signalling.field import limits, running, survey
from signalling.field.train import Train
from signalling.ids import Role, panel_name
from signalling.rulebook import whistles
from signalling.staff import crew, crew_at_gate
from signalling.text import _
from signalling.world import World

EXCHANGE_MS = 5000
GUARD = _("Guard")
_ANSWERS = {
    whistles.GUARD_TO_BRAKE: _("I am putting my brake on."),
    whistles.GUARD_TO_ENGINE: _("I am coming to the engine."),
}


def role_of(train: Train) -> Role:
    return Role(f"{train.id}.guard")


def call_for_signal(world: World, train: Train) -> None:
    if train.stood_since_ms is None or train.stood_at is None:
        crew.did(world, train, _("Signalled to the Guard."))
        return
    train.stand.guard_called_after_ms, train.stand.exchanged_ms = survey.stood_ms(world, train), None
    train.stand.guard_due_ms = world.state.now_ms + EXCHANGE_MS
    crew.log(world, train, _("Loco Pilot, {train}", train=train.number), _("Guard, your signal please."), own=True)
    crew.did(world, train, _("Signalled to the Guard."))
    world.wake(running.AGENDA, train.id, EXCHANGE_MS)


def answer(world: World, train: Train) -> None:
    if train.stand.guard_due_ms is None:
        raise Refusal(_("The Loco Pilot has not called for your signal."))
    train.stand.exchanged_ms, train.stand.guard_due_ms = world.state.now_ms, None
    crew.hear(world, train, GUARD, _("All right behind. I am showing you green."))


def show_stop(world: World, train: Train) -> None:
    if train.stood_since_ms is None:
        raise Refusal(_("{train} must first come to a stand.", train=train.number))
    train.stand.stop_shown = True
    world.emit(Acted(role_of(train), _("Showed a Stop hand signal to the rear.")))


def hear_whistle(world: World, train: Train, code: str) -> None:
    if code == whistles.CALL_FOR_GUARDS_SIGNAL:
        call_for_signal(world, train)
    elif code in _ANSWERS and world.is_automatic(role_of(train)):
        crew.hear(world, train, GUARD, _ANSWERS[code])
        if code == whistles.GUARD_TO_BRAKE:
            train.wanted_speed, train.wanted_brake, train.cab.handles = 0.0, None, None


def attend(world: World, train: Train) -> None:
    """What the automatic Guard does at this moment."""
    stand = train.stand
    stand.stop_shown |= train.stood_at is not None
    if stand.guard_due_ms is not None and stand.guard_due_ms <= world.state.now_ms:
        answer(world, train)
    gate = crew_at_gate.left_closed(world, train)
    if gate and crew_at_gate.tail_past_m(world, train, gate) > 0 and train.cab.guard_spoke_of != gate.id:
        train.cab.guard_spoke_of = gate.id
        crew.hear(world, train, GUARD, _("The last vehicle is clear of gate {gate}.", gate=panel_name(gate.id)))
    elif _too_fast(world, train) and train.cab.guard_spoke_of != train.passed_at_on:
        train.cab.guard_spoke_of = train.passed_at_on
        crew.hear(world, train, GUARD, _("We passed that signal at ON, and you are going too fast. Slow down."))


def _too_fast(world: World, train: Train) -> bool:
    """SR 9.02.4: the Guard watches that the rules are kept beyond an automatic signal at ON."""
    limit = limits.past_signal(world, train) if train.passed_at_on and train.passed_under.by_waiting else None
    return limit is not None and round(survey.speed_kmh(world, train)) > limit.kmh
