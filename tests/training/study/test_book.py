import pytest

from languages import Domain, catalogue
from signalling.rulebook import RuleBook
from signalling.rulebook.book import FIGURES, RULES
from signalling.rulebook.older_signs import LESSER_SIGNALS
from signalling.rulebook.signs import MARKERS
from simulator.figures.models import Amendment
from training.study.book.boards import BOARDS
from training.study.book.contents import chapters_of
from training.study.book.entries import all_entries
from training.study.book.live import MAX_MOVES, Working
from training.study.book.places import look_up
from training.study.book.search import search


def test_every_rule_and_figure_is_in_the_book_and_is_found_by_its_citation(db):
    entries = all_entries()
    assert {*RULES, *FIGURES} <= {each.key for each in entries}
    assert {str(each.explanation) for each in (*MARKERS.values(), *LESSER_SIGNALS.values())} <= {
        each.text for each in entries
    }
    cited = [each for each in entries if each.citation]
    assert {entry for chapter in chapters_of(entries) for entry in chapter.entries} == set(cited)
    for citation in {each.citation for each in cited}:
        assert {each for each in cited if each.citation == citation} <= set(look_up(citation, entries).cited)


def test_whole_minutes_are_given_as_minutes(db):
    titles = {each.key: each.title for each in all_entries()}
    assert (titles["wait_by_day_s"], titles["points_alarm_s"]) == ("1 min", "15 s")


@pytest.mark.parametrize(
    ("asked", "key"),
    [
        ("GR 9.02(1)", "wait-at-automatic"),
        ("g.r.9.02", "wait-at-automatic"),
        ("gr9.2", "wait-at-automatic"),
        ("९.०२", "wait-at-automatic"),
        ("GR 3.68", "points-secured"),
        ("GR 3.38(1); SR 3.68.5 (South Central Railway)", "points-secured"),
        ("BWM 3.13", "numbers-in-order"),
        ("IRSEM 7.1.9", "signal_overlap_m"),
        ("GR chapter 14", "register-kept"),
        ("T/369(3b)", "past_automatic_lss_kmh"),
        ("detonaters", "fog_signalman_stock"),
        ("calling on singal", "calling-on"),
        ("LSS", "line-clear-first"),
        ("tsr", "register-kept"),
    ],
)
def test_search_by_citation_abbreviation_or_misspelt_word(me, asked, key):
    page = me.get("/rules/", {"q": asked}, follow=True).context
    assert key in [each.key for each in [entry for entry, _uses in page.get("cited") or ()] or page["entries"]]


@pytest.mark.parametrize("language", ["en", "hi"])
def test_search_takes_either_language_and_answers_in_the_readers(me, monkeypatch, language):
    titles = {"en": str(RULES["fog-speed"].title), "hi": "धुंधलके में निर्धारित रफ़्तार से चलें"}
    monkeypatch.setattr(catalogue("hi", Domain.INTERFACE), "corrections", {titles["en"]: (titles["hi"],)})
    for asked in ("धुंधलके", "धुँधलका", "निर्धरित रफ्तार", titles["en"]):
        found = me.get("/rules/", {"q": asked}, headers={"Accept-Language": language}).context["entries"]
        assert found[0].title == titles[language]


def test_a_title_counts_for_more_and_a_real_word_is_no_slip():
    assert search("gate", {1: ("late", ""), 2: ("", "gates"), 3: ("gate", "")}) == [3, 2]


@pytest.mark.parametrize("cited", ["", "???", "GR 99.99", "GR 3.99", "<b>\0", "9" * 5000, "1." * 500, "S-1 App1.2"])
def test_any_citation_gets_a_page(me, cited):
    reply = me.get("/rules/cite/", {"c": cited}, follow=True)
    assert reply.status_code == 200
    assert "<b>" not in reply.text


def test_a_paragraph_links_to_its_lesson_drawings_and_scenarios(me):
    def scenarios():
        cited = me.get("/rules/cite/?c=GR 8.03(1)").context["cited"]
        return [step.name for entry, steps in cited for step in steps if entry.key == "line-clear-conditions"]

    # Its solution does not cite the rule, so only playing it can find the link.
    assert "home-fails-at-on" not in scenarios()
    assert "home-fails-at-on" in scenarios()
    assert "scenario:home-fails-at-on" in me.get("/rules/cite/?c=IRSEM 7.1.18(e)").text
    assert [each.name for each in me.get("/rules/cite/?c=IRISET S-1 9.1").context["lessons"]] == ["braking-distance"]
    assert "/rules/drawings/double-distant/" in me.get("/rules/cite/?c=IRSEM 7.6.1(a)").text


def test_the_centres_own_figure_is_in_the_book_and_the_lesson(me, administrator):
    Amendment.objects.create(key="signal_overlap_m", value=135, source="Slip 7", by=administrator)
    page = me.get("/rules/cite/?c=IRSEM 7.1.9").text
    assert "135 m" in page
    assert "from 120 m, under Slip 7" in page
    assert "135 m with multiple aspects" in me.get("/study/lessons/overlaps/").text


def press(me, board, *labels):
    page = me.get(f"/rules/drawings/{board}/").context
    for label in labels:
        (moves,) = (each["moves"] for _name, group in page["groups"] for each in group if each["label"] == label)
        page = me.get(f"/rules/drawings/{board}/", {"moves": moves}).context
    return [each["aspect"] for each in page["signals"]], [each["citation"] for each in page["refused"]]


LOOP, HOME = "Set the points for the loop", "Take OFF: Home"
THROUGH = ("Obtain Line Clear", "Take OFF: Advanced Starter", "Take OFF: Main Starter", HOME)


@pytest.mark.parametrize(
    ("board", "labels", "aspects"),
    [
        ("double-distant", [HOME], ["green", "double yellow", "yellow"]),
        ("double-distant", [LOOP, HOME], ["double yellow", "double yellow", "yellow"]),
        ("double-distant", [HOME, "Occupy: overlap"], ["double yellow", "yellow", "red"]),
        ("double-distant", [HOME, "Put back: Home", LOOP, HOME], ["double yellow", "double yellow", "yellow"]),
        ("single-distant", THROUGH, ["green", "green", "green", "red", "green"]),
        ("four-aspect", ["Occupy: section past signal 5"], ["green", "green", "double yellow", "yellow", "red"]),
        ("three-aspect", ["Occupy: overlap past signal 5"], ["green", "green", "yellow", "red", "red"]),
        ("gate", ["Close the gate"], ["green", "green"]),
        ("gate", ["Close the gate", "Open the gate"], ["yellow", "red"]),
    ],
)
def test_a_drawing_is_worked_by_the_interlocking(me, board, labels, aspects):
    shown, refused = press(me, board, *labels)
    assert (shown[: len(aspects)], refused) == (aspects, [])


def test_a_drawing_refuses_as_the_equipment_does(me):
    assert "IRSEM 7.6.1(b)" in press(me, "double-distant", HOME, LOOP)[1]
    for moves in ("99", "x", "0 " * (MAX_MOVES + 1)):
        assert "started again" in me.get("/rules/drawings/gate/", {"moves": moves}, follow=True).text


@pytest.mark.parametrize("name", BOARDS)
def test_every_button_of_a_drawing_is_understood_both_ways(name):
    working = Working(BOARDS[name], RuleBook())
    for switch in BOARDS[name].switches:
        before = working.is_thrown(switch)
        working.press(switch)
        assert working.refusal or working.is_thrown(switch) != before
        working.press(switch)
        assert working.is_thrown(switch) == before or not switch.commands[1]
