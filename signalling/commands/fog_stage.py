"""Verbs that set the stage: the store, the walkie-talkie, detonators left down, obstructions and failed trains."""

from signalling import words
from signalling.commands import arguments
from signalling.commands.registry import STAGE, Post, verb
from signalling.errors import NotUnderstood, Refusal
from signalling.field.equipment import HandSignal
from signalling.fog import appointments, figures, flagmen, ground, stoppage
from signalling.fog.records import (
    YEAR,
    Case,
    CautionSignal,
    Detonator,
    Flagman,
    Job,
    Lot,
    Obstruction,
    Spot,
    Walk,
    protector,
)
from signalling.ids import Direction
from signalling.rulebook import working
from signalling.text import _

_OBSTRUCTIONS = {"tree": _("a fallen tree"), "boulder": _("a boulder"), "rail": _("a broken rail")}
_KEYMAN = _("Keyman")
_FARTHEST_M = 1_000_000
_MOST = 999


def _spot(post: Post, at: str, signal_name: str, where: str) -> tuple[Spot, Direction]:
    """On the road of a signal, and the direction of the trains that it faces."""
    arguments.choice(at, ("at",))
    signal = arguments.signal(post, signal_name)
    ((side, word),) = arguments.options([where], ("rear", "past")).items()
    beyond_m = arguments.whole_number(word, most=_FARTHEST_M) * (1 if side == "past" else -1)
    foot = ground.foot_of(post.world.line, signal)
    spot = Spot(foot.road, foot.at_m + beyond_m * signal.direction.sign)
    if ground.edge_at(post.world.line, spot) is None:
        raise Refusal(_("The rails do not reach that far."))
    if ground.under_a_train(post.world, spot):
        raise Refusal(_("A train is on the rails there."))
    return spot, signal.direction


@verb(STAGE, "stock STATION YEAR COUNT [extended=YEARS]")
def stock(post: Post, station_name: str, year: str, count: str, *settings: str) -> None:
    """Set what a station holds of one year's detonators."""
    office = post.world.state.fog.offices[arguments.choice(station_name, post.world.line.stations)]
    most = post.world.rules[figures.MOST_EXTENSIONS]
    extended = arguments.whole_number(arguments.options(settings, ("extended",)).get("extended", "0"), most=most)
    case = Case(Lot(arguments.whole_number(year, most=YEAR), extended), arguments.whole_number(count, most=_MOST))
    others = [each for each in office.cases if each.lot.made != case.lot.made]
    office.cases = sorted([*others, *([case] if case.count else [])], key=lambda each: each.lot.made)


@verb(STAGE, "walkie-talkie STATION working|dead")
def walkie_talkie(post: Post, station_name: str, condition: str) -> None:
    office = post.world.state.fog.offices[arguments.choice(station_name, post.world.line.stations)]
    office.radio_dead = arguments.choice(condition, ("working", "dead")) == "dead"


@verb(STAGE, "fog-devices notified|none")
def fog_devices(post: Post, word: str) -> None:
    post.world.state.fog.devices_notified = arguments.choice(word, ("notified", "none")) == "notified"


@verb(STAGE, "detonators COUNT at SIGNAL rear=M|past=M")
def detonators(post: Post, count: str, at: str, signal_name: str, where: str) -> None:
    """A group that somebody has left down. The place is that of the one which a train meets last."""
    world, number = post.world, arguments.whole_number(count, most=9)
    spot, direction = _spot(post, at, signal_name, where)
    step_m = world.rules[working.DETONATOR_SPACING_M] * direction.sign
    world.state.fog.detonators += [Detonator(Spot(spot.road, spot.at_m - step_m * each)) for each in range(number)]
    flagmen.alert_trains(world)


@verb(STAGE, "caution-signal at SIGNAL rear=M|past=M")
def caution_signal(post: Post, at: str, signal_name: str, where: str) -> None:
    """Somebody stands there, and shows proceed with caution to the trains that the signal faces."""
    post.world.state.fog.caution_signals.append(CautionSignal(*_spot(post, at, signal_name, where)))
    flagmen.alert_trains(post.world)


