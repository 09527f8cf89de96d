"""Circuits are the equations, and every exercise can be solved with a meter."""

from random import Random

import pytest

from signalling.circuits import glossary
from signalling.circuits.bench import OPEN_COIL, OPEN_CONTACT, Bench, Defect
from signalling.circuits.diagnosis import mark, take_reading
from signalling.circuits.drawing import drawing
from signalling.circuits.exercise import set_puzzle, stage
from signalling.circuits.network import COIL, Network, conducts
from signalling.circuits.tidying import tidy
from signalling.errors import Refusal
from signalling.interlocking.build import program_for
from signalling.interlocking.logic import Contact
from signalling.interlocking.scan import RelayRoom
from signalling.lines import bundled_line, bundled_names

A, B, C = map(Contact, "abc")


@pytest.mark.parametrize("name", ["automatic-gates", "single-token"])
def test_a_circuit_conducts_exactly_when_its_equation_holds(name):
    bench, draw = Bench(bundled_line(name)), Random(1)
    program = bench.program
    for share in (0.02, 0.1, 0.5):
        flipped = {relay: not bench.world.relays[relay] for relay in program.names if draw.random() < share}
        relays = RelayRoom(program, bench.world.relays.save() | flipped)

        def made(part, relays=relays):
            return relays.holds(part.contact)

        for relay, logic in program.circuits.equations.items():
            network = bench.network(relay)
            assert conducts(network.whole, made) == (COIL in network.live(made)) == relays.holds(logic), relay


def test_terms_that_only_word_a_refusal_are_not_drawn():
    assert tidy((A | ~(B & C)) & (A | B & C)) == A
    assert tidy(A & (B | ~A)) == A & B


def test_a_meter_finds_voltage_fed_back_through_a_parallel_branch():
    network = Network(A | B & C)
    between = network.contacts[2].start
    assert between in network.live(lambda part: part.contact != B)
    assert between not in network.live(lambda part: part.contact == A)


def test_a_stick_path_carries_once_the_button_is_let_go():
    bench = Bench(bundled_line("double-distant"))
    bench.do("B.sm route B.S1 main")
    button, stick = drawing(bench, "B.S1A.RR", "B", lit=True)["whole"]["parts"][0]["parts"]
    assert (button["carries"], stick["carries"], stick["stick"]) == (False, True, True)


@pytest.mark.parametrize("name", ["double-distant", "automatic-gates", "single-token"])
def test_each_exercise_shows_its_symptom_and_can_be_found_by_testing(name):
    line = bundled_line(name)
    for seed in range(8):
        puzzle = set_puzzle(line, "B", seed)
        route, defect = line.routes[puzzle.route], puzzle.defect
        assert stage(line, route, None).world.state.lamps[route.signal].aspect.proceeds
        failed = Bench(line, stage(line, route, defect).simulation.save(), defect)
        assert not failed.world.state.lamps[route.signal].aspect.proceeds
        tests = {OPEN_CONTACT: {"before": True, "after": False}, OPEN_COIL: {"before": True, "look": False}}
        for test, due in tests.get(defect.kind, {"visit": False}).items():
            assert take_reading(failed, "B", test, defect.subject, defect.contact).value is due
    assert set_puzzle(line, "B", seed) == puzzle


def test_marks_are_for_the_cause_and_for_speed():
    line = bundled_line("double-distant")
    route, defect = line.routes["B.S1A"], Defect(OPEN_COIL, "B.101.NWKR")
    failed = stage(line, route, defect)
    quick = mark(failed, route, defect, defect, 5)
    assert [str(step) for step in quick.explanation] == [
        "S1 HR is down because S1A UHR is down.",
        "S1A UHR is down because S1A UCR is down.",
        "S1A UCR is down because 101 NWKR is down.",
        "101 NWKR stays down with 24 V at its coil.",
    ]
    answers = [(defect, 5), (defect, 999), (Defect(OPEN_CONTACT, "B.101.NWKR", 1), 5), (Defect("motor", "B.101"), 5)]
    assert [mark(failed, route, defect, named, minutes).score for named, minutes in answers] == [100, 70, 30, 0]


def test_a_break_that_sets_relays_buzzing_is_refused_and_so_never_set():
    line, relay, refused = bundled_line("double-distant"), "BC.up.block.LCR", 0
    for part in Bench(line).network(relay).contacts:
        try:
            stage(line, line.routes["B.S7A"], Defect(OPEN_CONTACT, relay, part.number))
        except Refusal:
            refused += 1
    assert refused


@pytest.mark.parametrize("name", bundled_names())
def test_every_relay_has_its_meaning(name):
    assert [relay for relay in program_for(bundled_line(name)).names if not glossary.meaning(relay)] == []
