"""The rooms by keyboard, wheel and touch."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.office import Office


def drag_fingers(page, start, end):
    touch = page.context.new_cdp_session(page)
    for kind, points in (("touchStart", start), ("touchMove", end), ("touchEnd", [])):
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": x, "y": y} for x, y in points]})


def test_the_panel_pans_and_zooms_and_is_worked_by_keyboard(sign_in):
    page = sign_in("trainee")
    office = Office(page, "first-train")
    yard, size = page.locator(".yard"), page.get_by_title("Back to the usual size")
    home = page.get_by_role("button", name=re.compile("^Up Home"))

    def middle():
        box = home.locator(".target").bounding_box()
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    x, y = middle()
    page.mouse.move(x, y)
    page.mouse.wheel(0, -400)
    expect(size).to_have_text("196%")
    assert middle() == pytest.approx((x, y), abs=3)
    page.mouse.down()
    page.mouse.move(x - 80, y, steps=4)
    page.mouse.up()
    assert middle() == pytest.approx((x - 80, y), abs=3)
    expect(page.get_by_role("menu")).to_have_count(0)

    yard.focus()
    page.keyboard.press("0")
    expect(size).to_have_text("100%")
    drag_fingers(page, [(600, y), (700, y)], [(550, y), (750, y)])
    expect(size).to_have_text("200%")
    page.keyboard.press("-")
    expect(size).to_have_text("143%")

    office.button(re.compile("^SM's key")).press("Enter")
    office.settle()
    home.focus()
    page.keyboard.press("Enter")
    page.keyboard.press("Enter")
    expect(office.shows("B.S1", "route locked")).to_have_count(1)
    expect(home).to_be_focused()

    office.button("Mute").click()
    office.skip_until(page.get_by_role("list", name="Sounds").get_by_text("The telephone rings"))
