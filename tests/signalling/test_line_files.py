"""A bad line file gets every error, each with its line and element."""

import pytest

from signalling.files import FileProblems
from signalling.plan.reader import read_line
from signalling.simulation import Simulation
from tests.signalling.essentials import check_essentials
from tests.signalling.small_line import small_line

GOOD = small_line()


def problems(source):
    with pytest.raises(FileProblems) as raised:
        read_line(source)
    return [(each.line, each.element, str(each.message)) for each in raised.value.problems]


def line_of(text):
    return GOOD[: GOOD.index(text)].count("\n") + 1


@pytest.mark.parametrize(
    ("good", "bad", "element", "cause"),
    [
        ("format: 1", "format: 99", "format", "newer release"),
        ("speed_kmh: 100", "speed_kmh: fast", "speed_kmh", "whole number"),
        ("kind: home", "kind: hom", "signals.S1", "should be"),
        ("id: S1, kind", "id: S1, colour: red, kind", "signals.S1", "colour"),
        ("road: main, at: 800", "at: 800", "signals.D", "'road' is missing"),
        ("road: main, at: 800", "road: mian, at: 800", "signals.D", "no road called mian"),
        ("road: main, at: 800", "road: main, at: 9000", "signals.D", "outside road main"),
        ("road: main, at: 800", "road: main, at: 5000", "signals.D", "ahead of this distant"),
        ("road: main, at: 1800", "road: main, at: 1750", "signals.S1", "track circuit that starts at its post"),
        ("home, direction: up", "home, direction: down", "signals.S1", "faces against"),
        ("id: S5", "id: s3", "signals.s3", "used twice"),
        ("from: 2200, to: 3000", "from: 2100, to: 3000", "tracks.MT", "overlaps"),
        ("from: 2200, to: 3000", "from: 3000, to: 2200", "tracks.MT", "less than"),
        (", ends: sand-hump", "", "roads.loop", "Say how it ends"),
        ("title: A", "\ttitle: A", "", "tab"),
    ],
)
def test_an_error_names_its_line_its_element_and_its_cause(good, bad, element, cause):
    found = problems(GOOD.replace(good, bad, 1))
    assert [each for each in found if each[0] == line_of(good) and element in each[1] and cause in each[2]], found


@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        ("from: {road: loop, at: 3040}, to: {road: loop, at: 3090}", "back onto itself"),
        ("from: {road: loop, at: 3040}, to: {road: main, at: 3040}", "different chainages"),
        ("from: {road: main, at: 3040}, to: {road: loop, at: 3100}", "wrong side"),
        ("from: {road: siding, at: 2820}, to: {road: main, at: 2890}", "cross road loop"),
        ("from: {road: loop, at: 3040}, to: {road: main, at: 5000}", "no track circuit"),
        ("from: {road: main, at: 2000}, to: {road: loop, at: 2300}", "same place"),
    ],
)
def test_a_wrongly_joined_crossover_is_refused(bad, cause):
    """Pitfall 3."""
    good = "from: {road: loop, at: 3040}, to: {road: main, at: 3110}"
    found = problems(GOOD.replace(good, bad))
    assert [each for each in found if each[:2] == (line_of(good), "stations.X.points.102") and cause in each[2]], found


def test_any_crossover_that_is_accepted_can_be_worked_safely(play):
    """Pitfall 3, for an extra crossover between every two of these places."""
    places = [("main", at) for at in (1900, 2200, 2600, 3020, 3200)] + [("loop", at) for at in (2080, 2500, 2950, 3070)]
    accepted = 0
    for one, other in ((one, other) for one in places for other in places if one < other):
        ends = "from: {{road: {}, at: {}}}, to: {{road: {}, at: {}}}".format(*one, *other)
        try:
            line = read_line(GOOD.replace("    tracks:", f"      - {{id: 199, {ends}}}\n    tracks:"))
        except FileProblems:
            continue
        accepted += 1
        for route in line.routes.values():
            play.player.simulation = Simulation.start(line)
            play(f"X.sm route {route.signal} {route.id}", "wait 10")
            assert play.show(route.signal).aspect != "red", (ends, route.id)
            check_essentials(play.simulation)
            play(f"train T1 at {route.signal} rear=20 kind=light-engine", "wait 600")
            assert play.incidents == [], (ends, route.id)
    assert accepted >= 10


@pytest.mark.parametrize(
    "edits", [("at: 800", "at: 2600", "to: 4500"), ("road: loop, at: 3000", "road: main, at: 800")]
)
def test_all_the_errors_of_a_file_are_given_at_once(edits):
    source = GOOD
    for good in edits:
        source = source.replace(good, good.replace(": ", ": x", 1), 1)
    assert [line for line, _element, _cause in problems(source)] == sorted(map(line_of, edits))


@pytest.mark.parametrize(
    "source",
    ["", "[]", "just words", "a: [", "a: &x 1\nb: *x", "[" * 5000, b"\x89PNG\r\n\x1a\n\0"],
    ids=lambda source: repr(source[:12]),
)
def test_a_file_that_is_no_line_file_gets_a_message_with_a_line(source):
    assert problems(source)[0][0] >= 1


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_saved_on_windows_reads_the_same(encoding):
    source = GOOD.replace("name: Wayside", "name: Café Road")
    assert read_line(source.replace("\n", "\r\n").encode(encoding)).file == read_line(source).file
