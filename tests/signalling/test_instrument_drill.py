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
