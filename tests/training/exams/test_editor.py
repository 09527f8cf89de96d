import pytest

from training.exams.drafts import editable, read_draft
from training.exams.files import bundled_paper_files
from training.exams.models import Paper
from training.exams.services.attempts import hand_in, start_attempt
from training.exams.services.papers import load_bundled_papers
from training.questions.models import QuestionVersion

JSON = "application/json"


def draft(*rows, **rules):
    sections = [{"blueprint": list(rows) or [{"count": "2"}]}]
    return {
        "title": "Weekly test",
        "minutes": "20",
        "pass_percent": "60",
        "practice": False,
        "sections": sections,
    } | rules


@pytest.fixture
def client(paper, instructor, client_for):
    return client_for(instructor)


@pytest.fixture
def check(client):
    return lambda content: client.post("/api/v1/papers/check/", {"content": content}, JSON).json()


@pytest.fixture
def add(client):
    def post(content):
        return Paper.objects.get(slug=client.post("/api/v1/papers/", {"content": content}, JSON).json()["id"])

    return post


def test_the_report_counts_what_fits_and_what_other_rows_may_take(check):
    report = check(draft({"count": 1, "types": ["true-false"], "marks": "1/3"}, {"count": 4}))
    assert report == {
        "faults": [],
        "out_of": "4.33",
        "rows": [{"fitting": 2, "certain": 2}, {"fitting": 4, "certain": 3}],
    }


def test_a_paper_can_be_held_to_part_of_the_bank(check):
    QuestionVersion.objects.filter(type="single").update(bundled=False, model_labelled=False)
    rules = ({"bank": "bundled"}, {"bank": "centre"}, {"approved_only": True})
    assert [check(draft(**rule))["rows"][0]["fitting"] for rule in rules] == [3, 1, 1]
    assert check(draft({"count": 1, "questions": ["secret-distant", "gone"]}))["rows"][0]["fitting"] == 1


@pytest.mark.parametrize(
    ("content", "at", "message"),
    [
        (draft({"count": "two"}), "sections.1.blueprint.1.count", "whole number"),
        (draft({"count": 1, "penalty": "-1"}), "sections.1.blueprint.1.penalty", "2, 0.25 or 1/3"),
        (draft(title="x" * 151), "title", "150 characters"),
        (draft(title="a\0b"), "title", "control character"),
        (draft(sections=[{"blueprint": [{"count": 1}]}] * 2), "", "each needs a title"),
        (draft(sections=[]), "", "either 'blueprint' or 'sections'"),
    ],
)
def test_a_mistake_is_placed_at_its_field_and_saves_nothing(client, content, at, message):
    (fault,) = client.post("/api/v1/papers/", {"content": content}, JSON).json()["faults"]
    assert fault["at"] == at
    assert message in fault["message"]
    assert Paper.objects.count() == 1


def test_a_paper_that_the_bank_cannot_fill_is_not_saved(client):
    reply = client.post("/api/v1/papers/", {"content": draft({"count": 5})}, JSON)
    assert (reply.status_code, Paper.objects.count()) == (409, 1)


def test_a_change_adds_a_version_and_an_exam_keeps_its_own(client, add, set_sitting):
    paper = add(draft())
    sitting = set_sitting(paper_version=paper.current)

    def save(after, **rules):
        return client.put(f"/api/v1/papers/{paper.slug}/", {"content": draft(**rules), "after": after}, JSON)

    assert [save(1).status_code, save(1, minutes=45).status_code, save(1, minutes=50).status_code] == [200, 200, 409]
    assert [version.definition.minutes for version in paper.versions.order_by("number")] == [20, 45]
    sitting.refresh_from_db()
    assert sitting.paper_version.number == 1
    assert client.get(f"/papers/{paper.slug}/edit/?version=1").context["start"]["content"]["minutes"] == 20


def test_only_its_owner_changes_a_paper(client, add, other_instructor, trainee, client_for):
    own = add(draft()).slug
    for person, slug, status in ((other_instructor, own, 404), (trainee, own, 403), (None, "short", 404)):
        caller = client_for(person) if person else client
        assert caller.put(f"/api/v1/papers/{slug}/", {"content": draft(), "after": 1}, JSON).status_code == status
        assert caller.post(f"/papers/{slug}/withdraw/").status_code == status
    for path in ("/papers/", "/papers/new/", f"/papers/{own}/details/"):
        assert client_for(trainee).get(path).status_code == 403
    assert client_for(trainee).post("/api/v1/papers/check/", {"content": draft()}, JSON).status_code == 403


def test_an_exam_paper_is_not_open_for_practice(add, trainee, client_for):
    slug, client = add(draft()).slug, client_for(trainee)
    assert "Weekly test" not in client.get("/").text + client.get("/api/v1/papers/").text
    assert (
        client.post(f"/papers/{slug}/").status_code == client.post(f"/api/v1/papers/{slug}/start/").status_code == 404
    )


def test_the_centres_papers_outlive_a_load_of_the_library_and_can_be_withdrawn(client, add, trainee, client_for):
    slug = add(draft(practice=True)).slug
    load_bundled_papers([])
    for sent, status in (({}, 404), ({"restore": ""}, 200)):
        assert "Weekly test" in client.get("/papers/").text
        client.post(f"/papers/{slug}/withdraw/", sent)
        assert client_for(trainee).get(f"/papers/{slug}/").status_code == status


def test_a_sections_own_pass_mark_must_be_reached_too(add, instructor, client):
    sections = [
        {"title": "Signals", "blueprint": [{"count": 1, "questions": ["secret-markup"], "marks": 9}]},
        {"title": "Safety", "pass_percent": 50, "blueprint": [{"count": 1, "questions": ["secret-distant"]}]},
    ]
    attempt = start_attempt(candidate=instructor, paper=add(draft(sections=sections)).current)
    attempt.questions.update(response={"chosen": [0]})
    marked = hand_in(attempt_id=attempt.pk)
    assert (marked.total.percent, marked.passed) == (90, False)
    assert "Not reached" in client.get(marked.get_absolute_url()).text


def test_every_bundled_paper_passes_through_the_editor_unchanged():
    for paper in bundled_paper_files():
        again = read_draft(editable(paper))
        assert again.parts == paper.parts
        assert editable(again) == editable(paper)
