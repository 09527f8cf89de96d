import json
import math
from dataclasses import asdict
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from training.review.analysis.figures import ItemFigures, Mark, analyse
from training.review.analysis.flags import Answer, Flag, flags_for


def scripts(*rows, full=1):
    return [{place: Mark(got, full) for place, got in enumerate(row)} for row in rows]


def test_figures_of_a_paper_small_enough_to_work_out_on_paper():
    analysis = analyse(scripts([1, 1, 1], [1, 1, 0], [1, 0, 0], [0, 0, 0], [0, 1, 0]))
    # Totals 3, 2, 1, 0, 1: k2 = 1.3, k3 = 0.6 and k4 = -0.3. The questions' variances are 0.3, 0.3 and 0.2.
    assert asdict(analysis.paper) == pytest.approx(
        {
            "mean": 1.4,
            "median": 1,
            "sd": math.sqrt(1.3),
            "skewness": 0.6 / 1.3**1.5,
            "kurtosis": -0.3 / 1.3**2,
            "alpha": 1.5 * (1 - 0.8 / 1.3),
            "standard_error": math.sqrt(0.55),
        }
    )
    # The first question's rests are 2, 1, 0, 0, 1: variance 0.7, covariance 0.15, and 0.4 once sorted.
    assert asdict(analysis.items[0]) == pytest.approx(
        {
            "candidates": 5,
            "scorers": 3,
            "facility": 0.6,
            "sd": math.sqrt(0.3),
            "discrimination": 0.15 / math.sqrt(0.3 * 0.7),
            "efficiency": 0.375,
        }
    )


@pytest.mark.parametrize(
    ("rows", "undefined"),
    [
        ([], {"mean", "median", "sd", "skewness", "kurtosis", "alpha", "standard_error"}),
        ([[1, 0]], {"sd", "skewness", "kurtosis", "alpha", "standard_error"}),
        ([[1, 1], [0, 0]], {"skewness", "kurtosis"}),
        ([[1, 1], [0, 0], [1, 0]], {"kurtosis"}),
        ([[1], [0], [1], [1]], {"alpha", "standard_error"}),
        ([[0.1, 0.2], [0.3, 0], [0, 0.3], [0.2, 0.1]], {"skewness", "kurtosis", "alpha", "standard_error"}),
    ],
)
def test_what_is_undefined_is_none(rows, undefined):
    assert {name for name, value in asdict(analyse(scripts(*rows)).paper).items() if value is None} == undefined


def test_nothing_discriminates_without_a_spread_on_both_sides():
    items = analyse(scripts([1, 1], [1, 0], [1, 1])).items
    assert items[0] == ItemFigures(3, 3, 1, 0, None, None)
    assert (items[1].discrimination, items[1].efficiency) == (None, None)


def test_a_shorter_paper_is_scaled_to_the_longest():
    assert analyse(scripts([1, 0, 1, 0], [1, 0])).totals == [2, 2]


def test_different_draws_give_the_true_reliability_and_show_the_wrong_key():
    chance, papers, abilities = Random(1), [], []
    for _candidate in range(600):
        abilities.append(ability := chance.uniform(0.2, 0.9))
        right = {item: chance.random() < ability for item in chance.sample(range(60), 20)}
        papers.append({item: Mark(is_right != (item == 0), 1) for item, is_right in right.items()})
    analysis = analyse(papers)
    true_variance = 0.7**2 / 12
    error_variance = sum(ability * (1 - ability) for ability in abilities) / 600 / 20
    assert not analysis.same_questions
    assert analysis.paper.alpha == pytest.approx(true_variance / (true_variance + error_variance), abs=0.04)
    assert analysis.items[0].candidates == sum(0 in paper for paper in papers)
    assert [item for item, figures in analysis.items.items() if Flag.BACKWARDS in flags_for(figures)] == [0]


marks = st.sampled_from([Mark(0, 1), Mark(1, 1), Mark(-1 / 3, 1), Mark(0.1, 2), Mark(2, 2), Mark(0, 0)])


@settings(derandomize=True, deadline=None, max_examples=150)
@given(st.lists(st.dictionaries(st.integers(0, 4), marks), max_size=7))
def test_any_marks_give_finite_figures_within_their_bounds(papers):
    analysis = analyse(papers)
    json.dumps(asdict(analysis), allow_nan=False)
    assert (analysis.paper.alpha or 0) <= 1 + 1e-9
    for figures in analysis.items.values():
        assert abs(figures.discrimination or 0) <= 1 + 1e-9
        assert (figures.efficiency or 0) <= 1 + 1e-9


def test_part_marks_that_penalties_outweigh_are_still_marks():
    figures = analyse(scripts(*[[0.25, 1]] * 2, *[[-1 / 3, 0]] * 8)).items[0]
    assert flags_for(figures, [Answer("key", True), Answer("wrong", False, [0.5] * 10)]) == [Flag.HARD]


@pytest.mark.parametrize(
    ("facility", "discrimination", "key", "wrong", "flags"),
    [
        (0.3, 0.3, [0.8] * 3, [0.4] * 7, []),
        (0.3, -0.1, [0.5] * 3, [0.6] * 7, [Flag.OUTVOTED, Flag.WEAK]),
        (0.7, -0.5, [0.4] * 7, [0.8] * 3, [Flag.BACKWARDS]),
        (0.7, -0.3, [0.4] * 7, [0.6] * 3, [Flag.WEAK]),
        (0, None, [], [0.5] * 10, [Flag.NOBODY]),
        (-0.2, 0.4, [0.9], [0.5] * 9, [Flag.HARD]),
        (1, None, [0.5] * 10, [], [Flag.EASY]),
        (0.6, 0.3, [0.5] * 6, [], [Flag.IDLE_OPTION]),
    ],
)
def test_flags(facility, discrimination, key, wrong, flags):
    answers = [Answer("key", True, key), Answer("wrong", False, wrong)]
    assert flags_for(ItemFigures(10, len(key), facility, 0.5, discrimination, None), answers) == flags
    assert flags_for(ItemFigures(9, len(key), facility, 0.5, discrimination, None), answers) == []
