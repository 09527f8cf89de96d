"""A trainee proves an edited control table, works the relay view, finds a hidden fault and charts a day."""

from playwright.sync_api import expect

from signalling.circuits.bench import OPEN_COIL
from signalling.circuits.exercise import set_puzzle
from signalling.lines import bundled_line

LINE = "/lines/double-distant"


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def test_a_trainee_uses_the_table_the_relays_an_exercise_and_a_calculator(sign_in):
    page = sign_in("trainee")
    page.goto(f"{LINE}/table/#own")
    page.get_by_label("Station or section").select_option("B")
    press(page, "Copy the derived rows")
    press(page, "Edit route S1B")
    page.get_by_label("Tracks in route").fill("1T, 101AT, 101BT")
    press(page, "Save")
    expect(page.get_by_text("Track B.ULT is missing.")).to_be_visible()
    press(page, "Prove my table")
    expect(page.get_by_text("can be OFF for route B.S1B with track B.ULT occupied")).to_be_visible()
    expect(page.get_by_role("img", name="Track ULT: occupied")).to_be_visible()

    page.goto(f"{LINE}/relays/?station=B")
    expect(page.get_by_role("button", name="Coil of S1 HR: down")).to_be_visible()
    press(page, "Set the route to Up main")
    press(page, "Front contact of S1A UHR: made")
    press(page, "Open its circuit")
    expect(page.get_by_role("button", name="Back contact of S1A ASR: made")).to_be_visible()

    def has_an_open_hr_coil(seed):
        defect = set_puzzle(bundled_line("double-distant"), "B", seed).defect
        return defect.kind == OPEN_COIL and defect.subject.endswith(".HR")

    page.goto(f"{LINE}/faults/")
    page.get_by_label("Station").select_option("B")
    page.get_by_label("Exercise number").fill(str(next(filter(has_an_open_hr_coil, range(1, 500)))))
    press(page, "Practise")
    page.get_by_role("button", name="Coil of").click()
    press(page, "Measure at the coil")
    expect(page.get_by_text("24 V at the coil of")).to_be_visible()
    page.once("dialog", lambda dialog: dialog.accept())
    press(page, "This is the cause")
    expect(page.get_by_role("heading", name="Right: 100 out of 100")).to_be_visible()

    page.goto("/calculators/capacity/?line=double-distant&every=240")
    page.get_by_role("link", name="Use these times").first.click()
    expect(page.get_by_label("Line", exact=True).first).to_have_value("double")
    expect(page.get_by_role("img", name="Trains against time and distance")).to_have_count(4)
