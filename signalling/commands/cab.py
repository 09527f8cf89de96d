"""The Loco Pilot's controls, and the Guard's."""

from signalling.commands import arguments
from signalling.commands.registry import STAGE, Post, verb
from signalling.errors import NotUnderstood, Refusal
from signalling.field import marshalling, running
from signalling.field.cab import EMERGENCY, TOP_NOTCH, Handles
from signalling.field.stock import KMH
from signalling.field.train import Train
from signalling.staff import crew, crew_at_gate, guard, loco_pilot, papers_in_cab
from signalling.text import _

MAX_KMH = 200
_MOST_BLASTS = 16
_OVER_TOP_SPEED = 1.2
"""An assumption: under power a train levels off at this multiple of the speed for which it is fit."""


def _own_train(post: Post) -> Train:
    train = arguments.train(post, post.train)
    if train.wrecked:
        raise Refusal(_("The train has been in an accident and cannot move."))
    if not train.hauled:
        raise Refusal(_("{train} cannot move by itself.", train=train.number))
    return train


def _set(post: Post, train: Train, handles: Handles | None, kmh: float) -> None:
    train.cab.handles, train.wanted_speed, train.wanted_brake = handles, kmh * KMH, None
    loco_pilot.take_turn(post.world, train.id)


@verb("lp", "drive KMH")
def drive(post: Post, speed: str) -> None:
    kmh, train = arguments.number(speed, most=MAX_KMH), _own_train(post)
    post.did(_("Drove at {speed} km/h.", speed=f"{kmh:g}") if kmh else _("Applied the brake."))
    _set(post, train, None, kmh)


@verb("lp", "power 0-4")
def power(post: Post, word: str) -> None:
    """Taking power releases the brake. Shutting off leaves it as it is."""
    notch, train = arguments.whole_number(word, most=TOP_NOTCH), _own_train(post)
    braking = train.cab.handles.brake if train.cab.handles and not notch else 0
    post.did(_("Took power notch {notch}.", notch=notch) if notch else _("Shut off power."))
    _set(post, train, Handles(notch, braking), train.stock.top_kmh * _OVER_TOP_SPEED if notch else 0)


@verb("lp", "brake 0-4")
def brake(post: Post, word: str) -> None:
    """The brake cuts off power. Releasing it leaves the power as it is."""
    step, train = arguments.whole_number(word, most=EMERGENCY), _own_train(post)
    notch = train.cab.handles.power if train.cab.handles and not step else 0
    texts = {0: _("Released the brake."), EMERGENCY: _("Made an emergency application of the brake.")}
    post.did(texts.get(step, _("Applied the brake, step {step}.", step=step)))
    _set(post, train, Handles(notch, step), train.stock.top_kmh * _OVER_TOP_SPEED if notch else 0)


@verb("lp", "reverse")
def reverse(post: Post) -> None:
    train = _own_train(post)
    if train.stood_since_ms is None:
        raise Refusal(_("{train} must first come to a stand.", train=train.number))
    marshalling.reverse(post.world, train)
    running.note_stand(post.world, train)
    post.did(_("Reversed."))


@verb("lp", "whistle CODE")
def whistle(post: Post, word: str) -> None:
    """``long``, ``short``, ``continuous``, or several of them joined by hyphens."""
    blasts = [arguments.choice(blast, ("long", "short", "continuous")) for blast in word.split("-")]
    if len(blasts) > _MOST_BLASTS:
        raise NotUnderstood(_("A whistle code has at most {limit} blasts.", limit=_MOST_BLASTS))
    train, code = _own_train(post), "-".join(blasts)
    crew.whistle(post.world, train, code)
    guard.hear_whistle(post.world, train, code)
    post.world.wake(running.AGENDA, train.id, 1)


@verb("lp", "exchange-signals")
def exchange_signals(post: Post) -> None:
    guard.call_for_signal(post.world, _own_train(post))


@verb("guard", "exchange-signals")
def answer_signals(post: Post) -> None:
    train = _own_train(post)
    guard.answer(post.world, train)
    post.did(_("Exchanged signals with the Loco Pilot."))
    post.world.wake(running.AGENDA, train.id, 1)


@verb("guard", "show-stop")
def show_stop(post: Post) -> None:
    guard.show_stop(post.world, _own_train(post))


@verb("lp", "telephone")
def telephone(post: Post) -> None:
    crew.telephone(post.world, _own_train(post))


@verb("lp", "close-gate")
def close_gate(post: Post) -> None:
    crew_at_gate.close(post.world, _own_train(post))


@verb("lp", "open-gate")
def open_gate(post: Post) -> None:
    crew_at_gate.reopen(post.world, _own_train(post))


@verb("lp", "report")
def report(post: Post) -> None:
    crew.report(post.world, _own_train(post))


@verb("lp", "accept")
def accept(post: Post) -> None:
    """Sign for the paper that has been longest in hand."""
    papers_in_cab.answer_next(post.world, _own_train(post), accept=True)


@verb("lp", "refuse")
def refuse(post: Post) -> None:
    papers_in_cab.answer_next(post.world, _own_train(post), accept=False)


@verb(STAGE, "fog-safe-device TRAIN working|none")
def fog_safe_device(post: Post, train_name: str, condition: str) -> None:
    train, working = arguments.train(post, train_name), arguments.choice(condition, ("working", "none")) == "working"
    if train.fog_safe_device and not working:
        crew.hear(post.world, train, crew_at_gate.ASSISTANT, _("The screen of the fog safe device has gone blank."))
    train.fog_safe_device = working
    post.world.wake(running.AGENDA, train.id, 1)
