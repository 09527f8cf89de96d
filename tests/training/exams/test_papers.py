from collections import Counter

import pytest

from lineclear.library import load_library
from signalling.files import FileProblems
from training.exams.access import practice_papers
from training.exams.files import read_paper_file
from training.exams.models import PaperVersion
from training.exams.selectors import shown_questions
from training.exams.services.attempts import start_attempt
from training.exams.services.papers import load_bundled_papers
from training.questions.models import QuestionVersion


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("minutes: 10", "minutes: 0", "line 5: minutes: 0 should be at least 1"),
        ("pass_percent: 50", "pass_percent: 101", "line 6: .*from 0 to 100"),
        ("1/3", "1/0", "line 8: .*such as 2, 0.25 or 1/3"),
        ("1/3", "1e999999999", "line 8: .*such as 2, 0.25 or 1/3"),
        ("penalty: 1/3", "marks: 0", "line 8: .*more than 0"),
        ("count: 1", "count: 200", "at most 200 questions"),
    ],
)
def test_a_mistake_is_reported_with_its_line(paper_text, old, new, message):
    with pytest.raises(FileProblems, match=message):
        read_paper_file(paper_text.replace(old, new, 1))


def test_a_paper_that_the_bank_can_no_longer_fill_says_so(paper, paper_text, trainee, client_for):
    load_bundled_papers([read_paper_file(paper_text.replace("count: 1", "count: 2", 1))])
    assert "no longer has enough questions" in client_for(trainee).post("/papers/short/").text


def test_a_paper_dropped_from_the_files_is_withdrawn(paper, client_for, trainee):
    load_bundled_papers([])
    assert client_for(trainee).post("/papers/short/").status_code == 404


def test_a_question_comes_in_each_of_its_languages(attempt):
    question = shown_questions(attempt)[3]
    assert (question.language, question.translations["hi"].text) == ("en", "यह पाठ है।")


def test_the_bundled_papers(trainee, classmate):
    """One test, because loading the library is slow."""
    load_library()
    before = QuestionVersion.objects.count(), PaperVersion.objects.count()
    load_library()
    assert (QuestionVersion.objects.count(), PaperVersion.objects.count()) == before

    papers = practice_papers()
    assert Counter(paper.series for paper in papers) == {"IRISET S-1, chapter by chapter": 20, "Full papers": 3, "": 3}
    for paper in papers:
        one, other = (start_attempt(candidate=person, paper=paper) for person in (trainee, classmate))
        assert len(shown_questions(one)) == paper.definition.question_count
        assert list(one.questions.values_list("version")) != list(other.questions.values_list("version"))
        assert paper.definition.bank == "bundled", "practice must not give the centre's own questions away"

    s1 = trainee.attempts.get(paper__slug="iriset-s1").questions
    assert s1.count() == 30
    assert len(set(s1.values_list("version__question__topic"))) >= 20
