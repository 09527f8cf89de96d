import re

import pytest
from playwright.sync_api import expect

from tests.browser.office import Office


class Editor(Office):
    """The scenario editor has the same plan and menus as the panel."""

    def __init__(self, page):
        self.page = page
        page.goto("/studio/")
        self.button("Write a new scenario").click()

    def step(self, name):
        self.page.get_by_role("navigation", name="Parts of the scenario").get_by_role("button", name=name).click()


def receive_the_train(office):
    office.skip_until(office.button("Give Amarkot Road Line Clear"))
    office.give_line_clear("Amarkot Road")
    office.skip_until(office.text("Train On Line"))
    office.choose("B.S1", "Set route to Up main")
    office.skip_until(office.text("Goals met"))
    office.finish()
    expect(office.page.locator(".outcome-score")).to_have_text(re.compile(r"100\s+Passed"))


def test_a_scenario_is_built_and_published_with_the_mouse_alone_and_a_trainee_passes_it(sign_in):
    page = sign_in("instructor")
    editor = Editor(page)
    editor.button("Amarkot Road").click()
    editor.choose("A.S3", "Place a train standing here")
    editor.button("Change").click()
    page.get_by_label("Booked to stop at").select_option(label="Bhimsagar")
    page.locator(".field", has_text="Kind of train").get_by_role("combobox").select_option(label="EMU")
    page.locator(".field", has_text="Kind of train").get_by_label("Vary it").check()
    editor.button("Done").click()
    expect(editor.text("2 variations")).to_be_visible()

    editor.button("Bhimsagar").click()
    editor.choose("B.S1", "When train 57121 approaches it")
    expect(page.get_by_role("alert")).to_contain_text("Say what happens in this event")
    editor.menu("Add a mistake by other staff", "Station Master at Chandanwadi stops answering")
    expect(page.get_by_role("alert")).to_have_count(0)

    page.locator("[data-element]", has_text="Up main").locator(".target").click()
    page.get_by_role("menuitem", name="Goal: train 57121 is berthed here").click()
    editor.step("Briefing")
    editor.button("Write these for me").click()
    editor.step("Solution")
    editor.button("Let automatic staff find one").click()
    expect(editor.text("Set the route: Up Home S1 at Bhimsagar, main")).to_be_visible()
    editor.button("Publish").click()
    expect(editor.text("Published, version 1")).to_be_visible()

    trainee = sign_in("trainee")
    expect(trainee.get_by_role("heading", name="Station Master at Bhimsagar")).to_be_visible()
    office = Office(trainee, "own-1")
    expect(office.text("Train 57121 is berthed on Up main at Bhimsagar.")).to_be_visible()
    receive_the_train(office)


@pytest.mark.thorough
def test_a_solution_is_recorded_by_playing_it(sign_in):
    page = sign_in("instructor")
    editor = Editor(page)
    editor.choose("B.S1", "Place a train standing here")
    # Changes that follow each other before a save are undone together.
    expect(editor.shows("B.1AT", "occupied")).to_have_count(1)
    editor.choose("B.S2", "Fault: has no light")
    expect(page.locator(".marked[data-element='B.S2']")).to_be_visible()
    editor.button("Undo").click()
    expect(page.locator(".marked")).to_have_count(0)
    page.locator("[data-element]", has_text="Up loop").locator(".target").click()
    page.get_by_role("menuitem", name="Goal: train 57121 is berthed here").click()

    editor.button("Try it").click()
    editor.button("Look round first").click()
    editor.choose("B.S1", "Set route to Up loop")
    editor.skip_until(editor.text("Goals met"))
    editor.finish()
    page.get_by_role("link", name="Back to the editor").click()
    editor.button("Use it as the solution").click()
    expect(editor.text("Set the route: Up Home S1 at Bhimsagar, loop")).to_be_visible()
    editor.button("Publish").click()
    expect(editor.text("Published, version 1")).to_be_visible()
