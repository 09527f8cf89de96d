import re

from playwright.sync_api import expect

from tests.browser.office import Office

HOMES = ("Up Home S1", "Down Home S2")


def fill_in(office, confirm, blanks):
    for label, value in blanks.items():
        office.page.get_by_role("dialog").get_by_label(label).fill(value)
    office.button(confirm).click()


def test_fog_signalmen_are_sent_out_before_line_clear_is_given(sign_in):
    page = sign_in("trainee")
    office = Office(page, "fog-sets-in")
    office.skip_until(office.button("Give Akolner Road Line Clear"))
    office.button("Fog").click()
    office.button("Look for the test object").click()
    expect(office.text("Not seen")).to_be_visible()
    for home in HOMES:
        page.get_by_role("group", name=home).get_by_role("button", name="Send a fog signalman").click()
        particulars = {"Detonators to take": "20", "Metres from": "270", "Metres apart": "10"}
        fill_in(office, "Give the order", particulars)
        office.button(f"Write Issued: {home}").click()
        fill_in(office, "Write it in ink", {"Issued": "20"})
    office.skip_until(office.text("Detonators are down at 270, 280 m"))
    office.give_line_clear("Akolner Road")
    office.skip_until(office.text("Train On Line"))
    office.choose("B.S1", "Set route to Up main")
    office.skip_until(office.text("Goals met"))
    expect(page.get_by_role("table", name="Station Detonator Register")).to_contain_text("57121: 2")
    office.finish()

    expect(page.locator(".outcome-score")).to_have_text(re.compile(r"100\s+Passed"))
    expect(page.locator(".finding.kept", has_text="Hold Line Clear")).to_contain_text("SR 3.61.9(4)")
