import pytest
from playwright.sync_api import expect

from tests.browser.office import Office


@pytest.mark.thorough
def test_the_shunter_is_seen_and_captioned(sign_in):
    page = sign_in("trainee")
    cab = Office(page, "shunting-hand-signals")
    in_sight = page.get_by_role("list", name="In sight")
    expect(in_sight).to_contain_text("move away")
    expect(page.locator(".shunter .hand.away")).to_be_visible()
    page.get_by_role("group", name="Hold speed").get_by_role("button", name="10", exact=True).click()
    cab.skip_until(in_sight.get_by_text("Stop"))
    expect(page.locator(".shunter .hand.stop")).to_be_visible()
