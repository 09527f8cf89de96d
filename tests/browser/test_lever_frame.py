import re

from playwright.sync_api import expect

from tests.browser.office import Office
from tests.browser.standards import faults_of


def test_a_train_is_received_from_the_lever_frame(sign_in):
    page = sign_in("trainee")
    cabin = Office(page, "lever-frame")

    def work(*numbers):
        for number in numbers:
            page.locator(f"[data-lever='{number}']").click()
            cabin.settle()

    cabin.skip_until(cabin.text("Take OFF Up Home S1, for Up loop."))
    work(4)
    expect(page.get_by_role("alert")).to_contain_text("Points 101 must first be set reverse.")
    work(8)
    cabin.skip_until(cabin.shows("B.101", "reverse"))
    work(7, 11)
    cabin.skip_until(page.locator(".slot-indicators .off", has_text="Slot"))
    work(4, 2)
    expect(cabin.shows("B.S1", "arm lowered for Up loop")).to_have_count(1)
    expect(cabin.shows("B.W1", "arm level")).to_have_count(1)
    work(7)
    expect(page.get_by_role("alert")).to_contain_text("It is locked by lever 4.")
    assert faults_of(page) == []

    cabin.skip_until(cabin.text("Levers go back in the opposite order."))
    work(2, 4)
    cabin.finish()
    expect(page.locator(".outcome-score")).to_have_text(re.compile(r"100\s+Passed"))
