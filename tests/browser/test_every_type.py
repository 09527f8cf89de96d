import json
import re
from fractions import Fraction

from playwright.sync_api import expect

from tests.browser.office import Office
from tests.training.questions.examples import right_response
from training.questions.types import question_from_json

OFFLINE = range(5, 10)


class ExamOffice(Office):
    def __init__(self, page):
        self.page = page
        self.button("Start the simulator").click()
        self.button("Begin").click()


def dealt_questions(server):
    rows = server.sql(
        "SELECT content, layout FROM exams_attemptquestion JOIN questions_questionversion version"
        " ON version.id = version_id ORDER BY exams_attemptquestion.number"
    )
    return [(question_from_json(json.loads(content)), json.loads(layout)) for content, layout in rows]


def give(view, response, shown):
    """Enters a response as a candidate would."""
    match response:
        case {"chosen": places}:
            tick(view, places)
        case {"text": text}:
            view.get_by_role("textbox").fill(text)
        case {"matches": places}:
            for row, place in enumerate(places):
                view.get_by_role("combobox").nth(row).select_option("" if place is None else str(place))
        case {"order": order}:
            drag_into_order(view, [shown["items"][item] for item in order])
        case {"gaps": gaps}:
            for number, gap in enumerate(gaps, start=1):
                fill_gap(view.get_by_label(re.compile(rf"^Gap {number}\b")), gap)
        case {"picked": elements}:
            for element in elements:
                view.locator(f"[data-element='{element}']").press("Enter")


def tick(view, places):
    for place in places:
        view.locator("input").nth(place).check()


def drag_into_order(view, texts):
    view.get_by_role("button", name="This order is my answer").click()
    rows = view.get_by_role("listitem")
    for place, text in enumerate(texts):
        row = rows.filter(has=view.page.get_by_text(text, exact=True))
        row.drag_to(rows.nth(place), target_position={"x": 80, "y": 2})


def fill_gap(gap, response):
    if "text" in response:
        gap.fill(response["text"])
    elif gap.get_by_role("checkbox").count():
        tick(gap, response["chosen"])
    else:
        gap.select_option(str(response["chosen"][0]))


def bring_the_train_in(page):
    """The first of the scenario's two goals."""
    office = ExamOffice(page)
    expect(page.get_by_role("dialog", name="Simulator").get_by_text("Time left")).to_be_visible()
    page.get_by_text("SM's key").click()
    office.skip_until(office.button("Give Amarkot Road Line Clear"))
    office.give_line_clear("Amarkot Road")
    office.button("Back to the paper").click()
    office.button("Return to the simulator").click()
    office.skip_until(office.text("Train On Line"))
    office.choose("B.S1", "Set route to Up loop")
    office.skip_until(page.get_by_text("To do", exact=True).nth(1), gone=True)
    office.button("Back to the paper").click()


def test_a_paper_with_every_type_is_sat_through_a_network_drop_and_marked(server, sign_in):
    page = sign_in("trainee")
    page.goto("/papers/every-type/")
    page.get_by_role("button", name="Start the paper").click()
    expect(page.get_by_role("heading", name="Question 1 of 12")).to_be_visible()
    *questions, _practical = dealt_questions(server)
    due = [1, 1, 0, 1, 1, 2, 2, 2, 3, 1, 1, 2]

    for number, (question, layout) in enumerate(questions, start=1):
        expect(page.get_by_role("heading", name=f"Question {number} of 12")).to_be_visible()
        response = right_response(question, layout)
        if question.type == "true-false":
            response = {"chosen": [1 - response["chosen"][0]]}
        elif question.type == "match":
            response["matches"][0] = None
            due[number - 1] *= 1 - Fraction(1, len(response["matches"]))
        if number == OFFLINE.start:
            page.context.set_offline(True)
        elif number == OFFLINE.stop:
            expect(page.get_by_text(f"Saving {len(OFFLINE)} answers")).to_be_visible()
            assert server.sql("SELECT count(*) FROM exams_attemptquestion WHERE response IS NOT NULL") == [(4,)]
            page.context.set_offline(False)
        give(page.locator(".question-view"), response, question.input(layout, "en"))
        page.get_by_role("button", name="Save & Next").click()
    bring_the_train_in(page)
    page.get_by_role("button", name="Save & Next").click()
    page.get_by_role("button", name="Hand in now").click()

    expect(page.locator(".result-score")).to_contain_text("Passed")
    awarded = server.sql("SELECT awarded FROM exams_attemptquestion ORDER BY number")
    assert [Fraction(marks) for (marks,) in awarded] == due
    expect(page.locator("#question-9")).to_contain_text("Found")
    expect(page.locator("#question-10 .marked").first).to_be_visible()
    expect(page.locator("#question-11 img")).to_have_js_property("naturalWidth", 240)
    expect(page.locator("#question-12")).to_contain_text("The run scored 50 out of 100.")
