"""Scripts as tests write them."""

from signalling.script import Player
from simulator.library import scenario_or_file


class Reply(dict):
    """What ``lineclear play`` prints for one command, with its fields as attributes."""

    looked_at = False

    def __getattr__(self, field):
        try:
            return self[field]
        except KeyError:
            raise AttributeError(f"no {field} in {self}") from None

    @property
    def refused(self):
        self.looked_at = True
        return not self["ok"]

    def refused_under(self, citation):
        return self.refused and citation in self["rule"]


class Play:
    """``play(*commands)`` gives the reply to the last one. A refusal fails the test unless the test asks about it."""

    def __init__(self):
        self.player = Player(scenario_or_file)
        self._last = "", Reply(ok=True)

    def __call__(self, *commands):
        for command in commands:
            self.check_last_reply()
            self._last = command, Reply(self.player.command(command))
        return self._last[1]

    def check_last_reply(self):
        command, reply = self._last
        assert reply.ok or reply.looked_at, f"`{command}` was refused: {reply.reason}"

    def attempt(self, *commands):
        """For commands that the equipment may accept or refuse."""
        for command in commands:
            self(command).looked_at = True

    def show(self, subject):
        return self(f"show {subject}")

    def aspects(self, *signals):
        return [self.show(signal).aspect for signal in signals]

    def until(self, subject, *, within_s=1800, **fields):
        """Run the clock a second at a time until ``show subject`` has those fields. Gives the seconds taken."""
        for seconds in range(within_s + 1):
            if fields.items() <= self.show(subject).items():
                return seconds
            self("wait 1")
        raise AssertionError(f"after {within_s} s {subject} is {self.show(subject)}, not {fields}")

    @property
    def breaches(self):
        return self.show("breaches").rules

    @property
    def incidents(self):
        return self.show("incidents").kinds

    @property
    def simulation(self):
        return self.player.simulation
