import json
import re
from datetime import UTC, datetime, timedelta

import pytest
from playwright.sync_api import expect

from tests.live_server import Server, eventually
from training.questions.types import question_from_json


@pytest.fixture(scope="module")
def shared_server(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("exam")) as running:
        yield running


@pytest.fixture
def server(shared_server):
    """One server for all these tests, because a first start loads the whole bank."""
    for table in ("exams_attemptquestion", "exams_attempt"):
        shared_server.sql(f"DELETE FROM {table}")
    yield shared_server
    assert "Traceback" not in shared_server.output


def start_paper(page):
    page.get_by_role("article").filter(has_text="Basics of signalling").get_by_role("link").click()
    page.get_by_role("button", name="Start the paper").click()
    expect(page.get_by_role("heading", name="Question 1 of 30")).to_be_visible()
    return page


def dealt(server, number):
    """The question as the trainee got it, and the places of its correct options."""
    ((content, layout),) = server.sql(
        "SELECT content, layout FROM exams_attemptquestion given "
        "JOIN questions_questionversion version ON version.id = version_id WHERE given.number = ?",
        number,
    )
    question, layout = question_from_json(json.loads(content)), json.loads(layout)
    shown = question.review(layout, None, "en")["options"]
    return question.as_dealt(layout), [place for place, option in enumerate(shown) if option["correct"]]


def options(page):
    return page.locator(".choices input")


def tile(page, number):
    return page.get_by_role("button", name=f"Question {number}:")


def wait_until_saved(page):
    expect(page.get_by_text("All answers saved")).to_be_visible()


def move_deadline(server, seconds_from_now):
    deadline = datetime.now(UTC) + timedelta(seconds=seconds_from_now)
    server.sql("UPDATE exams_attempt SET deadline = ?", deadline.strftime("%Y-%m-%d %H:%M:%S"))


def test_a_trainee_sits_the_paper_and_the_instructor_sees_the_result(sign_in, server):
    page = start_paper(sign_in("trainee"))
    expect(page.get_by_role("timer")).to_have_text(re.compile(r"(30|2\d):\d\d"))
    for number in range(1, 31):
        expect(page.get_by_role("heading", name=f"Question {number} of 30")).to_be_visible()
        question, key = dealt(server, number)
        if number <= 24:
            for place in key:
                options(page).nth(place).check()
        page.get_by_role("button", name="Save & Next").click()
    expect(page.get_by_text("6 questions have no answer.")).to_be_visible()
    page.get_by_role("button", name="Hand in now").click()

    expect(page.locator(".result-score")).to_have_text(re.compile(r"80%\s+Passed"))
    for text in (question.explanation, question.source, "model-labelled, unreviewed"):
        expect(page.locator("#question-30")).to_contain_text(text)

    instructor = sign_in("instructor")
    instructor.get_by_role("link", name="Results", exact=True).click()
    row = instructor.get_by_role("row").filter(has_text="Trainee")
    expect(row).to_contain_text("80%")
    row.get_by_role("link", name="IRISET S-1").click()
    expect(instructor.locator("#question-30")).to_contain_text(question.explanation)


@pytest.mark.thorough
def test_the_keyboard_reaches_all_five_states_and_a_reload_keeps_them(sign_in):
    page = start_paper(sign_in("trainee"))
    for number, keys in enumerate(("1n", "1cn", "m", "2m"), start=2):
        for key in keys:
            page.keyboard.press(key)
        expect(page.get_by_role("heading", name=f"Question {number} of 30")).to_be_visible()
    wait_until_saved(page)
    page.reload()

    expect(page.get_by_role("heading", name="Question 5 of 30")).to_be_visible()
    states = ("Answered", "Not answered", "Marked for review", "Answered and marked for review", "Not answered")
    for number, state in enumerate((*states, "Not visited"), start=1):
        expect(tile(page, number)).to_have_accessible_name(f"Question {number}: {state}")


