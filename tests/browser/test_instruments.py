"""Each instrument, and the rest of the yard, worked by playing its scenario's solution on the real controls."""

import re

import pytest
from playwright.sync_api import expect

from signalling.assessor.goals import holds
from signalling.lines import bundled_line
from signalling.posts.yard import yard
from signalling.scenario.conditions import read_condition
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

    def neighbour(self, name):
        return next(each["neighbour"]["name"] for each in self.picture["sections"] if name.startswith(each["id"]))

    def face(self, section):
        return self.page.get_by_role("region", name=f": {self.neighbour(section)}")

    def bell(self, section, beats, hold=None):
        face = self.face(section)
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
    "name",
    ["lock-and-block", "token", "tokenless-handle", "tokenless-push-button", "crossing"]
    + [pytest.param(name, marks=pytest.mark.thorough) for name in ("shunting", "gate")],
)
def test_the_solution_can_be_played_on_the_real_controls(server, sign_in, name):
    """The clock is paused and moves only by skips. A twin of the run says when each wait is over."""
    scenario = bundled_scenario(name)
    line = bundled_line(scenario.file.line)
    office, twin = Office(sign_in("trainee"), name), scenario.stage(line, 0)
    hands = Hands(office, line)

    def skip():
        office.button("Skip to next event").click()
        office.settle()
        ((clock_ms,),) = server.sql("SELECT clock_ms FROM simulator_railway")
        moved = clock_ms > twin.now_ms
        twin.run_until(clock_ms)
        return moved

    for step in scenario.file.solution:
        command = scenario.fill(getattr(step, "do", step), 0)
        first, rest = command.split(maxsplit=1)
        if first == "until":
            while not holds(twin.world, read_condition(twin.world, rest)):
                assert skip(), command
        elif first == "wait":
            over_ms = twin.now_ms + int(rest) * 1000
            while twin.now_ms < over_ms and skip():
                pass
        else:
            twin.command(command)
            verb, *words = rest.split()
            getattr(hands, verb.replace("-", "_"))(*words)
            office.settle()
    office.finish()
    expect(office.page.locator(".outcome-score")).to_have_text(re.compile(r"100\s+Passed"))
