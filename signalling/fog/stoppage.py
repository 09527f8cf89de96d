"""A train that cannot go on, and the sending out of its crew."""

from signalling.field.train import Train
from signalling.fog import appointments, figures, flagmen, ground
from signalling.fog.records import Flagman, Job, Lot, Obstruction, Spot, Stoppage, Walk, assistant, guard
from signalling.ids import Direction, Role, loco_pilot
from signalling.rulebook import whistles, working
from signalling.rulebook.working import Protection
from signalling.text import Text, _
from signalling.world import World

GUARD = _("Guard")
ASSISTANT = _("Assistant Loco Pilot")


def of(world: World, train: Train) -> Stoppage | None:
    footplate = world.state.fog.footplates.get(train.id)
    return footplate.stoppage if footplate else None


def men_out(world: World, train: Train) -> list[Flagman]:
    return [each for each in world.state.fog.flagmen.values() if each.answers_to == loco_pilot(train.id)]


def disable(world: World, train: Train, *, accident: bool) -> None:
    world.state.fog.footplate(train.id).stoppage = Stoppage(accident)
    text = _("The engine has shut down and the brakes are going on. I cannot get it to start again.")
    if accident:
        text = _("The brake pressure has gone. I can see dust behind: I think that a vehicle is off the rails.")
    flagmen.tell_crew(world, train.id, ASSISTANT, text)
    flagmen.alert_trains(world)
    if train.stood_since_ms is not None:
        begin(world, train)


def begin(world: World, train: Train) -> None:
    """It has come to a stand."""
    if (stoppage := of(world, train)) is None or stoppage.begun or stoppage.over:
        return
    stoppage.begun = True
    world.wake(appointments.PROTECTION, train.id, world.rules.ms(figures.START_PROTECTING_S))
    if stoppage.accident and (spot := ground.alongside(world, train)):
        world.state.fog.obstructions[train.id] = Obstruction(_("a derailed vehicle"), spot, train.direction.opposite)


def mend(world: World, train: Train) -> None:
    if stoppage := of(world, train):
        stoppage.over = True
        world.state.fog.obstructions.pop(train.id, None)
        flagmen.tell_crew(world, train.id, ASSISTANT, _("It has been put right. The train is fit to go on."))
        flagmen.alert_trains(world)


def hear_whistle(world: World, train: Train, code: str) -> None:
    stoppage = of(world, train)
    if stoppage is None or stoppage.over:
        if code == whistles.CONTINUOUS:
            recall(world, train)
    elif code == whistles.PROTECT_IN_REAR:
        stoppage.guard_called = True
    elif code == whistles.ONE_LONG and stoppage.guard_called:
        stoppage.guard_acknowledged = True


def recall(world: World, train: Train) -> None:
    for flagman in men_out(world, train):
        if not flagman.recalled:
            flagman.recalled = True
            if world.is_automatic(flagman.role):
                flagmen.speak(world, flagman, _("I am coming in. I shall pick up the single detonator on my way."))


def send_guard_if_called(world: World, train: Train) -> None:
    """A Guard who is called while the train is still moving gets down when it stops."""
    stoppage = of(world, train)
    wanted = stoppage and stoppage.begun and stoppage.guard_called and not stoppage.over
    if wanted and guard(train.id) not in world.state.fog.flagmen:
        orders = flagmen.pattern_m(world, *flagmen.by_the_book(world, _protection_in_rear(world, train)))
        tail = ground.ends_of(world, train)[1]
        flagman = _send(world, train, guard(train.id), GUARD, Job.OWN_LINE, tail, train.direction, orders)
        if world.is_automatic(flagman.role):
            flagmen.speak(world, flagman, _("I am showing you my danger signal, and going back to protect the rear."))


def send_assistant(world: World, train: Train, job: Job, origin: Spot, orders: list[int]) -> Flagman:
    return _send(world, train, assistant(train.id), ASSISTANT, job, origin, train.direction.opposite, orders)


def _protection_in_rear(world: World, train: Train) -> Protection:
    block = ground.section_of(world, train)
    automatic = block is not None and block.instrument.automatic
    return figures.AUTOMATIC_BLOCK_PROTECTION if automatic else working.BROAD_GAUGE_PROTECTION


def protection_in_front(world: World, train: Train, job: Job) -> Protection:
    """SR 9.10.3 and 9.10.4: the adjacent line, and the front on a single line, always get the full distances."""
    block = ground.section_of(world, train)
    in_full = job is Job.ADJACENT_LINE or block is None or block.instrument.single_line
    return working.BROAD_GAUGE_PROTECTION if in_full else _protection_in_rear(world, train)


def _send(
    world: World, train: Train, role: Role, title: Text, job: Job, origin: Spot, warns: Direction, orders: list[int]
) -> Flagman:
    pouch = [Lot()] * world.rules[figures.CASE_OF_DETONATORS]
    flagman = Flagman(role, title, job, loco_pilot(train.id), origin, warns, orders, pouch, Walk(0, 0))
    flagmen.set_out(world, flagman)
    return flagman
