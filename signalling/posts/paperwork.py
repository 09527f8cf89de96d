"""The books on a Station Master's desk. Every form and job is offered, right or wrong, with its own wording."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from signalling import words
from signalling.desk import Errand, Form, Paper, Task
from signalling.ids import SignalId, StationId, panel_name
from signalling.papers import wording
from signalling.papers.books import BOOKS, LABELS, Blank
from signalling.plan.line import Line
from signalling.posts import desk_jobs
from signalling.staff.approaches import approach_signals
from signalling.text import Text, _
from signalling.world import World

View = dict[str, Any]

_SPEEDS_KMH = (8, 10, 15, 25, 30, 45, 60)
_ERRANDS = {
    Task.CLAMP: _("A pointsman is going to clamp points {name}."),
    Task.UNCLAMP: _("A pointsman is going to take the clamp off points {name}."),
    Task.DELIVER: _("A pointsman is taking a form to the train at {name}."),
    Task.HAND_SIGNAL: _("A pointsman has orders about hand signals at {name}."),
    Task.COVER: _("A pointsman is going to cover {name}."),
    Task.INSPECT: _("You are walking track {name}."),
    Task.FLAG: _("A pointsman is going to show Stop on track {name}."),
    Task.MEMO: _("A pointsman is taking a memo to the train at {name}."),
    Task.MAINTAIN: _("The maintainer is working on {name}."),
    Task.RELIGHT: _("A pointsman is going to light the lamp of {name}."),
    Task.SECURE_ARM: _("A pointsman is going to secure the arm of {name} at ON."),
    Task.TEST: _("You are testing {name} with the maintainer."),
}


def view(world: World, station: StationId) -> View:
    desk = world.state.desks[station]
    return {
        "forms": _books(world.line, station),
        "papers": [_counterfoil(world, paper) for paper in world.state.papers if paper.station == station],
        "errands": [{"element": each.element, "text": _errand(each), "due_ms": each.due_ms} for each in desk.errands],
        "register": [
            {
                "at_ms": at_ms,
                "element": name,
                "title": words.element_name(world.line, name),
                "rectified_ms": next((ms for ms, each in desk.rectified if each == name and ms >= at_ms), None),
            }
            for at_ms, name in desk.register
        ],
        "notices": desk_jobs.notices(world, station),
        "gear_jobs": desk_jobs.for_gear(world.line, station),
        "memos": desk_jobs.memos(world, station),
    }


def as_written(world: World, paper: Paper) -> View:
    """For whoever holds it."""
    return {"form": paper.form, "colour": BOOKS[paper.form].colour, "lines": wording.read(world, paper)}


def _counterfoil(world: World, paper: Paper) -> View:
    if paper.refused or paper.accepted:
        fate = _("Refused") if paper.refused else _("Signed for")
    elif paper.delivered_ms is None:
        fate = _("Brought back") if paper.used else _("On its way")
    else:
        fate = _("Being read")
    signal = wording.signal_name(world.line, paper.signal, paper.station)
    return {"serial": paper.serial, "issued_ms": paper.issued_ms, "signal": signal, "fate": fate, "form": paper.form}


def _errand(errand: Errand) -> Text:
    own_clamp = errand.task is Task.CLAMP and errand.in_person
    text = _("You are going to inspect and clamp points {name}.") if own_clamp else _ERRANDS[errand.task]
    return text.fill(name=panel_name(errand.element))


@lru_cache(maxsize=64)
def _books(line: Line, station: StationId) -> View:
    """A blank with no choices takes a number. Its ``key`` and value go into ``issue``."""
    signals = list(_signals(line, station))
    roads: dict[str, Text] = {}
    for signal in signals:
        roads |= {key: roads.get(key, name) for key, name in wording.reception_lines(line, signal).items()}
    neighbours = (section.other(station) for section in line.sections_at[station])
    speeds = {"none": None, "stop": 0, **{str(kmh): kmh for kmh in _SPEEDS_KMH}}
    choices = {
        Blank.LINE: _choices({key: _line_name(key, name) for key, name in roads.items()}),
        Blank.TO: _choices({each: words.station_name(line, each) for each in neighbours}),
        Blank.PRIVATE_NUMBER: None,
        Blank.SPEED: _choices({key: wording.restriction(kmh) for key, kmh in speeds.items()}),
    }
    books = [
        {
            "number": form,
            "title": book.title,
            "colour": book.colour,
            "blanks": [{"key": blank, "label": LABELS[blank], "choices": choices[blank]} for blank in book.blanks],
            "print": wording.small_print(line.rules, form),
        }
        for form in Form
        for book in [BOOKS[form]]
    ]
    return {"signals": _choices({name: wording.signal_name(line, name, station) for name in signals}), "books": books}


def _line_name(key: str, name: Text) -> Text:
    """One choice serves both directions, so it cannot say Up or Down."""
    return {"main": _("Main line"), "loop": _("Loop"), "loop2": _("Second loop")}.get(key, name)


def _choices(titles: dict[Any, Any]) -> list[View]:
    return [{"id": key, "title": title} for key, title in titles.items()]


def _signals(line: Line, station: StationId) -> Iterator[SignalId]:
    """The station's own stop signals and shunt signals, and the approach signals of each station ahead."""
    own = (signal for signal in line.graph.signals.values() if signal.station == station)
    yield from (signal.id for signal in own if not signal.permissive and not signal.under)
    for section in line.sections_at[station]:
        yield from (signal.id for signal in approach_signals(line, section.outward(station).first_stop_signal))
