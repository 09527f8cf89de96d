"""Who works each post as people come and go."""

from collections.abc import Collection

from signalling.assessor.findings import Worker
from signalling.ids import Role
from simulator.rooms.recording import Recording
from simulator.rooms.seat import Viewpoint
from simulator.rooms.steering import usual_worker

# Long enough for a page to reload.
GRACE_S = 10.0
# Long enough for a browser to notice an outage and find its way back.
AWAIT_S = 30.0


class Cover:
    def __init__(self, recording: Recording) -> None:
        self._recording = recording
        self._due_at: dict[Role, float] = {}
        self._awaited: set[Role] = set()

    @property
    def awaits_someone(self) -> bool:
        return bool(self._awaited)

    @property
    def next_due_at(self) -> float | None:
        return min(self._due_at.values(), default=None)

    def wait_for(self, roles: Collection[Role], now: float) -> None:
        """Whoever was at these posts was cut off by the server, so the clock waits for them."""
        self._awaited.update(roles)
        self._due_at |= dict.fromkeys(roles, now + AWAIT_S)

    def excuse(self, seconds: float) -> None:
        self._due_at = {role: due_at + seconds for role, due_at in self._due_at.items()}

    def attend(self, viewpoints: Collection[Viewpoint], now: float) -> None:
        """A trainee who is back has their post at once. One that has been left is handed on after the grace."""
        recording = self._recording
        here = {(each.role, each.oversees) for each in viewpoints if each.at_post}
        brief = recording.simulation.world.state.brief
        assert brief
        unattended = {
            spell.role: usual_worker(recording, spell.role)
            for spell in brief.stand_ins
            if spell.to_ms is None and spell.by is Worker.INSTRUCTOR and (spell.role, True) not in here
        }
        for role in [seat.role for seat in recording.seats.values() if recording.railway.shared]:
            if (role, False) in here and recording.worker_at(role) is Worker.STAFF:
                recording.hand_over(role, Worker.TRAINEE)
            elif (role, False) not in here and recording.worker_at(role) is Worker.TRAINEE:
                unattended[role] = Worker.STAFF
        self._due_at = {role: self._due_at.get(role, now + GRACE_S) for role in unattended if not recording.finished}
        self._awaited &= self._due_at.keys()
        for role in [role for role, due_at in self._due_at.items() if now >= due_at]:
            self._awaited.discard(role)
            recording.hand_over(role, unattended[role])
            # A trainee who is also away has a grace of their own.
            self._due_at[role] = now + GRACE_S
