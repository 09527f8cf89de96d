"""What a scenario makes happen in the course of a run: a fault, a train, or somebody else's mistake."""

from signalling.assessor.goals import holds
from signalling.commands import perform
from signalling.errors import NotUnderstood, Refusal
from signalling.world import World

AGENDA = "trigger"


def watch(world: World) -> None:
    for number, trigger in enumerate(world.state.brief.triggers if world.state.brief else ()):
        if not trigger.armed and (trigger.condition is None or holds(world, trigger.condition)):
            trigger.armed = True
            world.schedule(AGENDA, str(number), world.state.now_ms + max(trigger.after_ms, 1))


def fire(world: World, number: str) -> None:
    """What the trainee has done may stand in the way of a command. The run then goes on without the rest."""
    assert world.state.brief
    trigger = world.state.brief.triggers[int(number)]
    try:
        for command in trigger.commands:
            perform(world, command, automatic=True)
    except (NotUnderstood, Refusal) as error:
        trigger.failure = error.text
