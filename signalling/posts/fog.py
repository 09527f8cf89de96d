"""The Station Master's page on fog and detonators. It holds what was seen, said and written, and not the weather."""

from typing import Any

from signalling import words
from signalling.fog import figures, ground
from signalling.fog.records import YEAR, Turn, fog_signalman
from signalling.ids import StationId
from signalling.text import Text, _
from signalling.world import World

View = dict[str, Any]


def view(world: World, station: StationId) -> View:
    line, fog = world.line, world.state.fog
    office = fog.offices[station]
    homes = [section.inward(station).first_stop_signal for section in line.sections_at[station]]
    return {
        "year": YEAR,
        "notices": _notices(world, station),
        "has_test_object": bool(ground.fog_posts(line, station)),
        "last_look": None if office.looked_ms is None else {"at_ms": office.looked_ms, "seen": office.object_seen},
        "approaches": [
            {"signal": home, "title": words.element_name(line, home), "out": fog_signalman(home) in fog.flagmen}
            for home in homes
        ],
        "cases": [
            {"made": case.lot.made, "extended": case.lot.extended, "count": case.count, "withdrawn": case.withdrawn}
            for case in office.cases
        ],
        "turns": [_turn(world, turn, latest=turn is office.latest_turn(turn.signal)) for turn in office.turns],
        "obstructions": [
            {"name": name, "title": _("{what} at km {km}", what=each.what, km=ground.kilometre(each.spot))}
            for name, each in fog.obstructions.items()
            if each.known_at == station
        ],
    }


def _notices(world: World, station: StationId) -> list[Text]:
    """What the Station Working Rules and the Division's circulars say, and what is plain in the office."""
    fog, metres = world.state.fog, world.rules[figures.TEST_OBJECT_M]
    test_object = _("The visibility test object is a post {metres} m from the office door.", metres=metres)
    notices = [test_object] if ground.fog_posts(world.line, station) else []
    notices += [_("Divisional notice: every engine on this section carries a fog safe device.")] * fog.devices_notified
    return notices + [_("The walkie-talkie is out of order.")] * fog.offices[station].radio_dead


def _turn(world: World, turn: Turn, *, latest: bool) -> View:
    return {
        "signal": turn.signal,
        "title": words.element_name(world.line, turn.signal),
        "sent_ms": turn.sent_ms,
        "back_ms": turn.back_ms,
        "used": dict(turn.used),
        "entered": dict(turn.entered),
        "open": latest,
    }
