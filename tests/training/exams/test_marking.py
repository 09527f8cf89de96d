from fractions import Fraction

import pytest

from training.exams.marking import Total, as_decimal, award

THIRD = Fraction(1, 3)


def test_three_penalties_of_a_third_cancel_one_mark_and_a_blank_costs_nothing():
    credits = [Fraction(1), Fraction(0), Fraction(0), Fraction(0), None]
    assert sum(award(credit, marks=Fraction(1), penalty=THIRD) for credit in credits) == 0


def test_part_credit_earns_its_share_with_no_penalty():
    assert award(Fraction(1, 2), marks=Fraction(3), penalty=THIRD) == Fraction(3, 2)


@pytest.mark.parametrize(
    ("score", "percent", "passed"), [("18", "60", True), ("17.999", "59.9", False), ("30", "100", True)]
)
def test_the_percentage_shown_agrees_with_the_pass(score, percent, passed):
    total = Total(Fraction(score), Fraction(30))
    assert (str(total.percent), total.reaches(Fraction(60))) == (percent, passed)


@pytest.mark.parametrize(("exact", "shown"), [("59/3", "19.67"), ("30", "30"), ("-1/3", "-0.33"), ("1/2", "0.5")])
def test_marks_are_shown_to_two_places(exact, shown):
    assert str(as_decimal(Fraction(exact))) == shown
