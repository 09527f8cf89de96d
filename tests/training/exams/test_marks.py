from fractions import Fraction

import pytest

from training.exams.models import Ruling
from training.exams.selectors import marked_questions
from training.exams.services.attempts import hand_in
from training.exams.services.marks import MarksRefusedError, remark, set_marks


@pytest.fixture
def wrong(attempt):
    """The third question, answered wrongly for -1/3. The fourth is answered rightly."""
    attempt.questions.filter(number__gte=3).update(response={"chosen": [0]})
    return attempt.questions.filter(number=3)


@pytest.mark.parametrize("live", [True, False])
@pytest.mark.parametrize(
    ("answers", "drop", "expected"),
    [
        ([True], "", ("2", "4", True, "right")),
        ([False, True], "", ("2", "4", True, "right")),
        ([], "remove", ("1", "3", False, "dropped")),
        ([], "award", ("2", "4", True, "right")),
        ([], "", ("2/3", "4", False, "wrong")),
    ],
)
def test_a_ruling_counts_the_same_before_and_after_hand_in(attempt, wrong, live, answers, drop, expected):
    if not live:
        hand_in(attempt_id=attempt.pk)
    keys = [wrong.get().version.content | {"answer": answer} for answer in answers]
    wrong.update(ruling=Ruling.objects.create(keys=keys, drop=drop))
    remark(attempt_id=attempt.pk)
    marked = hand_in(attempt_id=attempt.pk)
    assert (marked.score, marked.out_of, marked.passed, marked_questions(marked)[2].verdict) == expected


def test_an_override_is_totalled_outlives_a_remark_and_can_be_lifted(attempt, wrong):
    def override(awarded):
        return set_marks(attempt_id=attempt.pk, number=3, awarded=awarded, reason="Ambiguous")

    with pytest.raises(MarksRefusedError, match="not been handed in"):
        override(Fraction(1))
    hand_in(attempt_id=attempt.pk)
    with pytest.raises(MarksRefusedError, match="from -1/3 to 1"):
        override(Fraction(2))
    assert override(Fraction(1)).passed
    assert remark(attempt_id=attempt.pk).score == "2"
    assert override(None).score == "2/3"
