"""Each instrument, and the rest of the yard, worked by playing its scenario's solution on the real controls."""

import re

import pytest
from playwright.sync_api import expect

from signalling.lines import bundled_line
from signalling.posts.yard import yard
from simulator.library import bundled_scenario
from tests.browser.office import Office

LABELS = {
    "closed": "Line Closed",
    "line-closed": "Line Closed",
    "line-clear": "Line Clear",
    "train-on-line": "Train On Line",
    "going": "Train Going To",
    "train-going-to": "Train Going To",
    "coming": "Train Coming From",
    "up": "Up",
    "down": "Down",
    "permission": "Permission",
}


class Hands:
    """A method for each verb, which does at station B what that command does."""

    def __init__(self, office, line):
        self.office, self.page, self.line = office, office.page, line
        self.picture = yard(line, "B", "en")
        self.answer = None

    def wait(self, seconds):
        """The other station takes up to three seconds over a code, so the exact wait depends on when it was rung."""
        if self.answer and seconds <= 6:
            self.office.skip_until(self.answer)
        else:
            self.office.wait(seconds)
        self.answer = None

    def neighbour(self, name):
        return next(each["neighbour"]["name"] for each in self.picture["sections"] if name.startswith(each["id"]))

    def face(self, section):
        return self.page.get_by_role("region", name=f": {self.neighbour(section)}")

    def bell(self, section, beats, hold=None):
        face = self.face(section)
        self.answer = None if face.locator(".unanswered").count() else face.get_by_text(f"Heard {beats} beat")
        # Dispatched together, so that a slow machine cannot turn one code into two.
        face.locator(".beat").evaluate(
            """async (plunger, [beats, hold]) => {
                const rendered = () => new Promise((done) => setTimeout(done));
                for (let beat = hold ? 1 : 0; beat < beats; beat++, await rendered()) plunger.click();
                if (hold) plunger.nextSibling.firstChild.click();
            }""",
            [int(beats), bool(hold)],
        )
        expect(face.locator(".plunger output")).to_contain_text(f"Rang {beats} beat")

    def instrument(self, section, control, position=None):
        self.face(section).get_by_role("button", name=LABELS.get(position) or LABELS[control], exact=True).click()

    def give_line_clear(self, block):
        self.office.give_line_clear(self.neighbour(block))

    def ask_line_clear(self, block, train):
        self.office.ask_line_clear(self.neighbour(block), train)

    def check_tail(self, block):
        self.office.menu("Last vehicle", "Look for the tail lamp", self.face(block))

    def insert_token(self, section):
        self.office.menu("in hand", "Put it into the instrument", self.face(section))

    def hand_token(self, section, train):
        self.office.menu("in hand", "Hand it to", self.face(section))

    def route(self, name, destination=None):
        signal = next(each for each in self.picture["signals"] if each["id"] == self.line.find(name))
        title = next(
            each["title"] for each in signal["routes"] if (destination or each["line"]).lower() == each["line"].lower()
        )
        self.office.choose(signal["id"], re.compile(f"Set route to {title}$"))

    def order(self, item, metres):
        self.office.button("Trains").click()
        self.office.menu("Orders for 57121", item)
        self.page.get_by_label("Metres to").fill(metres)
        self.office.button("Give the order").click()

    def detach(self, train, metres, name):
        self.order("Detach vehicles", metres)

    def shunt(self, train, way):
        self.order(f"Shunt 57121 {LABELS[way]}", "")

    def close(self):
        self.office.button("Close, lock and free the signals").click()

    def open(self):
        self.office.button("Open the gate").click()


@pytest.mark.parametrize(
    "name", ["lock-and-block", "token", "tokenless-handle", "tokenless-push-button", "crossing", "shunting", "gate"]
)
def test_the_solution_can_be_played_on_the_real_controls(sign_in, name):
    scenario = bundled_scenario(name)
    line = bundled_line(scenario.file.line)
    office = Office(sign_in("trainee"), name)
    hands = Hands(office, line)
    for step in scenario.solve(line, 0):
        if step.waits:
            hands.wait((step.ends_ms - step.at_ms) // 1000)
        else:
            _role, verb, *words = step.command.split()
            getattr(hands, verb.replace("-", "_"))(*words)
            office.settle()
            expect(office.page.locator(".answer.refused"), step.command).to_have_count(0, timeout=1)
    office.finish()
    expect(office.page.locator(".outcome-score")).to_have_text(re.compile(r"100\s+Passed"))
