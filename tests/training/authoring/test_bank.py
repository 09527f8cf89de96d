from uuid import uuid4

import pytest
from django.urls import reverse

from training.authoring.urls import urlpatterns
from training.questions.models import Question, Topic

ARGUMENTS = {"slug": "secret-overlap", "upload_id": uuid4(), "name": "csv"}


def question(slug="secret-overlap"):
    return Question.objects.get(slug=slug)


def listed(client, **filters):
    return [each.slug.removeprefix("secret-") for each in client.get("/questions/", filters).context["page"]]


def act(client, action, *slugs, **fields):
    return client.post("/questions/", {"action": action, "versions": [question(s).head_id for s in slugs], **fields})


@pytest.mark.parametrize("pattern", urlpatterns, ids=lambda pattern: pattern.name)
def test_no_page_is_open_to_a_trainee_or_a_stranger(restart, client_for, trainee, pattern):
    url = reverse(f"authoring:{pattern.name}", kwargs={name: ARGUMENTS[name] for name in pattern.pattern.converters})
    for person, status in ((trainee, 403), (None, 302)):
        client = client_for(person)
        assert [client.get(url).status_code, client.post(url).status_code] == [status, status]


def test_search_and_filters(client):
    assert listed(client, search="AXLE train") == ["detection"]
    assert listed(client, search="पाठ") == ["markup"]
    assert listed(client, type="true-false", level="basic", topic="overlaps") == ["distant"]
    assert listed(client, search="%") == listed(client, topic="absent") == []


def test_the_list_is_not_cached_shows_text_as_text_and_makes_no_query_per_row(client, django_assert_max_num_queries):
    with django_assert_max_num_queries(8):
        page = client.get("/questions/")
    assert "no-store" in page["Cache-Control"]
    assert "&lt;b&gt;Bold" in page.text


def test_keys_are_approved_singly_or_together_and_say_by_whom(client, instructor):
    client.post("/questions/", {"approve": question().head_id})
    act(client, "approve", "secret-distant", "secret-markup")
    assert listed(client, state="unreviewed") == ["detection"]
    assert listed(client, state="approved") == ["overlap", "distant", "markup"]
    assert question().head.approved_by == instructor


def test_approving_from_a_stale_page_does_not_approve_the_newer_key(client, restart, question_text):
    seen = question().head_id
    restart(question_text.replace("120 m", "130 m"))
    client.post("/questions/", {"approve": seen})
    assert question().head.unreviewed


def test_a_withdrawal_outlives_an_upgrade_and_can_be_undone(client, restart, question_text):
    act(client, "withdraw", "secret-overlap")
    restart(question_text.replace("400 m", "300 m"))
    assert listed(client, state="withdrawn") == ["overlap"]
    act(client, "restore", "secret-overlap")
    restart(question_text.replace("secret-overlap", "renamed"))
    assert question().current.number == 2


def test_topics_and_moves_outlive_a_restart(client, restart):
    for fields in ({"title": "Ours"}, {"title": "ours"}, {"title": "Spare"}, {"topic": "overlaps", "title": "Margins"}):
        client.post("/questions/topics/", fields)
    act(client, "move", "secret-overlap", to="ours")
    for slug in ("ours", "spare"):
        client.post("/questions/topics/", {"topic": slug, "title": slug, "remove": ""})
    restart()
    assert [each.title for each in Topic.objects.order_by("pk")] == ["Margins", "Ours"]
    assert listed(client, topic="ours") == ["overlap"]
    assert "Margins" in client.get("/questions/topics/").text


def test_an_action_with_nothing_ticked_says_so(client):
    assert "Tick at least one" in client.post("/questions/", {"action": "withdraw"}, follow=True).text


def test_the_export_page_lists_what_is_left_out(client):
    page = client.get("/questions/export/?format=aiken")
    assert page.context["losses"][0] == (
        True,
        "Aiken holds only questions with one correct option.",
        ["secret-detection"],
    )
