from fractions import Fraction

from playwright.sync_api import expect

from tests.browser.test_every_type import dealt_questions
from tests.training.questions.examples import right_response


def place(view, tool, kind, road, at):
    view.get_by_role("button", name=tool, exact=True).click()
    view.get_by_label("Kind").select_option(kind)
    form = view.get_by_role("region", name="Details")
    form.get_by_label("Line").select_option(label=road)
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
    SHOT(page, "errors")
    onward.click()
    for column in row[0].input(row[1], "en")["columns"]:
        group = view.get_by_role("group", name=str(column["heading"]), exact=True)
        for place_in_list, (name, _title) in enumerate(column["offered"]):
            if name in row[1]["key"][column["key"]]:
                group.get_by_role("checkbox").nth(place_in_list).check()
    SHOT(page, "row")
    onward.click()
    place(view, "Signal", "gate-signal", "Up main", 17300)
    view.get_by_role("button", name="Select").click()
    SHOT(page, "gate")
    view.get_by_role("group", name="Markers").get_by_label("G", exact=True).check()
    place(view, "Board", "goods-warning", "Up main", 15900)
    expect(view.get_by_text("Signals and boards placed: 2")).to_be_visible()
    onward.click()
    SHOT(page, "station")
    onward.click()
    page.get_by_role("button", name="Hand in now").click()

    expect(page.locator("#question-3")).to_contain_text("Of the 6 signals and boards needed, 2 are right.")
    expect(page.locator("#question-3 .review-design svg").first).to_be_visible()
    SHOT(page, "review")
    awarded = server.sql("SELECT awarded FROM exams_attemptquestion ORDER BY number")
    assert [Fraction(marks or 0) for (marks,) in awarded] == [2, 4, 1, 0]


def SHOT(page, name):
    for w, h in ((1366, 768), (360, 740), (1366, 768)):
        page.set_viewport_size({"width": w, "height": h})
        page.screenshot(path=f"/tmp/audit-{name}-{w}.png", full_page=True)
