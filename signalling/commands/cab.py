"""The Loco Pilot's controls."""

from signalling.commands import arguments
from signalling.commands.registry import Post, verb
from signalling.errors import Refusal
from signalling.field.stock import KMH
from signalling.staff import loco_pilot
from signalling.text import _

MAX_KMH = 200


@verb("lp", "drive KMH")
def drive(post: Post, speed: str) -> None:
    kmh, train = arguments.number(speed, most=MAX_KMH), arguments.train(post, post.train)
    if train.wrecked:
        raise Refusal(_("The train has been in an accident and cannot move."))
    train.wanted_speed, train.wanted_brake = kmh * KMH, None
    post.did(_("Drove at {speed} km/h.", speed=f"{kmh:g}") if kmh else _("Applied the brake."))
    loco_pilot.take_turn(post.world, train.id)
