"""A centre draws its own crossing station, mends it, publishes it, and works a bundled scenario on it."""

import pytest
from playwright.sync_api import expect

from signalling.drafting.content import content_of
from signalling.lines import bundled_line
from tests.browser.office import Office
from tests.browser.test_instruments import Hands
from tests.live_server import ROOT

AXE = ROOT / "frontend/node_modules/axe-core/axe.min.js"
OFFICE_M = 13000
DOWN_TRAIN = 16
"""The seed that brings the train from C."""


class Board:
    def __init__(self, page):
        self.page = page
        self.details = page.get_by_role("region", name="Details")
        self.audit = page.get_by_role("region", name="Audit")
        self.plan = page.get_by_role("listbox", name="The plan")

    def press(self, name):
        self.page.get_by_role("button", name=name, exact=True).click()

    def item(self, name):
        return self.plan.get_by_role("option", name=name)

    def place(self, tool, at, to=None, **choices):
        self.press(tool)
        for label, value in choices.items():
            self.page.get_by_label(label, exact=True).select_option(value)
        if to:
            self.details.get_by_label("From chainage").fill(str(at))
        self.enter("To chainage (m)" if to else "Chainage (m)", to or at)

    def enter(self, label, value):
        field = self.details.get_by_label(label, exact=True)
        field.fill(str(value))
        field.press("Enter")

    def erect_both_ways(self, kind, road, in_rear_of_office_m):
        self.page.get_by_label("Kind", exact=True).select_option(kind)
        self.details.get_by_label("Line", exact=True).select_option(road)
        for direction, sign in (("up", -1), ("down", 1)):
            self.details.get_by_label("Direction").select_option(direction)
            self.enter("Chainage (m)", OFFICE_M + sign * in_rear_of_office_m)

    def drag_above_the_main_line(self, from_px, to_px):
        """Pixels are counted from the middle of the view, where the office stands."""
        frame, rails = self.plan.bounding_box(), self.plan.locator("[data-element='road:main'] .rail").bounding_box()
        middle, row = frame["x"] + frame["width"] / 2, rails["y"] - 62
        self.page.mouse.move(middle + from_px, row)
        self.page.mouse.down()
        self.page.mouse.move(middle + to_px, row)
        self.page.mouse.up()

    def violations(self):
        self.page.evaluate(AXE.read_text())
        return self.page.evaluate("axe.run().then((r) => r.violations.map((v) => [v.id, v.nodes[0].html]))")


def test_a_crossing_station_is_drawn_mended_published_and_worked(sign_in):
    #                    /------ loop ------\
    #  [W]--(D)--(H)----+------- main -------+----(H)--(D)--[W]
    page = sign_in("instructor")
    page.goto("/lines/")
    board = Board(page)
    board.press("A station on a single line")
    board.enter("Title", "Kesarpur crossing")

    board.press("Loop")
    board.drag_above_the_main_line(-250, 250)
    expect(board.item("Line Loop 1, from 12500 to 13500 m")).to_have_count(1)
    board.press("Signal")
    board.erect_both_ways("home", "main", 820)
    board.erect_both_ways("calling-on", "main", 820)
    board.erect_both_ways("starter", "main", -370)
    board.erect_both_ways("starter", "B-loop-1", -370)
    board.erect_both_ways("advanced-starter", "main", -640)
    board.erect_both_ways("distant", "main", 1620)
    board.press("Lay track circuits at B")

    # Each Distant is too near its Home. One is mended by typing, and the other by keys.
    too_near = board.audit.get_by_role("listitem").filter(has_text="800 m found, 1000 m needed")
    expect(too_near).to_have_count(2)
    expect(too_near.first).to_contain_text("IRSEM 7.1.13(a)")
    too_near.get_by_role("button", name="B.D1").click()
    expect(board.item("Distant B.D1 at 11380 m")).to_be_in_viewport()
    expect(board.plan.get_by_text("800 m found, 1000 m needed")).to_be_in_viewport()
    assert board.violations() == []
    board.enter("Chainage (m)", 11180)
    expect(too_near).to_have_count(1)
    too_near.get_by_role("button", name="B.D2").press("Enter")
    board.plan.press("Delete")
    expect(board.item("Distant B.D2")).to_have_count(0)
    board.plan.press("Control+z")
    board.details.get_by_label("Details of").select_option(label="Down Distant B.D2 at 14620 m")
    for _ in range(20):
        board.plan.press("ArrowRight")
    expect(too_near).to_have_count(0)
    expect(board.audit).to_contain_text("warning board")
    board.press("Board")
    board.erect_both_ways("goods-warning", "main", 2220)
    expect(board.audit.get_by_role("status")).to_contain_text("No errors")

    board.press("Prove and publish")
    expect(page.get_by_text("Published, version 1")).to_be_visible()

    work_the_failed_home(sign_in("trainee"))