def test_killing_the_server_loses_nothing_and_answers_given_meanwhile_follow(sign_in, server):
    page = start_paper(sign_in("trainee"))
    first_question = page.locator("legend").text_content()
    options(page).nth(1).check()
    wait_until_saved(page)
    server.kill()

    tile(page, 2).click()
    expect(page.get_by_role("heading", name="Question 2 of 30")).to_be_visible()
    options(page).nth(0).check()
    expect(page.get_by_text("The server cannot be reached.")).to_be_visible()
    address, context = page.url, page.context
    page.close()
    server.start()
    page = context.new_page()
    page.goto(address)
    wait_until_saved(page)

    elsewhere = sign_in("trainee")
    elsewhere.get_by_role("link", name="Continue the paper").click()
    expect(elsewhere.locator("legend")).to_have_text(first_question)
    expect(options(elsewhere).nth(1)).to_be_checked()
    expect(tile(elsewhere, 2)).to_have_accessible_name("Question 2: Answered")

    server.kill()
    page.keyboard.press("m")
    expect(page.get_by_text("Saving 1 answer")).to_be_visible()
    server.start()
    wait_until_saved(page)
    assert server.sql("SELECT number FROM exams_attemptquestion WHERE for_review") == [(2,)]


@pytest.mark.thorough
def test_answers_go_over_http_where_websockets_are_blocked(sign_in, server):
    page = sign_in("trainee")
    page.route_web_socket(re.compile("/ws/"), lambda socket: None)
    page.reload()
    start_paper(page)
    with page.expect_response("**/save/"):
        options(page).nth(1).check()
    wait_until_saved(page)
    assert server.sql("SELECT response FROM exams_attemptquestion WHERE number = 1") == [('{"chosen": [1]}',)]


def test_a_stale_tab_cannot_blank_an_answer(sign_in):
    page = start_paper(sign_in("trainee"))
    stale = page.context.new_page()
    stale.route_web_socket(re.compile("/ws/"), lambda socket: None)
    stale.goto(page.url)
    expect(options(stale).first).to_be_visible()
    stale.route("**/progress/", lambda route: route.fulfill(json={"open": True, "remaining_ms": 60_000, "answers": []}))
    options(page).nth(1).check()
    wait_until_saved(page)

    stale.keyboard.press("m")
    expect(stale.get_by_text("Question 1 was changed in another window")).to_be_visible()
    page.reload()
    expect(options(page).nth(1)).to_be_checked()


def test_a_second_browser_cannot_go_on_after_hand_in(sign_in, server):
    page = start_paper(sign_in("trainee"))
    second = sign_in("trainee")
    second.goto(page.url)
    expect(options(second).first).to_be_visible()
    page.get_by_role("button", name="Hand in", exact=True).click()
    page.get_by_role("button", name="Hand in now").click()
    expect(page.locator(".result-score")).to_be_visible()

    second.keyboard.press("1")
    # It is told at this change or at its next ping, whichever comes first.
    expect(second.get_by_text("The paper was handed in before").or_(second.locator(".result-score"))).to_be_visible()
    expect(second.locator(".choices input:enabled")).to_have_count(0)
    assert server.sql("SELECT number FROM exams_attemptquestion WHERE response IS NOT NULL") == []


def test_the_page_follows_the_servers_clock_to_the_result(sign_in, server):
    page = start_paper(sign_in("trainee"))
    options(page).nth(0).check()
    wait_until_saved(page)
    move_deadline(server, 0)
    expect(page.get_by_text("Handed in when the time ran out")).to_be_visible()
    expect(page.locator("#question-1")).to_contain_text("Chosen")


@pytest.mark.thorough
def test_a_paper_that_fell_due_while_the_server_was_down_is_handed_in_with_no_browser(sign_in, server):
    start_paper(sign_in("trainee")).close()
    server.kill()
    move_deadline(server, -60)
    server.start()
    marked = eventually(lambda: server.sql("SELECT score, timed_out FROM exams_attempt WHERE score != ''"), "hand-in")
    assert marked == [("0", 1)]


@pytest.mark.thorough
def test_every_exam_page_fits_a_phone(sign_in):
    page = sign_in("instructor", viewport={"width": 360, "height": 740})
    for role, name in (
        ("link", "Refresher for operating staff"),
        ("button", "Start the paper"),
        ("button", "Hand in"),
        ("button", "Hand in now"),
        ("link", "Results"),
        ("menu", "Records"),
        ("link", "People"),
        ("menu", "Examining"),
        ("link", "Papers"),
        ("link", "Make a paper"),
        ("menu", "Examining"),
        ("link", "Exams"),
        ("link", "Set an exam"),
        ("link", "Home"),
    ):
        menu = page.locator("summary", has_text=name)
        control = menu if role == "menu" else page.get_by_role(role, name=name, exact=True)
        expect(control).to_be_visible()
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, page.url
        control.click()
