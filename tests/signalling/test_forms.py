"""Forms that are filled in rightly and wrongly, as the Loco Pilot and the assessor each see them."""

import pytest

from signalling.desk import Form
from signalling.errors import NotUnderstood
from signalling.papers.wording import read
from signalling.posts import paperwork

LAST = "B.up.advanced-starter"


@pytest.fixture
def ready(yard):
    """A train at the Starter, Line Clear in hand, and an Advanced Starter that has been seen to fail."""
    yard("train T1 at B.up.main-starter rear=20 number=57121", "line-clear BC.up.block", f"fail {LAST} stuck-on")
    yard(f"B.sm route {LAST}", "wait 10")
    return yard


def last_paper(play):
    world = play.simulation.world
    return [str(line) for line in read(world, world.state.papers[-1])]


def test_particulars_that_are_left_out_are_filled_in_rightly(ready):
    number = ready.show("BC.up.block").private_number
    assert ready(f"B.sm issue T/C 1425 T1 {LAST}", "wait 300", "show T1").holds == ["T/C1425"]
    assert last_paper(ready)[2:6] == [
        "To the Loco Pilot of train 57121",
        "Signal: Up Advanced Starter S7",
        "Line Clear given by: Chandanwadi",
        f"Private number received: {number}",
    ]
    assert ready.breaches == []


@pytest.mark.parametrize(
    ("written", "objection", "rule"),
    [
        (f"T/C 1425 T1 {LAST} number=57122", "another train", "GR 5.07"),
        (f"T/C 1425 T1 {LAST} to=A", "the station ahead", "GR 5.07"),
        (f"T/C 1425 T1 {LAST} pn=none", "no private number", "GR 5.07"),
        (f"T/D 1425 T1 {LAST}", "not the authority", "SR 3.70.1"),
        (f"T/369(3b) T1 {LAST}", "not the authority", "SR 3.70.1"),
        (f"T/A 912 T1 {LAST}", "not the authority", "SR 3.70.1"),
        ("T/369(3b) T1 B.down.main-starter", "not on this train's road", "GR 5.07"),
    ],
)
def test_a_wrong_paper_is_refused_and_can_be_put_right(ready, written, objection, rule):
    assert ready(f"B.sm issue {written}", "wait 300", "show T1").holds == []
    assert objection in str(ready.simulation.world.state.desks["B"].messages[-1].text)
    assert ready.breaches == [rule]
    ready(f"B.sm issue T/C 1425 T1 {LAST}", "wait 300", "B.sm route B.up.main-starter", "wait 120")
    assert ready.show("T1").next_signal == "C.up.distant"


def test_a_false_private_number_gets_past_the_loco_pilot_but_not_the_assessor(ready):
    assert ready(f"B.sm issue T/C 1425 T1 {LAST} pn=7", "wait 300", "show T1").holds == ["T/C1425"]
    assert ready.breaches == ["GR 5.07"]


def test_a_caution_order_is_no_authority_to_pass_a_signal(ready):
    ready(f"B.sm issue T/409 T1 {LAST}", "wait 300", "B.sm route B.up.main-starter", "wait 600")
    assert ready.show("T1").standing_at == LAST


@pytest.mark.parametrize("particular", ["speed=25", "pn=many", "to=Z", "pn=1 pn=2", "pn="])
def test_a_particular_that_is_not_understood_spoils_no_form(ready, particular):
    with pytest.raises(NotUnderstood):
        ready(f"B.sm issue T/C 1425 T1 {LAST} {particular}")
    assert ready.simulation.world.state.papers == []


@pytest.mark.parametrize("form", Form)
def test_every_form_can_be_written_for_every_signal_that_the_desk_offers(ready, form):
    offered = paperwork.view(ready.simulation.world, "B")["forms"]
    book = next(each for each in offered["books"] if each["number"] is form)
    blanks = [f"{blank['key']}={blank['choices'][0]['id'] if blank['choices'] else 1}" for blank in book["blanks"]]
    for signal in offered["signals"]:
        ready.attempt(f"B.sm issue {form} T1 {signal['id']} {' '.join(blanks)}")
    ready("wait 600")
    assert all(paper.accepted != paper.refused for paper in ready.simulation.world.state.papers)
    assert "{" not in "".join(last_paper(ready))
