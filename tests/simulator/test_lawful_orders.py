"""Monitors judge what was done, not whether it matches the solution. Fog and normal working have tests of their own."""

import pytest

from simulator.library import bundled_scenarios
from tests.signalling.playing import Play

PAPERWORK = ("report", "record")


def paperwork_last_thing_first(steps):
    places = [index for index, step in enumerate(steps) if step.split()[1] in PAPERWORK]
    swapped = dict(zip(places, reversed(places), strict=True))
    return [steps[swapped.get(index, index)] for index in range(len(steps))]


def clamp_before_paperwork(steps):
    clamps = [step for step in steps if " clamp " in step]
    first = next(index for index, step in enumerate(steps) if step.split()[1] in PAPERWORK)
    return [*steps[:first], *clamps, *(step for step in steps[first:] if step not in clamps)]


def hand_signal_before_the_paper(steps):
    index = next(index for index, step in enumerate(steps) if " hand-signal " in step)
    return [*steps[: index - 1], steps[index], steps[index - 1], *steps[index + 1 :]]


def locks_the_other_way_round(steps):
    first, second = (index for index, step in enumerate(steps) if step.endswith(("pull 7", "pull 11", "pull 13")))
    return [*steps[:first], steps[second], steps[first], *steps[second + 1 :]]


def departure_signals_before_the_home(steps):
    departure = [step for step in steps if step.endswith("starter")]
    return [steps[0], *departure, *(step for step in steps[1:] if step not in departure)]


def longer_stand_and_a_second_whistle(steps):
    return [each for step in steps for each in ([step, "wait 20", step] if "whistle long" in step else [step])]


@pytest.mark.parametrize(
    ("name", "rearranged"),
    [
        ("home-fails-at-on", paperwork_last_thing_first),
        ("home-by-post-telephone", clamp_before_paperwork),
        ("home-by-written-authority", clamp_before_paperwork),
        ("home-by-written-authority", hand_signal_before_the_paper),
        ("automatic-by-night", longer_stand_and_a_second_whistle),
        ("single-line-dead-telephone", longer_stand_and_a_second_whistle),
        ("two-failed-signals", longer_stand_and_a_second_whistle),
        ("lever-frame", locks_the_other_way_round),
        ("warner-for-a-run-through", departure_signals_before_the_home),
        ("home-with-its-outer", paperwork_last_thing_first),
        ("drooping-arm", clamp_before_paperwork),
    ],
)
def test_another_lawful_order_scores_full_marks(name, rearranged):
    steps, play = bundled_scenarios()[name].solution(1), Play()
    assert rearranged(steps) != steps
    play(*rearranged(steps), "wait 120")
    assert (play.show("result").score, play.show("result").passed) == (100, True)