def work_the_failed_home(page):
    page.goto("/lines/")
    page.get_by_role("group", name="Kesarpur crossing").get_by_role("link", name="Scenarios").click()
    office = Office(page, "home-fails-at-on", DOWN_TRAIN)
    hands = Hands(office, bundled_line("single-tokenless"))

    def answer(beats):
        office.skip_until(office.text(f"Heard {beats} beat"))
        hands.bell("BC", beats)

    answer(1)
    office.skip_until(office.button("Give Chorghatta Line Clear"))
    office.give_line_clear("Chorghatta")
    for beats in (2, 1, 3):
        answer(beats)
    office.choose("B.S2", "Set route to Main line")
    expect(office.shows("B.S2", "red, route locked")).to_have_count(1)
    office.report("B.S2")
    office.choose("B.S2", "Put back to ON")
    office.choose("B.102", "Go and see them clamped")
    office.skip_until(office.shows("B.102", "clamped"))
    office.skip_until(office.shows("B.2AT", "occupied"))
    office.choose("B.C2", "Set route to Main line")
    office.skip_until(office.text("Goals met"))
    office.finish()
    expect(page.locator(".outcome-score")).to_contain_text("Passed")
    expect(page.locator(".finding.kept", has_text="Clamp and padlock")).to_contain_text("SR 3.68.5")
    expect(page.get_by_role("heading", level=1)).to_contain_text("on Kesarpur crossing")


@pytest.mark.thorough
def test_a_line_is_drawn_from_nothing_with_every_tool_and_worked_at_once(sign_in):
    page = sign_in("trainee")
    page.goto("/lines/")
    board = Board(page)
    board.press("An empty sheet")
    expect(board.audit).to_contain_text("There is no track yet")
    board.press("Main line")
    board.details.get_by_label("Row").select_option("1")
    board.press("Place it")
    board.place("Track", 4600, 5400, Row="0")
    expect(board.audit).to_contain_text("is disconnected")
    board.place("Points or crossover", 4600, 4680, **{"From line": "main-1", "To line": "B-line-1"})
    board.place("Points or crossover", 5400, 5320, **{"From line": "main-1", "To line": "B-line-1"})
    board.place("Sand hump or trap", 5400, Kind="sand-hump", Line="B-line-1")
    board.place("Sand hump or trap", 4600, Kind="trap", Line="B-line-1")
    up_signals = (("home", "main-1", 4300), ("starter", "main-1", 5250), ("starter", "B-line-1", 5250))
    for kind, road, at in (*up_signals, ("advanced-starter", "main-1", 5600)):
        board.place("Signal", at, Kind=kind, Line=road)
    board.press("Lay track circuits at B")
    expect(board.item("Track circuit B.MT")).to_have_count(1)
    board.place("Joint", 5000, Line="main-1")
    expect(board.item("Joint on main-1 at 5000 m")).to_have_count(1)
    board.press("Undo")
    expect(board.item("Joint on main-1 at 5000 m")).to_have_count(0)
    board.press("Work station B")
    page.get_by_role("button", name="Look round first").click()
    expect(page.locator("[data-element='B.S1']")).to_be_visible()

    page.go_back()
    board.place("Gate", 4450)
    board.place("Indicator", 4600, Line="main-1")
    board.place("Cabin", 4500)
    board.place("Gradient", 6000, 7000)
    board.place("Station", 14000)
    board.place("Halt", 9000, 9400)
    board.place("Track", 10080, 10400, Row="0")
    outlying = {"Kind": "outlying", "From line": "main-1", "To line": "C-line-1"}
    board.place("Points or crossover", 10000, 10080, **outlying)
    board.press("Select")
    board.details.get_by_label("Details of").select_option(label="Up Starter B.S5 at 5250 m")
    board.press("Put out of use")
    board.details.get_by_label("Details of").select_option("")
    board.details.get_by_label("System of signals").select_option("lower-quadrant")
    with page.expect_download() as export:
        page.get_by_role("link", name="Export").click()
    plan = content_of(export.value.path().read_bytes())
    (station, copy), (section,) = plan["stations"], plan["sections"]
    assert all(len(station[group]) == 1 for group in ("gates", "indicators", "cabins", "out_of_use"))
    assert (len(copy["signals"]), len(section["halts"]), len(section["sidings"])) == (4, 1, 1)
    assert (plan["roads"][1]["begins"], plan["roads"][1]["ends"]) == ("trap", "sand-hump")
    assert board.violations() == []