@verb(STAGE, "end-caution-signals")
def end_caution_signals(post: Post) -> None:
    post.world.state.fog.caution_signals.clear()
    flagmen.alert_trains(post.world)


@verb(STAGE, "obstruct tree|boulder|rail at SIGNAL rear=M|past=M [reported|protected|unnoticed]")
def obstruct(post: Post, kind: str, at: str, signal_name: str, where: str, how: str = "reported") -> None:
    """A keyman either reports it to the station ahead, or has already protected it."""
    world, fog, name = post.world, post.world.state.fog, arguments.choice(kind, _OBSTRUCTIONS)
    how, (spot, faces) = (
        arguments.choice(how, ("reported", "protected", "unnoticed")),
        _spot(post, at, signal_name, where),
    )
    block = ground.block_at(world.line, spot, faces)
    if name in fog.obstructions or protector(name) in fog.flagmen:
        raise Refusal(_("There is already {what} on the line.", what=_OBSTRUCTIONS[name]))
    if block is None:
        raise Refusal(_("That place is not in a block section."))
    fog.obstructions[name] = Obstruction(
        _OBSTRUCTIONS[name], spot, faces, block.receiver if how == "reported" else None
    )
    if how == "reported":
        text = _(
            "There is {what} at km {km}, in the way of {direction} trains. I cannot leave it. Please send "
            "somebody out with detonators and a banner flag."
        )
        text = text.fill(what=_OBSTRUCTIONS[name], km=ground.kilometre(spot), direction=words.DIRECTIONS[faces])
        world.say(block.receiver, _KEYMAN, text)
        world.wake(appointments.OBSTRUCTION, name, world.rules.ms(figures.START_PROTECTING_S))
    elif how == "protected":
        _protect_at_once(post, name)
    flagmen.alert_trains(world)


def _protect_at_once(post: Post, name: str) -> None:
    world, obstruction = post.world, post.world.state.fog.obstructions[name]
    orders = flagmen.pattern_m(world, *flagmen.by_the_book(world, working.BROAD_GAUGE_PROTECTION))
    post_m, pouch = orders[-1] + world.rules[figures.SAFETY_RADIUS_M], [Lot()] * len(orders)
    spot, faces = obstruction.spot, obstruction.faces
    keyman = Flagman(protector(name), _KEYMAN, Job.OBSTRUCTION, None, spot, faces, orders, pouch, Walk(post_m, post_m))
    keyman.shows, keyman.banner_m, keyman.banner_up = HandSignal.STOP, orders[0], True
    flagmen.set_out(world, keyman)
    world.state.fog.detonators += [Detonator(keyman.spot(at_m), Lot(), keyman.role) for at_m in orders]


@verb(STAGE, "unobstruct NAME")
def unobstruct(post: Post, word: str) -> None:
    """The gang that clears the line also takes up the banner flag and the detonators."""
    world, fog, name = post.world, post.world.state.fog, word.lower()
    if name not in fog.obstructions:
        raise NotUnderstood(_("There is no obstruction called {name}.", name=word))
    if station := fog.obstructions.pop(name).known_at:
        world.say(station, _KEYMAN, _("The line is clear again, and fit for trains. The protection is lifted."))
    if flagman := fog.flagmen.get(protector(name)):
        flagman.pouch += [each.lot for each in ground.laid_by(world, flagman)]
        fog.detonators = [each for each in fog.detonators if each.laid_by != flagman.role]
        flagman.recalled, flagman.banner_up = True, False
    flagmen.alert_trains(world)


@verb(STAGE, "disable TRAIN failure|accident")
def disable(post: Post, train_name: str, cause: str) -> None:
    """It brakes to a stand, and stays there until it is repaired. An accident also fouls the other line."""
    accident = arguments.choice(cause, ("failure", "accident")) == "accident"
    stoppage.disable(post.world, arguments.train(post, train_name), accident=accident)
