import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext

from training.exams.services.invigilation import add_time, free_seat
from training.review.analysis.flags import Flag
from training.review.models import Regrade
from training.review.services.objections import make_objection


@pytest.fixture
def add_candidates(sit, exam, make_person, batch):
    def add(names):
        for name in names:
            person = make_person(name, batch=batch)
            for at in (exam, None):
                attempt = sit(person, "120 m", "lever", "Because.", at=at)
                for answer in attempt.questions.all():
                    make_objection(answer=answer, grounds="Look again.")
            exam.seats.create(candidate=make_person(f"absent-{name}", batch=batch))
        return attempt

    return add


def pages(key, version):
    regraded = f"regrades/{Regrade.objects.get(sitting__isnull=key.startswith('practice')).pk}/"
    tails = ("", "results.csv", "results.xlsx", "results.pdf", "marking/", "objections/", "analysis/", "audit/")
    tails += ("audit.csv", f"questions/{version.pk}/", f"questions/{version.pk}/regrade/", regraded)
    return [f"/review/{key}/{tail}" for tail in tails]


def test_no_page_makes_more_queries_for_more_rows(add_candidates, exam, staff, versions, regrade):
    attempt = add_candidates(["a", "b"])
    keys = (f"exam-{exam.pk}", "practice-weekly")
    for key in keys:
        regrade(key, action="replace", options=[0])
    urls = ["/review/", *(url for key in keys for url in pages(key, versions["overlap"]))]

    def counts():
        found = {}
        for url in urls:
            with CaptureQueriesContext(connection) as queries:
                assert staff.get(url).status_code == 200
                if url.endswith("regrade/"):
                    assert staff.post(url, {"action": "remove", "reason": "Why"}).context["moves"]
            found[url] = len(queries)
        return found

    few = counts()
    add_candidates("cdef")
    assert counts() == few
    assert staff.get(f"/attempts/{attempt.pk}/questions/1/mark/").status_code == 200


def test_pages_are_for_those_in_charge(add_candidates, exam, versions, regrade, client_for, other_instructor):
    attempt = add_candidates(["a"])
    regrade(f"exam-{exam.pk}", action="award")
    candidate, other = client_for(attempt.candidate), client_for(other_instructor)
    urls = [*pages(f"exam-{exam.pk}", versions["overlap"]), f"/attempts/{attempt.pk}/questions/1/mark/"]
    for url in urls:
        assert [client.get(url).status_code for client in (client_for(None), candidate, other)] == [302, 403, 404], url
        assert {candidate.post(url).status_code, other.post(url).status_code} <= {403, 404, 405}, url
    assert {candidate.get(url).status_code for url in ("/review/", "/review/file/")} == {403}
    assert "Nothing to review" in other.get("/review/").text
    assert other.get(f"/attempts/{attempt.pk}/response-sheet.pdf").status_code == 404
    assert other.get(f"/review/practice-weekly/questions/{versions['overlap'].pk}/").status_code == 404
    for tail in ("results.csv", "audit.csv"):
        assert len(other.get(f"/review/practice-weekly/{tail}").text.splitlines()) == 1
    for tail in ("", "marking/", "objections/", "analysis/", "audit/"):
        assert 'class="empty"' in other.get(f"/review/practice-weekly/{tail}").text


def test_the_trail_shows_what_the_hall_did_and_can_be_searched(
    sit, exam, trainee, classmate, instructor, staff, override
):
    override(sit(classmate, at=exam), 1, "1")
    seat = exam.seats.create(candidate=trainee)
    add_time(sitting=exam, seat=seat, minutes=5, reason="Scribe.", by=instructor)
    free_seat(sitting=exam, seat=classmate.seats.get(), reason="Dead mouse.", by=instructor)

    def kinds(search=""):
        return [entry.kind for entry in staff.get(f"/review/exam-{exam.pk}/audit/", {"search": search}).context["page"]]

    assert kinds() == ["moved", "time-added", "override"]
    assert (kinds("trainee"), kinds("classm")) == (["time-added"], ["moved", "override"])


def test_analysis_counts_options_through_the_shuffle_and_flags_the_wrong_key(sit, make_person, batch, staff, regrade):
    answers = [("120 m", "axle counter")] * 6 + [("180 m", "Lever")] * 2 + [("400 m", "lever "), (None, None)]
    for number, given in enumerate(answers):
        sit(person := make_person(f"c{number}", batch=batch), *given)
    sit(person, "180 m", "axle counter")

    def items():
        context = staff.get("/review/practice-weekly/analysis/").context
        assert sum(bar.papers for bar in context["bars"]) == 10
        return {item.version.content["id"]: item for item in context["items"]}

    found = items()
    assert [(each.text, each.count) for each in found["overlap"].answers] == [("120 m", 6), ("180 m", 2), ("400 m", 1)]
    assert (found["overlap"].blank, found["overlap"].flags[:2]) == (1, [Flag.BACKWARDS, Flag.OUTVOTED])
    assert [(each.correct, each.count) for each in found["device"].answers] == [(True, 6), (False, 3)]
    alone = staff.get(f"/review/practice-weekly/questions/{found['overlap'].version.pk}/").context["report"].item
    assert vars(alone.figures) == pytest.approx(vars(found["overlap"].figures))
    regrade("practice-weekly", action="replace", options=[0])
    assert items()["overlap"].flags == []
    regrade("practice-weekly", action="remove")
    assert (items()["overlap"].note, items()["overlap"].figures.facility) == ("Dropped", None)


def test_an_uploaded_file_is_analysed_or_refused_by_line(staff):
    def upload(text):
        return staff.post("/review/file/", {"file": SimpleUploadedFile("marks.csv", text.encode())})

    page = upload("Name;<Q1>;Q2\nmax;1;2\nA;1;1,5\nB;0;0,5\nC;AB\n")
    assert page.context["analysis"].paper.mean == 1.5
    assert "&lt;Q1&gt;" in page.text
    assert "Left out as absent" in page.text
    assert "line 3: Q1: 7 is beyond the full marks, 1." in upload("Name,Q1\nmax,1\nA,7\n").text
    assert "required" in staff.post("/review/file/").text
