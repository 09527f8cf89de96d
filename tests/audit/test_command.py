"""``lineclear plan check``, on the bundled lines and on spoilt copies."""

import json
from pathlib import Path

import pytest

from lineclear.cli import main
from signalling.audit import audit
from signalling.audit.registry import CHECKS
from signalling.drafting.content import source_of
from signalling.lines import bundled_line, bundled_names
from signalling.rulebook import RuleBook
from tests.audit.plans import Drawing


@pytest.fixture
def check(capsys, tmp_path):
    def run(line):
        if isinstance(line, Drawing):
            (tmp_path / "yard.yaml").write_text(source_of(line.content))
            line = str(tmp_path / "yard.yaml")
        status = main(["plan", "check", line, "--json"])
        printed = capsys.readouterr()
        return status, json.loads(printed.out) if printed.out else printed.err

    return run


@pytest.mark.parametrize("name", bundled_names())
def test_a_bundled_line_has_no_error(check, name):
    status, findings = check(name)
    assert (status, [each["message"] for each in findings if each["severity"] == "error"]) == (0, [])


def test_a_finding_gives_its_paragraph_distances_and_place(check):
    status, [finding] = check(Drawing("single-distant").move("B.D1", 11420))
    assert status == 1
    assert finding == {
        "key": "distant-distance",
        "rule": "IRSEM 7.1.13(a)",
        "severity": "error",
        "element": "B.D1",
        "message": "B.D1 is 800 m in rear of B.S1, of which it warns. It needs 1000 m.",
        "found_m": 800,
        "needed_m": 1000,
        "place": {"road": "up", "at_m": 11420, "to_m": 12220},
    }


@pytest.mark.parametrize(
    ("change", "key"),
    [
        (lambda plan: plan.move("B.S1", 12300), "block-overlap"),
        (lambda plan: plan.remove("B.S1"), "home-needed"),
        (lambda plan: plan.move("B.S7", 13450), "advanced-starter-distance"),
        (lambda plan: plan.remove("B.102BT"), "signal-overlap"),
        (lambda plan: plan.remove("BC.G1"), "gate-signal-needed"),
    ],
)
def test_signalling_that_cannot_be_worked_is_audited_and_not_refused(check, change, key):
    status, findings = check(change(Drawing("single-distant")))
    assert status == 1
    assert {key, "unworkable"} <= {each["key"] for each in findings}


def test_track_that_cannot_be_laid_is_refused_with_its_line(check):
    status, message = check(Drawing("single-distant").move("B.S5", 100))
    assert status == 2
    assert message.startswith("line ")


def test_a_centre_s_figure_is_the_one_applied():
    findings = audit(bundled_line("single-distant"), RuleBook.overriding({"gate_signal_m": 181}))
    assert [(each.element, each.found_m, each.needed_m) for each in findings] == [
        ("BC.G1", 180, 181),
        ("BC.G2", 180, 181),
    ]


def test_special_instructions_turn_an_error_into_advice_only_where_the_manual_allows():
    plan = Drawing("single-distant").move("B.S7", 13570).move("B.D1", 11300)
    plan.set("B", special_instructions=["irsem 7.1.14 (e)", "IRSEM 7.1.13(a)"])
    assert {each.element: each.severity for each in plan.findings()} == {"B.S7": "advice", "B.D1": "error"}


def test_the_docs_list_every_check():
    page = (Path(__file__).parents[2] / "docs" / "audit.md").read_text(encoding="utf-8")
    assert [each.key for each in CHECKS if f"`{each.key}`" not in page] == []
