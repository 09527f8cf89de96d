"""A trainee's evening on a phone, in Hindi. The screens on the way are held to ``standards``."""

import json
import re

from playwright.sync_api import expect

from languages import Domain, catalogue
from signalling.rulebook.block_duties import WAIT_AT_AUTOMATIC
from tests.browser.standards import PHONE, faults_of
from training.questions.types import question_from_json
from training.study.dealing import CHECKS, DRILLED

TURNS = """
    SELECT turn.layout, version.content
    FROM study_turn turn JOIN questions_questionversion version ON version.id = turn.version_id
    WHERE turn."right" IS NULL ORDER BY turn.number
"""
PAPER = """
    SELECT asked.layout, version.content
    FROM exams_attemptquestion asked JOIN questions_questionversion version ON version.id = asked.version_id
    ORDER BY asked.number
"""


def on_server(english):
    return catalogue("hi", Domain.INTERFACE).get(english) or english


def in_browser(english):
    return catalogue("hi", Domain.BROWSER).get(english) or english


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def right_options(layout, content):
    """Their places as shown, or none for a question that has no options."""
    question, layout = question_from_json(json.loads(content), stored=True), json.loads(layout)
    if question.as_dealt(layout).type not in ("single", "multiple", "true-false"):
        return []
    return [place for place, option in enumerate(question.review(layout, None, "hi")["options"]) if option["correct"]]


def tap(control):
    control.tap()


def by_keyboard(control):
    """Tab reaches only one of a set of radio buttons, and the arrows go on from it."""
    page = control.page
    for _ in range(40):
        if control.evaluate("control => control === document.activeElement"):
            page.keyboard.press("Space" if control.get_attribute("type") == "radio" else "Enter")
            return
        among_radios = control.evaluate("({ type }) => type === 'radio' && document.activeElement.type === type")
        page.keyboard.press("ArrowDown" if among_radios else "Tab")
    raise AssertionError(f"The keyboard does not reach {control}.")


def finish_round(page, server, count, *, first_by=tap):
    """Chooses the right options, and gives up on the other types."""
    right = 0
    for number in range(count):
        press, give_up = tap if number else first_by, button(page, in_browser("I do not know"))
        expect(give_up).to_be_visible()
        assert number or not faults_of(page)
        places = right_options(*server.sql(TURNS)[0])
        for place in places:
            press(page.locator(".choices input").nth(place))
        press(button(page, in_browser("Check")) if places else give_up)
        right += bool(places)
        expect(page.locator(".answered .notice.success" if places else ".answered .notice.error")).to_be_visible()
        assert number or not faults_of(page)
        press(page.get_by_role("link", name=on_server("Next"), exact=True))
    finished = on_server("Finished: %(right)s of %(total)s right") % {"right": right, "total": count}
    expect(page.get_by_role("heading", name=finished)).to_be_visible()


def take_a_lesson_and_a_drill(page, server):
    button(page, on_server("Loco Pilot")).tap()
    page.locator(".next").get_by_role("link", name=on_server("Aspects and what they mean")).tap()
    expect(page.locator(".lesson")).to_be_visible()
    assert not faults_of(page)
    button(page, on_server("Check what you have learnt")).tap()
    finish_round(page, server, CHECKS)
    page.get_by_role("link", name=on_server("Back to study")).tap()
    button(page, on_server("Aspects")).tap()
    finish_round(page, server, DRILLED, first_by=by_keyboard)
    page.goto("/study/path/")
    expect(page.locator("button[value='drill:aspects']")).to_contain_text(on_server("Done"))


def work_a_live_drawing(page):
    page.locator("button[value='drawing:double-distant']").tap()
    home = {"signal": on_server("Home")}
    button(page, on_server("Take OFF: {signal}").format(**home)).tap()
    expect(page.locator(".live-signals li").nth(1)).to_contain_text(on_server("double yellow"))
    expect(button(page, on_server("Put back: {signal}").format(**home))).to_be_focused()
    assert not faults_of(page)


def pass_an_automatic_signal_without_stopping(page):
    page.goto("/")
    page.locator("form[action='/scenarios/automatic-by-day/start/'] button[value=practice]").tap()
    button(page, in_browser("Look round first")).tap()
    button(page.get_by_role("group", name=in_browser("Hold speed, km/h")), "15").tap()
    expect(page.locator(".room[aria-busy=true]")).to_have_count(0)
    assert not faults_of(page)
    # The signal is under a kilometre away, which is four minutes at this speed.
    began = seconds_on_the_clock(page)
    while seconds_on_the_clock(page) < began + 240:
        before = page.get_by_role("timer").inner_text()
        button(page, in_browser("Skip to next event")).tap()
        expect(page.get_by_role("timer")).not_to_have_text(before)
    button(page, in_browser("Finish the run")).tap()
    button(page, in_browser("Finish and be marked")).tap()
    page.wait_for_url("**/debrief/")
    assert not faults_of(page)


def seconds_on_the_clock(page):
    hours, minutes, seconds = map(int, page.get_by_role("timer").inner_text().split(":"))
    return (hours * 60 + minutes) * 60 + seconds


def meet_the_broken_rule_again(page):
    rule = WAIT_AT_AUTOMATIC
    title = on_server(str(rule.title))
    page.locator(".finding", has_text=title).get_by_role("link", name=rule.citation).first.tap()
    expect(page.get_by_role("heading", name=title, exact=True)).to_be_visible()
    assert not faults_of(page)
    page.goto("/")
    assert not faults_of(page)
    button(page, on_server("Revise now")).tap()
    while True:
        page.get_by_text(on_server("Show the rule"), exact=True).tap()
        if page.get_by_role("heading", name=title, exact=True).is_visible():
            break
        button(page, on_server("I knew it")).tap()
    assert not faults_of(page)


def sit_a_paper(page, server):
    page.goto("/papers/s1-04-aspects-and-indications/")
    button(page, on_server("Start the paper")).tap()
    expect(page.locator(".question-view")).to_be_visible()
    keys = [right_options(*row) for row in server.sql(PAPER)]
    for number, places in enumerate(keys, 1):
        heading = in_browser("Question {number} of {total}").format(number=number, total=len(keys))
        expect(page.get_by_role("heading", name=heading, exact=True)).to_be_visible()
        for place in places:
            page.locator(".choices input").nth(place).tap()
        page.get_by_role("button", name=in_browser("Save & Next")).tap()
    expect(page.get_by_role("dialog")).to_be_visible()
    assert not faults_of(page)
    button(page, in_browser("Hand in now")).tap()
    expect(page.locator(".result-score")).to_contain_text(re.compile(r"\d+%"))
    assert not faults_of(page)
    full_marks = server.sql("SELECT count(*) FROM exams_attemptquestion WHERE awarded = marks")
    assert full_marks == [(sum(map(bool, keys)),)]


def test_a_lesson_a_drill_a_cab_scenario_its_revision_and_a_paper(sign_in, server):
    page = sign_in("trainee", viewport=PHONE, has_touch=True, is_mobile=True)
    page.locator(".language-switch button[value=hi]").tap()
    expect(page.locator("html")).to_have_attribute("lang", "hi")
    take_a_lesson_and_a_drill(page, server)
    work_a_live_drawing(page)
    pass_an_automatic_signal_without_stopping(page)
    meet_the_broken_rule_again(page)
    sit_a_paper(page, server)
