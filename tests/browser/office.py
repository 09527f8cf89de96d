"""A Station Master's office, worked through its real controls."""

import re

from playwright.sync_api import expect


class Office:
    def __init__(self, page, scenario, seed=0, mode="practice", *, running=False):
        self.page = page
        form = page.locator(f"form[action$='/scenarios/{scenario}/start/']")
        form.evaluate(
            "(form, value) => form.append(Object.assign(document.createElement('input'), {name: 'seed', value}))", seed
        )
        form.locator(f"button[value={mode}]").click()
        self.button("Begin" if running else "Look round first").click()

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=isinstance(name, str))

    def element(self, name):
        return self.page.locator(f"[data-element='{name}']")

    def shows(self, name, words):
        return self.element(name).locator("title", has_text=words)

    def text(self, words):
        return self.page.get_by_text(words).first

    def choose(self, element, item):
        self.element(element).locator(".target").click()
        self.page.get_by_role("menuitem", name=item).click()

    def menu(self, button, item, within=None):
        (within or self.page).get_by_role("button", name=button).click()
        self.page.get_by_role("menuitem", name=item).click()

    def give_line_clear(self, neighbour):
        self.button(f"Give {neighbour} Line Clear").click()
        self.page.get_by_label("Number", exact=True).fill(self.page.locator(".number-sheet b").first.inner_text())
        self.button("Say it").click()

    def ask_line_clear(self, neighbour, train="T1"):
        self.menu(f"Call {neighbour}", "Is line clear")
        self.page.get_by_role("dialog").get_by_role("combobox").select_option(train)
        self.button("Say it").click()

    def block(self, neighbour, half):
        return self.page.get_by_role("region", name=re.compile(f": {neighbour}")).get_by_role("group", name=half)

    def settle(self):
        """Wait until the server has answered all that was asked."""
        expect(self.page.locator(".room[aria-busy=true]")).to_have_count(0)

    def seconds(self):
        hours, minutes, seconds = map(int, self.page.get_by_role("timer").inner_text().split(":"))
        return (hours * 60 + minutes) * 60 + seconds

    def wait(self, seconds):
        """At least that long on a paused clock, by skipping where there is something to skip to."""
        until = self.seconds() + seconds
        while self.seconds() < until:
            before = self.seconds()
            self.button("Skip to next event").click()
            self.settle()
            if self.page.locator(".answer.refused").count():
                self.button(re.compile("^30")).click()
                self.page.wait_for_timeout(min(1000, (until - before) * 35))
                self.page.locator(".top-bar").get_by_role("button", name="Pause").click()
                self.settle()

    def skip_until(self, locator, *, gone=False):
        """The clock is paused or slow, so each skip is seen to land before the next."""
        for _ in range(150):
            if bool(locator.count()) != gone:
                return
            self.button("Skip to next event").click()
            self.settle()
        raise AssertionError(f"Skipping never led to {locator}. The page says:\n{self.page.inner_text('body')}")

    def report(self, element):
        self.choose(element, "Report a failure")
        for duty in ("Send the maintainer a memo", "Tell the Section Controller", "Enter it in the failure register"):
            self.button(duty).click()
        expect(self.page.get_by_role("table", name="S&T failure register")).to_be_visible()

    def finish(self):
        self.button("Finish the run").click()
        self.button("Finish and be marked").click()
        self.page.wait_for_url("**/debrief/")
