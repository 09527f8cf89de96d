import pytest

from simulator.library import bundled_scenario


def solution(name, without=None):
    return [line for line in bundled_scenario(name).solution(0) if line != without]


@pytest.mark.parametrize(
    ("name", "step", "citation"),
    [
        ("token", "B.sm bell AB 3", "GR 14.06(1)"),
        ("lock-and-block", "B.sm instrument AB handle train-on-line", "SCR BWM Part C 3.10"),
        ("tokenless-push-button", "B.sm bell BC 4", "SCR BWM Part B 3.3"),
    ],
)
def test_a_step_that_the_instrument_does_not_enforce_is_still_marked(play, name, step, citation):
    play(*solution(name))
    assert play.breaches == []
    play(*solution(name, without=step))
    assert play.breaches == [citation]


@pytest.mark.parametrize("name", ["lock-and-block", "token", "tokenless-handle", "tokenless-push-button"])
def test_the_fuller_drill_of_automatic_staff_in_another_order_also_scores_full_marks(play, name):
    play(f"scenario {name} 3", "auto B.sm", "wait 2400")
    assert play.show("result").score == 100


CALLED = ("line single-distant", "A.sm bell AB 1", "B.sm bell AB 1")
LINE_CLEAR = ("line single-distant", "train T1 at A.up.main-starter rear=20", "line-clear AB.up.block")


@pytest.mark.parametrize(("answer", "breaches"), [((), ["GR 14.06(1)"]), (("B.sm bell AB 2",), [])])
def test_a_code_is_not_left_unanswered(play, answer, breaches):
    play(*CALLED, "A.sm bell AB 2", *answer, "finish")
    assert play.breaches == breaches


@pytest.mark.parametrize("rung", [True, False])
def test_the_sender_rings_a_train_into_the_section(play, rung):
    play(*LINE_CLEAR, "A.sm route A.up.advanced-starter", "A.sm route A.up.main-starter", "wait 120")
    if rung:
        play(*CALLED[1:], "A.sm bell AB 3", "B.sm bell AB 3")
    play("B.sm route B.up.home main", "wait 900", "finish")
    assert ("SCR BWM Part C 3.9" in play.breaches) is not rung


@pytest.mark.parametrize("agreed", [True, False])
def test_line_clear_is_cancelled_only_by_agreement(play, agreed):
    play(*LINE_CLEAR, *CALLED[1:])
    if agreed:
        play("A.sm ask AB.up.block cancel", "B.sm agree AB.up.block cancel")
    play("A.sm bell AB 5", "B.sm bell AB 5 hold", "B.sm instrument AB handle closed")
    assert ("GR 14.22" in play.breaches) is not agreed
