"""The Loco Pilot's part, and that of a Guard or fog signalman whose role a person has taken."""

from signalling import words
from signalling.commands import arguments
from signalling.commands.registry import Post, verb
from signalling.errors import Refusal
from signalling.field import survey
from signalling.field.equipment import HandSignal
from signalling.fog import flagmen, ground, particulars, stoppage
from signalling.fog.events import Ordered
from signalling.fog.records import Flagman, Job, assistant
from signalling.staff import crew
from signalling.text import _


@verb("lp", "flasher on|off")
def flasher(post: Post, position: str) -> None:
    train, lit = arguments.train(post, post.train), arguments.choice(position, ("on", "off")) == "on"
    post.world.state.fog.footplate(train.id).flasher = lit
    post.did(_("Switched the flasher light on.") if lit else _("Switched the flasher light off."))


@verb("lp", "protect own|adjacent [single=M] [group=M] [count=N]")
def protect(post: Post, which: str, *settings: str) -> None:
    """Send the assistant forward with detonators."""
    world, train = post.world, arguments.train(post, post.train)
    job = arguments.choice(which, (Job.OWN_LINE, Job.ADJACENT_LINE))
    given = arguments.options(settings, ("single", "group", "count"))
    orders = particulars.protection(world, given, stoppage.protection_in_front(world, train, job))
    origin = ground.ends_of(world, train)[0] if job is Job.OWN_LINE else ground.alongside(world, train)
    if train.stood_since_ms is None:
        raise Refusal(_("{train} must first come to a stand.", train=train.number))
    if origin is None:
        raise Refusal(_("There is no adjacent line of a block section here."))
    flagman = world.state.fog.flagmen.get(assistant(train.id))
    if flagman is None or flagman.job is not job:
        flagman = stoppage.send_assistant(world, train, job, origin, orders)
    flagman.orders, flagman.recalled, flagman.owes_word = orders, False, True
    world.state.fog.footplate(train.id)
    world.emit(Ordered(post.role, flagman))
    text = _("Sent the assistant forward to lay detonators on our own line at {places} m.")
    if job is Job.ADJACENT_LINE:
        text = _("Sent the assistant forward to lay detonators on the adjacent line at {places} m.")
    post.did(text.fill(places=flagmen.places(orders)))


@verb("lp", "report-detonators")
def report_detonators(post: Post) -> None:
    world, train = post.world, arguments.train(post, post.train)
    footplate, ahead = world.state.fog.footplates.get(train.id), survey.next_worked_signal(world, train)
    if footplate is None or not footplate.bangs_m:
        raise Refusal(_("The train has exploded no detonator."))
    footplate.owes_report, footplate.reported = False, True
    text = _("We exploded {count} detonators at km {km}.", km=f"{abs(footplate.bangs_m[0]) / 1000:.1f}")
    text = text.fill(count=len(footplate.bangs_m))
    if ahead:
        crew.tell_station(world, train, ahead.station, text)
        flagmen.tell_crew(world, train.id, words.station_master_of(world.line, ahead.station), _("Noted."))
    post.did(_("Reported to the next station: {text}", text=text))


def _self(post: Post, *, standing: bool = True) -> Flagman:
    flagman = post.world.state.fog.flagmen.get(post.role)
    if flagman is None:
        raise Refusal(_("You have not been sent out with detonators."))
    if standing and flagman.walk.until_ms > post.world.state.now_ms:
        raise Refusal(_("You are still walking."))
    return flagman


@verb("guard", "walk METRES")
@verb("fogman", "walk METRES")
def walk(post: Post, word: str) -> None:
    """To that distance from the signal, or from the tail of the train."""
    to_m = particulars.metres(word)
    flagmen.walk(post.world, _self(post, standing=False), to_m)
    post.did(_("Set off for a point {metres} m out.", metres=to_m))


@verb("guard", "lay")
@verb("fogman", "lay")
def lay(post: Post) -> None:
    flagmen.lay(post.world, flagman := _self(post))
    post.did(_("Laid a detonator {metres} m out.", metres=flagman.walk.to_m))


@verb("guard", "lift")
@verb("fogman", "lift")
def lift(post: Post) -> None:
    flagmen.lift(post.world, flagman := _self(post))
    post.did(_("Picked up the detonator {metres} m out.", metres=flagman.walk.to_m))


@verb("guard", "hand-signal stop|proceed|none")
@verb("fogman", "hand-signal stop|proceed|none")
def hand_signal(post: Post, word: str) -> None:
    chosen = arguments.choice(word, ("stop", "proceed", "none"))
    signal = None if chosen == "none" else HandSignal(chosen)
    flagmen.show(post.world, _self(post, standing=False), signal)
    post.did(_("Showed {shows}.", shows=words.HAND_SIGNALS[signal]) if signal else _("Put the hand signal away."))


@verb("guard", "tell")
@verb("fogman", "tell")
def tell(post: Post) -> None:
    flagmen.report(post.world, _self(post, standing=False))
    post.did(_("Said where the detonators lie."))


@verb("guard", "come-in")
@verb("fogman", "come-in")
def come_in(post: Post) -> None:
    """Walk back. Whatever has not been lifted stays on the rails."""
    flagman = _self(post, standing=False)
    flagman.coming_in = True
    flagmen.walk(post.world, flagman, flagman.base_m)
    post.did(_("Started back."))
