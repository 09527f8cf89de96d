"""The proof holds for what is right, and fails for each kind of thing that can be wrong."""

import json
from dataclasses import replace
from random import Random

import pytest

from benchmarks.deletions import Deletion, deletions
from benchmarks.yards import large_yard
from signalling.interlocking.build import circuits_for
from signalling.interlocking.logic import ALWAYS, Contact, Parallel, Series, Term
from signalling.lines import bundled_line, bundled_names
from signalling.plan.reader import read_line
from signalling.posts import station_master, yard
from signalling.proof import prove, subject
from signalling.proof.table import match_rows, row_of, wire
from signalling.simulation import Simulation
from tests.signalling.small_line import small_line


@pytest.fixture
def line():
    return bundled_line("double-distant")


@pytest.mark.parametrize("name", bundled_names())
def test_every_bundled_line_is_proved(name):
    line, told = bundled_line(name), []
    outcome = prove(line, progress=lambda done, total: told.append((done, total)))
    assert outcome.proved, str(outcome.text)
    assert outcome.properties > 5 * len(line.routes)
    assert told == sorted(told)
    assert told[-1] == (len(line.routes), len(line.routes))
    assert wire(line, match_rows(line, [row_of(route) for route in line.routes.values()])) == line.routes


def missed(line, chosen):
    assert chosen
    return [each for each in chosen if prove(line, each.applied_to(line), with_steps=False).counterexample is None]


def test_every_deletion_from_the_up_routes_of_one_station_is_caught(line):
    routes = [route.id for route in line.routes.values() if (route.station, route.direction) == ("B", "up")]
    assert missed(line, [each for each in deletions(line) if each.route in routes]) == []


@pytest.mark.parametrize("name", ["automatic-gates", "single-token", "junction", "two-aspect", "ghat"])
def test_a_deletion_from_each_column_is_caught(name):
    """``scripts/bench proof --deletions`` tries them all."""
    line = bundled_line(name)
    shuffled = sorted(deletions(line), key=lambda each: Random(str(each)).random())
    assert missed(line, list({each.column: each for each in shuffled}.values())) == []


def test_a_failure_is_told_in_railway_words_with_the_way_to_it(line):
    found = prove(line, Deletion("B.S1B", "tracks", "B.ULT").applied_to(line)).to_json()["counterexample"]
    assert found["message"] == "Signal B.S1 can be OFF for route B.S1B with track B.ULT occupied."
    assert (found["rule"], found["station"], found["elements"]) == ("IRSEM 7.6.1(a)", "B", ("B.S1", "B.ULT"))
    assert sorted(found["steps"]) == [
        "Points B.101 are detected reverse.",
        "Route B.S1B is asked for.",
        "Track B.ULT shows occupied.",
    ]
    state = found["state"]
    assert (state["signals_off"], state["occupied"], state["points"]["B.101"]) == (("B.S1",), ("B.ULT",), "reverse")


def test_a_wrong_table_cannot_prove_itself(line):
    """Here the line itself carries the mistake, as it would if the derivation were at fault."""
    wrong = replace(line, routes=Deletion("B.S1A", "points", "B.102").applied_to(line))
    assert "points B.102 not detected normal" in str(prove(wrong).text)


@pytest.mark.parametrize(
    ("route", "column", "left", "said"),
    [
        ("B.S1B", "back_locking", ("B.1T",), "Points B.101 can move"),
        ("B.S1A", "overlap_points", (), "Points B.102 can move"),
        ("B.S3A", "approach_locking", ("B.ULT",), "can move"),
        ("B.S7A", "line_clear", (), "without Line Clear for BC.up"),
    ],
)
def test_the_other_columns_are_proved_too(line, route, column, left, said):
    row = replace(row_of(line.routes[route]), **{column: left})
    found = prove(line, wire(line, {route: row})).counterexample
    assert said in str(found.text)
    assert found.steps


def test_each_of_several_last_stop_signals_is_proved_to_need_line_clear():
    line = bundled_line("modified-lower-quadrant")
    block = next(each for each in line.blocks.values() if each.alongside)
    for signal in block.last_stop_signals:
        rows = {name: row_of(route) for name, route in line.routes.items()}
        rows |= {route.id: replace(rows[route.id], line_clear=()) for route in line.routes_of[signal]}
        assert "without Line Clear" in str(prove(line, wire(line, rows), with_steps=False).text)


def test_more_locking_than_is_needed_is_still_safe(line):
    row = row_of(line.routes["B.S1A"])
    more = replace(
        row,
        points={**row.points, "B.104": line.routes["B.S2A"].points["B.104"]},
        tracks=(*row.tracks, "B.DMT"),
        conflicts=(*row.conflicts, "B.S2A"),
        approach_locking=(),
    )
    assert prove(line, wire(line, {"B.S1A": more})).proved


def bridged(logic, kind):
    """As though a wire were put across every contact of that kind of relay."""
    match logic:
        case Contact(relay):
            return ALWAYS if relay.endswith(f".{kind}") else logic
        case Term(condition):
            return bridged(condition, kind)
        case Series(parts) | Parallel(parts):
            return type(logic)(tuple(bridged(part, kind) for part in parts))


@pytest.mark.parametrize(
    ("circuit", "contact", "rule"),
    [
        ("HR", "UHR", "IRSEM 7.6.1(a)"),
        ("NWKR", "NKR", "IRSEM 7.6.1(a)"),
        ("UCR", "CHR", "IRSEM 7.4.3"),
        ("UHR", "WLR", "IRSEM 7.6.1(b)"),
        ("RWR", "WLR", "IRSEM 7.6.2"),
        ("ASR", "AJR", "IRSEM 7.6.2"),
        ("ASR", "ATPR", "IRSEM 7.6.2"),
        ("TSSR", "TPR", "IRSEM 7.6.2"),
        ("TLSR", "TPR", "IRSEM 7.6.2"),
        ("OVSR", "OJR", "IRSEM 7.6.2"),
        ("AJR-coil", "EUYR", "IRSEM 7.6.2"),
    ],
)
def test_a_bridged_contact_in_the_equations_is_caught(monkeypatch, circuit, contact, rule):
    def sabotaged(line):
        circuits = circuits_for(line)
        for relay, logic in circuits.equations.items():
            if relay.endswith(f".{circuit}"):
                circuits.equations[relay] = bridged(logic, contact)
        return circuits

    line = read_line(small_line())
    assert prove(line).proved
    monkeypatch.setattr(subject, "circuits_for", sabotaged)
    assert prove(line, with_steps=False).counterexample.citation == rule


def test_a_proof_that_runs_out_of_time_is_not_a_proof(line):
    outcome = prove(line, time_limit_s=1e-6)
    assert (outcome.proved, outcome.timed_out, outcome.counterexample) == (False, True, None)


def test_a_yard_of_400_routes_builds_draws_and_runs():
    line = read_line(large_yard(400))
    assert len(line.routes) >= 400
    assert len(json.dumps(yard.yard(line, "B", "en")["edges"])) > 10_000
    simulation = Simulation.start(line)
    for command in ("B.sm route B.UH loop40", "train T1 at B.UH rear=300"):
        simulation.command(command)
    simulation.run_until(3_600_000)
    assert simulation.command("show B.UL40T")["occupied"]
    assert "occupied" in station_master.view(simulation.world, "B")["edges"].values()
