"""The Station Master's part: the visibility test object, and the men who are sent out with detonators."""

from signalling import words
from signalling.commands import arguments
from signalling.commands.detonator_store import draw, office_of, own_home
from signalling.commands.registry import Post, verb
from signalling.errors import Reason, Refusal
from signalling.fog import appointments, figures, flagmen, ground, particulars, rules
from signalling.fog.events import Ordered
from signalling.fog.records import Flagman, Job, Turn, Walk, fog_signalman, protector
from signalling.ids import Role
from signalling.rulebook import working
from signalling.state import Weather
from signalling.text import _


def _in_touch_with(post: Post, role: Role) -> Flagman:
    flagman = _out(post, role)
    if not flagmen.in_touch(post.world, flagman):
        raise Refusal(_("There is no answer on the walkie-talkie."))
    return flagman


def _out(post: Post, role: Role) -> Flagman:
    flagman = post.world.state.fog.flagmen.get(role)
    if flagman is None or flagman.answers_to != post.role:
        raise Refusal(_("You have nobody out there."))
    return flagman


def _distance_out_m(post: Post, at_m: int, sign: int) -> int:
    return (at_m - post.world.line.stations[post.station].at) * sign


@verb("sm", "look-out")
def look_out(post: Post) -> None:
    world, office = post.world, office_of(post)
    if not ground.fog_posts(world.line, post.station):
        raise Refusal(Reason(_("This station has no visibility test object."), rules.NONE_NEEDED))
    office.object_seen = world.state.weather is not Weather.FOG
    office.looked_ms, office.looked_for_this_train = world.state.now_ms, True
    post.did(
        _("Looked for the visibility test object, and saw it.")
        if office.object_seen
        else _("Looked for the visibility test object, and could not see it.")
    )


@verb("sm", "send-fogman SIGNAL [take=N] [lot=YEAR] [at=M] [apart=M]")
def send_fogman(post: Post, signal_name: str, *settings: str) -> None:
    world, signal = post.world, own_home(post, signal_name)
    given, role = arguments.options(settings, ("take", "lot", "at", "apart")), fog_signalman(signal.id)
    orders = particulars.fog_signals(world, given)
    if role in world.state.fog.flagmen:
        raise Refusal(_("A fog signalman is already out there."))
    pouch = draw(post, given, world.rules[figures.FOG_SIGNALMAN_STOCK], role, setting_out=True)
    name, base_m = words.element_name(world.line, signal.id), _distance_out_m(post, signal.at_m, signal.direction.sign)
    title, origin = _("Fog signalman, {signal}", signal=name), ground.foot_of(world.line, signal)
    flagman = Flagman(role, title, Job.FOG, post.role, origin, signal.direction, orders, pouch, Walk(base_m, base_m))
    flagman.base_m = base_m
    flagmen.set_out(world, flagman)
    office_of(post).turns.append(Turn(signal.id, world.state.now_ms, len(pouch)))
    world.schedule(appointments.LAPSE, role, world.state.now_ms + world.rules.ms(figures.UNHEARD_LAPSE_S))
    world.emit(Ordered(post.role, flagman))
    text = _("Sent a fog signalman to {signal} with {count} detonators of {year}, to lay them at {places} m.")
    post.did(text.fill(signal=name, count=len(pouch), year=pouch[0].made, places=flagmen.places(orders)))


@verb("sm", "direct-fogman SIGNAL [at=M] [apart=M]")
def direct_fogman(post: Post, signal_name: str, *settings: str) -> None:
    orders = particulars.fog_signals(post.world, arguments.options(settings, ("at", "apart")))
    flagman = _in_touch_with(post, fog_signalman(own_home(post, signal_name).id))
    flagman.orders, flagman.recalled, flagman.owes_word = orders, False, True
    post.world.emit(Ordered(post.role, flagman))
    post.did(_("{who}: told to lay the detonators at {places} m.", who=flagman.title, places=flagmen.places(orders)))


@verb("sm", "supply-fogman SIGNAL [take=N] [lot=YEAR]")
def supply_fogman(post: Post, signal_name: str, *settings: str) -> None:
    world, signal, given = post.world, own_home(post, signal_name), arguments.options(settings, ("take", "lot"))
    flagman = _out(post, fog_signalman(signal.id))
    more = draw(post, given, world.rules[figures.FOG_SIGNALMAN_STOCK], flagman.role, setting_out=False)
    flagman.on_its_way += more
    turn = office_of(post).latest_turn(signal.id)
    assert turn
    turn.issued += len(more)
    if "issued" in turn.entered:
        turn.entered["issued"] += len(more)
    world.wake(appointments.SUPPLY, flagman.role, flagmen.walking_ms(world, flagman.walk.to_m - flagman.base_m))
    post.did(_("{who}: sent {count} more detonators.", who=flagman.title, count=len(more)))


@verb("sm", "recall-fogman SIGNAL")
def recall_fogman(post: Post, signal_name: str) -> None:
    """With the walkie-talkie dead, word is taken to go by somebody who is passing."""
    flagman = _out(post, fog_signalman(own_home(post, signal_name).id))
    flagman.recalled = True
    post.did(_("{who}: recalled.", who=flagman.title))


@verb("sm", "protect OBSTRUCTION [single=M] [group=M] [count=N] [banner=M]")
def protect(post: Post, name: str, *settings: str) -> None:
    """Given again, it changes the orders of the man who has gone."""
    world, given = post.world, arguments.options(settings, ("single", "group", "count", "banner"))
    orders = particulars.protection(world, given, working.BROAD_GAUGE_PROTECTION)
    banner_m = particulars.metres(given["banner"]) if "banner" in given else None
    obstruction, role = world.state.fog.obstructions.get(name.lower()), protector(name.lower())
    if obstruction is None or obstruction.known_at != post.station:
        raise Refusal(_("No such obstruction has been reported to you."))
    if role in world.state.fog.flagmen:
        flagman = _in_touch_with(post, role)
    else:
        pouch = draw(post, {}, world.rules[figures.CASE_OF_DETONATORS], role, setting_out=True)
        spot, faces = obstruction.spot, obstruction.faces
        base_m = _distance_out_m(post, spot.at_m, faces.sign)
        flagman = Flagman(
            role, words.POINTSMAN, Job.OBSTRUCTION, post.role, spot, faces, [], pouch, Walk(base_m, base_m)
        )
        flagman.base_m = base_m
        flagmen.set_out(world, flagman)
    flagman.orders, flagman.banner_m, flagman.banner_up, flagman.owes_word = orders, banner_m, False, True
    world.emit(Ordered(post.role, flagman))
    text = _("Sent a pointsman to lay detonators {places} m short of {what}.")
    if banner_m is not None:
        text = _("Sent a pointsman with a banner flag, to lay detonators {places} m short of {what}.")
    post.did(text.fill(places=flagmen.places(orders), what=obstruction.what))
