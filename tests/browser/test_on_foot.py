import re

import pytest
from playwright.sync_api import expect

from tests.browser.office import Office


@pytest.mark.thorough
def test_a_guard_protects_the_rear(sign_in):
    page = sign_in("trainee")
    van = Office(page, "guard-protects-in-automatic-block")
    van.skip_until(van.text("Whistled: short, short, short, short."))
    van.button("Show stop").click()
    for metres in (90, 180, 190):
        page.get_by_label("Metres from the tail").fill(str(metres))
        page.keyboard.press("Enter")
        van.settle()
        van.skip_until(van.text(f"You stand {metres} m out."))
        van.button("Lay a detonator").click()
    van.button("Report that all are down").click()
    van.skip_until(van.text("Goals met"))
    van.finish()
    expect(page.locator(".outcome-score")).to_have_text(re.compile(r"100\s+Passed"))
