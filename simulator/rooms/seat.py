"""One person's place on a railway, and the ways of looking at it."""

from dataclasses import dataclass, field
from typing import Any
from uuid import UUID

from signalling.ids import Role
from simulator.models import Run
from simulator.rooms.edits import edits_between
from simulator.rooms.unstored import FrameRow

View = dict[str, Any]


@dataclass
class Seat:
    """An open run, with what its post showed when it was last looked at."""

    run: Run
    view: View = field(default_factory=dict)
    """It is kept as it was built, not copied, so the parts that never change are shared and compare at once."""
    line: View | None = None

    @property
    def role(self) -> Role:
        return Role(self.run.role)

    def show(self, view: View, line: View, at_ms: int) -> FrameRow | None:
        """The frame that this adds to the replay, if anything has changed."""
        # An owner's first frame is whole, so the replay never depends on what an earlier release showed.
        edits, line_edits = list(edits_between(self.view or None, view)), list(edits_between(self.line, line))
        if not (edits or line_edits):
            return None
        self.view, self.line = view, line
        return FrameRow(self.run.pk, at_ms, edits, line_edits)


@dataclass(frozen=True)
class Viewpoint:
    """Whose run a socket has come for, and which post it is shown."""

    run_id: UUID
    role: Role
    oversees: bool = False
    """It is an instructor's, and is also shown faults and findings."""
    at_post: bool = True
    """Somebody is at the controls, which a miniature on the wall does not have."""
