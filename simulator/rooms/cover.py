"""Who works each post as people come and go."""

from collections.abc import Collection

from signalling.assessor.findings import Worker
from signalling.ids import Role
from simulator.rooms.recording import Recording
from simulator.rooms.seat import Viewpoint
from simulator.rooms.steering import usual_worker

# Long enough for a page to reload, or for everyone to come back after a restart.
GRACE_S = 10.0


class Cover:
    def __init__(self, recording: Recording) -> None:
        self._recording = recording
        self._left_at: dict[Role, float] = {}

    @property
    def next_due_at(self) -> float | None:
        return min(self._left_at.values()) + GRACE_S if self._left_at else None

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
        self._left_at = {role: self._left_at.get(role, now) for role in unattended if not recording.finished}
        for role in [role for role, left_at in self._left_at.items() if now - left_at >= GRACE_S]:
            recording.hand_over(role, unattended[role])
            # A trainee who is also away has a grace of their own.
            self._left_at[role] = now
