import re

from playwright.sync_api import expect

from tests.browser.office import Office


def find_the_failure(office):
    office.skip_until(office.button("Give Amarkot Road Line Clear"))
    office.give_line_clear("Amarkot Road")
    office.skip_until(office.text("Train On Line"))
    office.block("Amarkot Road", "Train coming from").get_by_role("button", name="ACKN").click()
    office.choose("B.S1", "Set route to Up main")
    expect(office.shows("B.S1", "red, route locked")).to_have_count(1)


def test_a_failed_home_is_worked_by_calling_on_through_a_reload_and_a_crash(server, sign_in):
    page = sign_in("trainee")
    office = Office(page, "home-fails-at-on")
    find_the_failure(office)
    office.choose("B.S1", "Why not?")
    expect(page.get_by_role("alert")).to_contain_text("The signal is defective. SR 3.68.1")
    office.report("B.S1")

    clock = page.get_by_role("timer").inner_text()
    page.reload()
    expect(page.get_by_role("timer")).to_have_text(clock)
    office.choose("B.S1", "Put back to ON")
    office.choose("B.101", "Go and see them clamped")
    expect(office.text("You are going to inspect")).to_be_visible()

    server.kill()
    expect(office.text("Reconnecting")).to_be_visible()
    server.start()
    expect(office.text("Reconnecting")).to_be_hidden()
    office.skip_until(office.shows("B.101", "clamped"))
    office.skip_until(office.shows("B.1AT", "occupied"))
    office.choose("B.C1", "Set route to Up main")
    office.skip_until(office.shows("B.C1", "yellow"))
    office.skip_until(office.text("Goals met"))
    office.finish()

    expect(page.locator(".outcome-score")).to_have_text(re.compile(r"100\s+Passed"))
    expect(page.locator(".finding.kept", has_text="Clamp and padlock")).to_contain_text("SR 3.68.5")
    expect(page.locator(".finding.broken")).to_have_count(0)
    page.locator(".timeline li", has_text="C1 showed yellow").get_by_role("link").click()
    expect(office.shows("B.C1", "yellow")).to_have_count(1)

    teacher = sign_in("instructor")
    teacher.get_by_role("link", name="Results", exact=True).click()
    expect(teacher.get_by_role("row", name="Home signal fails at ON")).to_contain_text("100%")
    teacher.get_by_role("link", name="Home signal fails at ON").click()
    expect(teacher.get_by_role("heading", name="Rules kept")).to_be_visible()


def test_a_train_brought_in_on_paper_over_unclamped_points_fails_and_says_why(sign_in):
    page = sign_in("trainee")
    office = Office(page, "home-fails-at-on")
    find_the_failure(office)
    office.report("B.S1")
    office.skip_until(office.shows("B.1AT", "occupied"))
    office.choose("B.S1", "Write an authority")
    office.text("T/369(3b)").click()
    page.get_by_label("To the Loco Pilot of train").select_option("T1")
    page.get_by_role("dialog").get_by_label("Signal").select_option(label="Up Home S1")
    office.button("Sign and send it").click()
    office.skip_until(office.text("Signed for"))
    office.choose("B.S1", "Have a proceed hand signal shown")
    office.skip_until(office.text("Goals met"))
    office.finish()

    expect(page.locator(".outcome")).to_contain_text("A breach of SR 3.68.5 endangered a train")
    expect(page.locator(".outcome-score")).to_contain_text("Not passed")
    expect(page.locator(".finding.broken h3")).to_have_text(["Clamp and padlock the points first"])
    expect(page.locator(".finding.kept", has_text="show Proceed at the signal")).to_contain_text("SR 3.69.3")


def test_the_guided_run_teaches_the_controls(sign_in):
    page = sign_in("trainee")
    office = Office(page, "first-train", running=True)
    coming = office.block("Amarkot Road", "Train coming from")
    going = office.block("Chandanwadi", "Train going to")

    office.element("B.S1").press("Enter")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("key is out")
    expect(office.element("B.S1")).to_be_focused()

    office.button("SM's key OUT").click()
    office.give_line_clear("Amarkot Road")
    expect(office.text("Step 3 of")).to_be_visible()
    office.choose("B.S1", "Set route to Up loop")
    office.skip_until(office.text("Step 5 of"))
    coming.get_by_role("button", name="ACKN").click()
    office.skip_until(office.text("Step 7 of"))
    office.ask_line_clear("Chandanwadi")
    office.skip_until(office.text("Step 8 of"))
    going.get_by_role("button", name="Bell + TGT").click()
    office.choose("B.S7", "Set route to Chandanwadi")
    office.skip_until(office.text("S1 overlap"), gone=True)
    office.choose("B.S5", "Set route to S7")
    office.skip_until(office.text("Goals met"))
    office.finish()
    expect(page.locator(".outcome-score")).to_have_text(re.compile(r"100\s+Passed"))
