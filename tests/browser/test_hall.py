"""An exam from end to end: the paper is made, the exam set, and a hall sits it under the invigilator's eye."""

import re
from datetime import UTC, datetime, timedelta

import pytest
from playwright.sync_api import expect

HINDI = "क्या यह सही है?"


@pytest.fixture
def computer(browser, server):
    """``computer(code)`` is a hall's computer at which the trainee's slip has been typed."""
    contexts, errors = [], []

    def type_slip(code):
        contexts.append(browser.new_context(base_url=server.url))
        page = contexts[-1].new_page()
        page.on("pageerror", errors.append)
        page.goto("/")
        page.get_by_role("link", name="I have an exam slip").click()
        page.get_by_label("Staff number").fill("trainee")
        page.get_by_label("Access code").fill(code)
        press(page, "Enter")
        return page

    yield type_slip
    for context in contexts:
        context.close()
    assert errors == []


def press(within, name):
    within.get_by_role("button", name=name, exact=True).click()


def make_paper(page):
    page.get_by_text("Examining").click()
    page.get_by_role("link", name="Papers", exact=True).click()
    page.get_by_role("link", name="Make a paper").click()
    page.get_by_label("Title").fill("Weekly test")
    press(page, "Add a section")
    for number, (name, kind) in enumerate((("Facts", "True or false"), ("Terms", "Short answer")), start=1):
        section = page.get_by_role("region", name=f"Section {number}")
        section.get_by_label("Name of the section").fill(name)
        section.get_by_role("group", name="Types").locator("summary").click()
        section.get_by_label(kind).check()
        page.keyboard.press("Escape")
        section.get_by_label("Questions", exact=True).fill("99")
        expect(section.get_by_role("status")).to_contain_text(re.compile(r"\d+ questions fit"))
        section.get_by_label("Questions", exact=True).fill("2")
    section.get_by_label("Off if wrong").fill("a third")
    expect(section.get_by_text("such as 2, 0.25 or 1/3")).to_be_visible()
    section.get_by_label("Off if wrong").fill("1/3")
    expect(page.get_by_text("Marks: 4")).to_be_visible()
    press(page, "Save the paper")


def act_on(board, name, **typed):
    board.locator(".place").click()
    dialog = board.get_by_role("dialog")
    dialog.get_by_role("radio", name=name).check()
    for label, value in typed.items():
        dialog.get_by_label(label, exact=True).fill(value)
    press(dialog, name)
    expect(dialog).to_be_hidden()


def test_a_hall(sign_in, server, computer):
    server.sql(
        "UPDATE questions_questionversion SET content = json_set(content, '$.text', "
        "json_object('en', json_extract(content, '$.text'), 'hi', ?)) WHERE type = 'true-false'",
        HINDI,
    )
    board = sign_in("instructor")
    make_paper(board)
    board.get_by_role("link", name="Set as an exam").click()
    board.get_by_label("First batch").check()
    press(board, "Set the exam")
    board.get_by_role("link", name="Slips").click()
    code = board.locator(".slip .code").text_content()
    board.get_by_role("link", name="Live board").click()
    card = board.locator(".place")
    expect(card).to_contain_text("Not here")

    first = computer(code.lower())
    press(first, "Start the exam")
    first.get_by_label("True").check()
    expect(card).to_contain_text("1 of 4")

    # The language switch and the sections need no network, and neither does an answer.
    first.context.set_offline(True)
    first.get_by_label("View in").select_option("hi")
    expect(first.locator("legend")).to_have_text(HINDI)
    expect(first.get_by_label("सही")).to_be_checked()
    first.get_by_role("button", name="Terms 0/2").click()
    first.get_by_role("textbox").press_sequentially("overlap")
    first.context.set_offline(False)
    expect(card).to_contain_text("2 of 4")
    expect(first.get_by_text("All answers saved")).to_be_visible()

    first.evaluate("document.hasFocus = () => false; dispatchEvent(new Event('blur'))")
    expect(card).to_contain_text("Left the window once")

    second = computer(code)
    expect(second.get_by_text("open on another computer")).to_be_visible()
    expect(card).to_contain_text("Refused at a second computer")
    act_on(board, "Move to another computer")
    press(second, "Enter")
    press(second, "Continue the exam")
    expect(first.get_by_text("This paper has been moved")).to_be_visible()
    second.get_by_role("button", name="Terms 1/2").click()
    expect(second.get_by_role("textbox")).to_have_value("overlap")

    act_on(board, "Add time", Minutes="15")
    expect(second.get_by_text("15 minutes added")).to_be_visible()
    expect(second.get_by_role("timer")).to_have_text(re.compile(r"4\d:\d\d"))

    # Time runs out on an answer that is still being typed: no button is pressed, and the box keeps the focus.
    press(second, "Save & Next")
    second.get_by_role("textbox").press_sequentially("half typ")
    server.sql("UPDATE exams_attempt SET deadline = ?", f"{datetime.now(UTC) + timedelta(seconds=3):%Y-%m-%d %H:%M:%S}")
    expect(second.get_by_role("heading", name="Your paper has been handed in")).to_be_visible()
    expect(card).to_contain_text("Time ran out")

    board.get_by_role("link", name="Rules and results").click()
    press(board, "Release marks and keys")
    expect(board.get_by_role("button", name="Release")).to_have_count(0)
    second.reload()
    expect(second.locator("#question-4")).to_contain_text("half typ")
    press(second, "Finish and sign out")
    expect(second.get_by_label("Access code")).to_be_visible()
