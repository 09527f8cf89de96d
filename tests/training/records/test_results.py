import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from lineclear.library import load_library
from training.exams.models import Attempt, Paper
from training.exams.services.attempts import hand_in, start_attempt
from training.records.selectors import Records, own_records


@pytest.fixture
def sit(paper):
    return lambda person, paper=paper: hand_in(attempt_id=start_attempt(candidate=person, paper=paper).pk)


def people_listed(reply):
    return [record.person.staff_number for record in reply.context["page"]]


def queries_for(client, path):
    with CaptureQueriesContext(connection) as queries:
        assert client.get(path).status_code == 200
    return len(queries)


def test_results_reach_only_those_in_charge(sit, trainee, classmate, instructor, other_instructor, client_for):
    sit(trainee)
    sit(classmate)
    assert people_listed(client_for(instructor).get("/results/")) == ["classmate", "trainee"]
    assert people_listed(client_for(instructor).get("/results/?search=CLASS")) == ["classmate"]
    assert people_listed(client_for(other_instructor).get(f"/results/?batch={trainee.batches.get().pk}")) == []
    assert people_listed(client_for(other_instructor).get("/results/")) == []
    assert people_listed(client_for(trainee).get("/")) == ["trainee"]
    assert client_for(trainee).get("/results/").status_code == 403


def test_an_open_attempt_is_offered_again_and_is_no_result(attempt, trainee, client_for):
    reply = client_for(trainee).get("/")
    assert people_listed(reply) == []
    assert f'href="/attempts/{attempt.pk}/"' in reply.text


def test_sources_are_merged_newest_first_across_pages(sit, trainee):
    attempts = [sit(trainee) for _ in range(5)]
    expected = own_records(trainee)[1:4]
    by_url = {record.url: record for record in own_records(trainee)[0:5]}
    halves = (Attempt.objects.filter(pk__in=[each.pk for each in attempts[start::2]]) for start in (0, 1))
    merged = Records(*((half.order_by("-handed_in_at"), lambda row: by_url[row.get_absolute_url()]) for half in halves))
    assert len(merged) == 5
    assert merged[1:4] == expected


@pytest.mark.parametrize("path", ["/", "/results/", "/people/", "/api/v1/attempts/"])
def test_a_list_makes_no_query_for_each_row(path, sit, instructor, batch, make_person, client_for):
    client = client_for(instructor)
    sit(instructor)
    with_one = queries_for(client, path)
    for index in range(5):
        sit(instructor)
        sit(make_person(f"t{index}", batch=batch))
    assert queries_for(client, path) == with_one


def test_a_paper_makes_no_query_for_each_question(paper, trainee, client_for):
    client = client_for(trainee)

    def queries(paper):
        attempt = start_attempt(candidate=trainee, paper=paper)
        sitting = queries_for(client, attempt.get_absolute_url())
        return sitting, queries_for(client, hand_in(attempt_id=attempt.pk).get_absolute_url())

    with_four = queries(paper)
    load_library()
    assert queries(Paper.objects.get(slug="iriset-s1").current) == with_four
