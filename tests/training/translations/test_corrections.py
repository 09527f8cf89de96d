from datetime import date

import pytest
from django.urls import reverse
from django.utils import translation
from django.utils.formats import date_format

from languages import Domain, Message, catalogue
from languages.checking import Flaw, flaw_in
from signalling.text import _, every_wording, in_language
from training.translations import current, services
from training.translations.models import Approval, Correction
from training.translations.parts import parts_of

MARK = 'class="model-made"'


def address(domain, english):
    part = next(each for each in parts_of("hi").values() if each.domain == domain and Message(english) in each.messages)
    return reverse("translations:correct", args=["hi", domain, part.name, Message(english).key])


def test_a_correction_reaches_pages_and_can_be_taken_back(client_for, in_hindi, instructor, trainee):
    client, reader, url = client_for(instructor), in_hindi(trainee), address(Domain.INTERFACE, "Sign out")
    client.post(url, {"form0": "विदा लें"})
    assert "विदा लें" in reader.get("/").text
    assert "विदा लें" not in client.get("/").text
    client.post(url, {"restore": ""})
    assert "विदा लें" not in reader.get("/").text
    assert not Correction.objects.exists()


def test_a_correction_reaches_the_browser_s_catalogue(client_for, in_hindi, instructor):
    client_for(instructor).post(address(Domain.BROWSER, "Strike"), {"form0": "काटो"})
    assert "\\u0915\\u093e\\u091f\\u094b" in in_hindi(None).get("/catalogue.js").text


def test_another_process_picks_up_a_correction(client_for, instructor, settings, monkeypatch):
    client_for(instructor).post(address(Domain.CONTENT, "Overlaps"), {"form0": "अतिव्याप्ति"})
    catalogue("hi", Domain.CONTENT).corrections = {}
    settings.TRANSLATIONS_REFRESH_S = 30
    monkeypatch.setattr(current, "_read_at", -float("inf"))
    client_for(None).get("/healthz")
    assert every_wording("Overlaps") == {"en": "Overlaps", "hi": "अतिव्याप्ति"}


def test_a_place_is_named_in_the_language_of_the_sentence(client_for, instructor):
    client_for(instructor).post(address(Domain.NAMES, "Up main"), {"form0": "अप मुख्य"})
    text = _("{name} {train}", name="Up main", train="12345")
    with translation.override("hi"):
        assert (text.render(translation.gettext), str(text)) == ("अप मुख्य 12345", "Up main 12345")
    assert (in_language("Up main", "hi-in"), in_language("Up main", "ta")) == ("अप मुख्य", "Up main")


@pytest.mark.parametrize(
    ("english", "given", "flaw"),
    [
        ("Rang {beats}.", "{beats} बजाई।", None),
        ("Rang {beats}.", "बजाई।", Flaw.PLACEHOLDERS),
        ("Rang {beats}.", "{beats} {beats.__class__}", Flaw.PLACEHOLDERS),
        ("Rang {beats}.", "{beats} {train}", Flaw.PLACEHOLDERS),
        ("%(n)s left", "%(n)s % शेष", Flaw.PLACEHOLDERS),
        ("A [[1]] signal", "[[1]] [[1]]", Flaw.PLACEHOLDERS),
        ("Save", "<script>alert(1)</script>", Flaw.MARKUP),
        ("Save", 'x" onclick="y', Flaw.MARKUP),
        ("Press <kbd>N</kbd>", "<kbd>N</kbd> दबाएँ", None),
        ("Save", " ", Flaw.EMPTY),
    ],
)
def test_a_translation_keeps_its_placeholders_and_adds_no_markup(english, given, flaw):
    assert flaw_in(given, Message(english), Domain.INTERFACE) == flaw


def test_a_flawed_correction_is_refused_and_kept_in_the_form(client_for, instructor):
    reply = client_for(instructor).post(address(Domain.INTERFACE, "Sign out"), {"form0": "<b>विदा</b>"})
    assert "&lt;b&gt;विदा" in reply.text
    assert not Correction.objects.exists()


def test_hindi_is_marked_as_model_made_until_every_part_is_approved(client_for, in_hindi, instructor, trainee):
    reader, (last, *others) = in_hindi(trainee), parts_of("hi").values()
    assert MARK not in client_for(trainee).get("/").text
    services.approve(parts=others, by=instructor)
    assert MARK in reader.get("/").text
    url = reverse("translations:approve", args=["hi", last.domain, last.name])
    client_for(instructor).post(url, {"digest": "of an older release"})
    assert MARK in reader.get("/").text
    client_for(instructor).post(url, {"digest": last.digest})
    assert MARK not in reader.get("/").text


def test_an_upgrade_that_changes_a_part_needs_a_new_approval(instructor):
    services.approve(parts=parts_of("hi").values(), by=instructor)
    Approval.objects.filter(domain=Domain.NAMES).update(digest="of an older release")
    current.refresh()
    assert current.is_model_made("hi")


def test_words_are_found_across_parts(client_for, instructor):
    page = client_for(instructor).get("/translations/hi/", {"q": "sign OUT"})
    assert address(Domain.INTERFACE, "Sign out") in page.text


def test_a_short_month_is_a_whole_word():
    with translation.override("hi"):
        assert date_format(date(2026, 12, 24), "j M Y") == "24 दिसंबर 2026"
