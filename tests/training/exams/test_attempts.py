from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connections

from training.exams.files import read_paper_file
from training.exams.models import Attempt
from training.exams.selectors import marked_questions, shown_questions
from training.exams.services.answers import AnswerRefusedError, save_answer
from training.exams.services.attempts import hand_in, start_at_seat, start_attempt
from training.exams.services.papers import load_bundled_papers
from training.exams.signals import handed_in
from training.exams.tasks import hand_in_overdue_attempts
from training.questions.files import read_question_file
from training.questions.services import load_bundled_questions


@pytest.fixture
def save(attempt, save_message):
    return lambda chosen, **fields: save_answer(attempt_id=attempt.pk, **save_message(chosen, **fields))


@pytest.fixture
def choose(attempt, save):
    def choose(number, *texts):
        options = shown_questions(attempt)[number - 1].input["options"]
        save([options.index(text) for text in texts], number=number)

    return choose


def together(work):
    def run(_):
        try:
            return work()
        finally:
            connections.close_all()

    with ThreadPoolExecutor(4) as threads:
        return list(threads.map(run, range(4)))


def test_marks_are_exact(attempt, choose):
    choose(1, "120 m")
    choose(2, "Axle counter")
    choose(4, "True")
    marked = hand_in(attempt_id=attempt.pk)
    assert (marked.score, marked.out_of, marked.passed, marked.timed_out) == ("5/3", "4", False, False)
    assert [question.verdict for question in marked_questions(marked)] == ["right", "wrong", "blank", "right"]


def test_an_attempt_keeps_the_versions_it_was_given(attempt, choose, question_text, paper_text):
    choose(1, "120 m")
    rekeyed = question_text.replace("120 m, correct: true", "100 m").replace("180 m", "180 m, correct: true")
    load_bundled_questions([read_question_file(rekeyed)])
    load_bundled_papers([read_paper_file(paper_text.replace("pass_percent: 50", "pass_percent: 99"))])
    choose(3, "False")
    marked = hand_in(attempt_id=attempt.pk)
    assert (marked.score, marked.passed) == ("2", True)


def test_a_resend_or_a_late_arrival_changes_nothing(save):
    save([0], sequence=1)
    save([1], sequence=2)
    for receipt in (save([1], sequence=2), save([0], sequence=1)):
        assert (receipt.stale, receipt.answer.response, receipt.answer.revision) == (False, {"chosen": [1]}, 2)


def test_a_stale_tab_cannot_blank_an_answer_until_it_has_seen_it(save):
    save([1])
    refused = save(None, writer="tab-b", sequence=9, revision=0)
    assert (refused.stale, refused.answer.response) == (True, {"chosen": [1]})
    assert save(None, writer="tab-b", sequence=10, revision=1).answer.response is None
    assert save([1]).stale


def test_nothing_is_saved_after_hand_in(attempt, save):
    hand_in(attempt_id=attempt.pk)
    with pytest.raises(AnswerRefusedError, match="handed in"):
        save([0])


def test_nothing_is_saved_after_the_deadline_even_before_the_sweep(save, run_out_of_time):
    run_out_of_time()
    with pytest.raises(AnswerRefusedError, match="handed in"):
        save([0])


def test_an_answer_on_its_way_at_the_deadline_counts(attempt, save, monkeypatch):
    monkeypatch.setattr("django.utils.timezone.now", lambda: attempt.deadline.replace(microsecond=999_999))
    assert save([0]).answer.response == {"chosen": [0]}


def test_the_sweep_hands_in_only_what_is_overdue_and_dates_it_at_the_deadline(attempt, choose, run_out_of_time):
    choose(1, "120 m")
    hand_in_overdue_attempts()
    assert Attempt.objects.get().is_open
    run_out_of_time()
    hand_in_overdue_attempts()
    marked = Attempt.objects.get()
    assert (marked.score, marked.timed_out, marked.handed_in_at) == ("1", True, marked.deadline)


def test_starting_again_resumes_until_the_time_has_run_out(attempt, paper, trainee, run_out_of_time):
    assert start_attempt(candidate=trainee, paper=paper) == attempt
    run_out_of_time()
    assert start_attempt(candidate=trainee, paper=paper) != attempt


def test_simultaneous_starts_and_hand_ins_count_once(transactional_db, paper, trainee):
    (attempt,) = set(together(lambda: start_attempt(candidate=trainee, paper=paper)))
    assert len(set(together(lambda: hand_in(attempt_id=attempt.pk).handed_in_at))) == 1


def test_workers_that_sweep_together_hand_in_once(transactional_db, attempt, run_out_of_time):
    heard = []

    def listen(attempt, **_):
        heard.append(attempt.pk)

    handed_in.connect(listen)
    run_out_of_time()
    together(hand_in_overdue_attempts)
    handed_in.disconnect(listen)
    assert heard == [attempt.pk]


def test_simultaneous_starts_use_one_of_the_attempts_allowed(transactional_db, seat):
    assert len(set(together(lambda: start_at_seat(seat_id=seat.pk)))) == 1


def test_keys_cannot_be_read_from_an_open_attempt(attempt):
    with pytest.raises(ValueError, match="secret"):
        marked_questions(attempt)
