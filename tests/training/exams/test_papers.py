import pytest

from lineclear.library import load_library
from signalling.files import FileProblems
from training.exams.files import read_paper_file
from training.exams.models import Paper, PaperVersion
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


def test_a_paper_that_the_bank_cannot_fill_is_refused(paper, paper_text):
    with pytest.raises(FileProblems, match="short: Row 1 of the blueprint needs 2"):
        load_bundled_papers([read_paper_file(paper_text.replace("count: 1", "count: 2", 1))])


def test_a_paper_dropped_from_the_files_is_withdrawn(paper, client_for, trainee):
    load_bundled_papers([])
    assert client_for(trainee).post("/papers/short/").status_code == 404


def test_loading_the_library_again_changes_nothing(db):
    load_library()
    before = QuestionVersion.objects.count(), PaperVersion.objects.count()
    load_library()
    assert (QuestionVersion.objects.count(), PaperVersion.objects.count()) == before


def test_the_s1_paper_covers_every_chapter_with_a_draw_for_each_candidate(trainee, classmate):
    load_library()
    paper = Paper.objects.get(slug="iriset-s1").current
    one, other = (start_attempt(candidate=person, paper=paper).questions for person in (trainee, classmate))
    assert one.count() == 30
    assert len(set(one.values_list("version__question__topic"))) >= 20
    assert set(one.values_list("version")) != set(other.values_list("version"))
