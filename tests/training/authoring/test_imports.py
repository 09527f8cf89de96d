import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from training.authoring.formats.catalogue import FORMATS
from training.questions.models import Question, QuestionVersion, Topic

GOOD = "Stop? {=Red ~Green}\n\nGo? {=Green ~Red}\n\nStop? {=Red ~Green}\n\n"


@pytest.fixture
def upload(client):
    """Returns the address of the preview."""

    def send(data, name="Aspects.txt", **fields):
        file = SimpleUploadedFile(name, data if isinstance(data, bytes) else data.encode())
        return client.post("/questions/import/", {"file": file, **fields}).url

    return send


def imported():
    return list(Question.objects.filter(head__bundled=False).order_by("pk"))


def test_a_preview_stores_nothing_and_a_second_run_adds_nothing(client, upload, instructor):
    preview = upload(GOOD)
    assert client.get(preview).context["counts"] == {"new": 2, "repeated": 1}
    assert imported() == []
    for address in (preview, preview, upload(GOOD, "Another name.gift")):
        client.post(address)
    assert [(each.topic.title, each.current.number, each.current.author) for each in imported()] == [
        ("Aspects", 1, instructor)
    ] * 2
    assert Topic.objects.count() == 2


def test_it_is_all_or_nothing_unless_the_good_rows_are_asked_for(client, upload):
    preview = upload(f"{GOOD}<b>Bad</b> {{~a ~b}}")
    assert "Line 7" in client.post(preview).text
    assert imported() == []
    client.post(preview, {"good_rows": ""})
    assert len(imported()) == 2


def test_a_corrected_key_is_a_new_version_which_the_old_file_does_not_undo(client, upload):
    for text in (GOOD, GOOD.replace("{=Green ~Red}", "{~Green =Red}"), GOOD):
        client.post(upload(text))
    assert [(each.head.number, each.head.definition.key_text("en")) for each in imported()] == [
        (1, ["Red"]),
        (2, ["Red"]),
    ]


def test_an_accent_saved_another_way_makes_no_second_question(client, upload):
    for text in ("Caf\u00e9? {T}", "Cafe\u0301? {T}"):
        client.post(upload(text))
    assert len(imported()) == 1


def test_questions_that_differ_only_in_their_key_are_both_kept_once(client, upload):
    for _run in range(2):
        client.post(upload("Name one. {=Home}\n\nName one. {=Starter}"))
    assert [each.head.number for each in imported()] == [1, 1]


def test_an_id_that_two_files_share_overwrites_nothing(client, upload):
    for text in ("Is red for stop?", "Do axle counters count wheels?") * 2:
        client.post(upload(f"ID,Question,Answer\nQ1,{text},True"))
    assert [each.head.number for each in imported()] == [1, 1]


@pytest.mark.parametrize("name", FORMATS)
def test_importing_the_banks_own_export_changes_nothing(client, upload, name):
    client.post(upload(client.get(f"/questions/export/?format={name}&download=1").content))
    assert (QuestionVersion.objects.count(), Topic.objects.count()) == (4, 1)


def test_an_edited_export_keeps_what_its_format_cannot_hold(client, upload):
    exported = client.get("/questions/export/?format=aiken&download=1&type=single").text
    client.post(upload(exported.replace("ANSWER: A", "ANSWER: B")))
    (changed,) = imported()
    assert (changed.slug, changed.head.source, changed.head.unreviewed) == ("secret-overlap", "Secret 8.1", True)
    assert changed.head.definition.key_text("en") == ["180 m"]


def test_a_withdrawn_question_that_an_import_changes_stays_withdrawn(client, upload):
    client.post(upload("Stop? {=Red ~Green}"))
    client.post("/questions/", {"action": "withdraw", "versions": imported()[0].head_id})
    client.post(upload("Stop? {~Red =Green}"))
    assert [(each.head.number, each.current) for each in imported()] == [(2, None)]


def test_topics_are_found_by_title_or_made(client, upload):
    client.post(upload("Topic,Question,Answer\nOVERLAPS.,One,True\nसंकेत,Two,True\nफाटक,Three,True"))
    assert [each.topic.title for each in imported()] == ["Overlaps", "संकेत", "फाटक"]


def test_an_unreadable_file_is_refused_with_its_cause(client):
    page = client.post("/questions/import/", {"file": SimpleUploadedFile("a.xml", b"<quiz>\n<a></quiz>")})
    assert "Line 2" in page.text


def test_an_upload_is_its_owners_alone(upload, client_for, other_instructor):
    assert client_for(other_instructor).get(upload(GOOD)).status_code == 404
