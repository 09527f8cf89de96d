import pytest
from playwright.sync_api import expect

from tests.browser.office import Office


@pytest.mark.thorough
def test_a_demonstration_plays_by_itself_with_commentary(sign_in):
    office = Office(sign_in("trainee"), "home-fails-at-on", mode="watch", running=True)
    expect(office.text("give Line Clear with a private number")).to_be_visible()
    office.skip_until(office.text("Finish the run to see each rule"))
    office.finish()
    expect(office.page.locator(".outcome-score")).to_contain_text("100")


def test_a_trainee_takes_a_hint_releases_a_route_and_rewinds(sign_in):
    page = sign_in("trainee")
    office = Office(page, "home-fails-at-on")
    office.skip_until(office.button("Give Amarkot Road Line Clear"))
    office.button("Hint").click()
    expect(page.get_by_role("alert")).to_contain_text("Line is clear for 57121")

    office.choose("B.S2", "Set route to Down main")
    office.choose("B.S2", "Put back to ON")
    office.choose("B.S2", "Emergency route release")
    office.button("Release the route").click()
    expect(page.get_by_label("Route release counter")).to_have_text("0001")

    office.button("Rewind…").click()
    page.get_by_role("button", name="Rewind to").click()
    expect(page.get_by_label("Route release counter")).to_have_text("0000")


@pytest.mark.thorough
def test_a_trainee_can_write_up_the_register_by_hand(sign_in):
    page = sign_in("trainee")
    office = Office(page, "token")
    office.button("Register").click()
    office.button("Write up the registers myself").click()
    page.get_by_role("button", name="Write an entry").first.click()
    page.locator("select[name=block]").select_option("AB.up.block")
    page.locator("select[name=kind]").select_option("line-clear")
    page.get_by_label("Time", exact=True).fill("09:41")
    page.get_by_label("Train number").fill("57121")
    office.button("Write it in ink").click()
    office.button("Strike").click()
    expect(page.locator(".register .struck")).to_contain_text("09:4157121Line Clear")
