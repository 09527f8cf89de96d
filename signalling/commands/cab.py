"""The Loco Pilot's controls, and the Guard's."""

from signalling.commands import arguments
from signalling.commands.registry import Post, verb
from signalling.errors import Refusal
from signalling.field import marshalling, running
from signalling.field.stock import KMH
from signalling.field.train import Train
from signalling.staff import crew, loco_pilot
from signalling.text import _

MAX_KMH = 200


def _own_train(post: Post) -> Train:
    train = arguments.train(post, post.train)
    if train.wrecked:
        raise Refusal(_("The train has been in an accident and cannot move."))
    if not train.hauled:
        raise Refusal(_("{train} cannot move by itself.", train=train.number))
    return train


@verb("lp", "drive KMH")
def drive(post: Post, speed: str) -> None:
    kmh, train = arguments.number(speed, most=MAX_KMH), _own_train(post)
    train.wanted_speed, train.wanted_brake = kmh * KMH, None
    post.did(_("Drove at {speed} km/h.", speed=f"{kmh:g}") if kmh else _("Applied the brake."))
    loco_pilot.take_turn(post.world, train.id)


@verb("lp", "reverse")
def reverse(post: Post) -> None:
    train = _own_train(post)
    if train.stood_since_ms is None:
        raise Refusal(_("{train} must first come to a stand.", train=train.number))
    marshalling.reverse(post.world, train)
    running.note_stand(post.world, train)
    post.did(_("Reversed."))


@verb("lp", "whistle CODE")
def whistle(post: Post, code: str) -> None:
    """``long``, ``short``, ``continuous``, or several of the first two joined by hyphens."""
    sounds = [arguments.choice(sound, ("long", "short", "continuous")) for sound in code.split("-")]
    crew.whistle(post.world, _own_train(post), sounds)


@verb("lp", "exchange-signals")
def exchange_signals(post: Post) -> None:
    crew.exchange_signals(post.world, _own_train(post))


@verb("guard", "exchange-signals")
def answer_signals(post: Post) -> None:
    crew.guard_answers(post.world, _own_train(post))


@verb("lp", "telephone")
def telephone(post: Post) -> None:
    crew.telephone(post.world, _own_train(post))


@verb("lp", "close-gate")
def close_gate(post: Post) -> None:
    crew.close_gate(post.world, _own_train(post))
