from fractions import Fraction

import pytest
from playwright.sync_api import expect

from tests.browser.test_every_type import dealt_questions
from tests.training.questions.examples import right_response


def place(view, tool, kind, road, at):
    view.get_by_role("button", name=tool, exact=True).click()
    view.get_by_label("Kind").select_option(kind)
    form = view.get_by_role("region", name="Details")
    form.get_by_label("Line").select_option(road)
    form.get_by_role("spinbutton").fill(str(at))
    form.get_by_role("spinbutton").press("Enter")


def test_a_paper_of_design_questions_is_answered_and_marked(server, sign_in):
    page = sign_in("trainee")
    page.goto("/papers/designing-a-yard/")
    page.get_by_role("button", name="Start the paper").click()
    view, onward = page.locator(".question-view"), page.get_by_role("button", name="Save & Next")
    expect(view.get_by_text("Chosen: 0 of 3.")).to_be_visible()
    errors, row, _gate, _station = dealt_questions(server)

    for element in right_response(*errors)["picked"][:2]:
        view.locator(f"input[value='{element}']").check()
    onward.click()
    for column in row[0].input(row[1], "en")["columns"]:
        group = view.get_by_role("group", name=str(column["heading"]), exact=True)
        for place_in_list, (name, _title) in enumerate(column["offered"]):
            if name in row[1]["key"][column["key"]]:
                group.get_by_role("checkbox").nth(place_in_list).check()
    onward.click()
    expect(view.get_by_role("region", name="Chainages")).to_contain_text("Gate BC.LC41 at 17500 m")
    place(view, "Signal", "gate-signal", "up", 17300)
    view.get_by_role("button", name="Select").click()
    view.get_by_role("group", name="Markers").get_by_label("G", exact=True).check()
    place(view, "Board", "goods-warning", "up", 15900)
    expect(view.get_by_text("Signals and boards placed: 2")).to_be_visible()
    onward.click()
    onward.click()
    page.get_by_role("button", name="Hand in now").click()

    expect(page.locator("#question-3")).to_contain_text("Of the 6 signals and boards needed, 2 are right.")
    expect(page.locator("#question-3 .review-design svg").first).to_be_visible()
    awarded = server.sql("SELECT awarded FROM exams_attemptquestion ORDER BY number")
    assert [Fraction(marks or 0) for (marks,) in awarded] == [2, 4, 1, 0]


@pytest.mark.thorough
def test_an_instructor_spoils_a_plan_and_tries_the_question(sign_in):
    page = sign_in("instructor")
    page.goto("/questions/")
    page.get_by_role("link", name="Write a question").click()
    preview = page.get_by_role("complementary", name="Preview")
    page.get_by_label("Type", exact=True).select_option("plan")
    page.get_by_label("Question", exact=True).fill("Find the error.")
    page.get_by_label("Task").select_option("errors")
    expect(preview).to_contain_text("The audit faults 0 elements here.")
    page.get_by_role("button", name="Add a fault").click()
    page.get_by_label("Signal, board or gate").fill("B.D1")
    page.get_by_label("Move it to this chainage").fill("2500")
    preview.get_by_role("checkbox", name="Up Distant B.D1 at 2500 m").check()
    expect(preview).to_contain_text("earns 100%")
    page.get_by_label("Topic").select_option(index=1)
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.get_by_text("saved, as version 1")).to_be_visible()
    expect(page.get_by_label("Move it to this chainage")).to_have_value("2500")
