"""What has happened on a railway since it was last stored. A row's fields are its model's, and cost less to make."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple
from uuid import UUID


class CommandRow(NamedTuple):
    railway_id: UUID
    by_id: int | None
    number: int
    client_id: str
    at_ms: int
    text: str
    reply: dict[str, Any]


class MomentRow(NamedTuple):
    run_id: UUID
    at_ms: int
    kind: str
    place: str
    text: dict[str, Any]


class FrameRow(NamedTuple):
    run_id: UUID
    at_ms: int
    edits: list[Any]
    line_edits: list[Any]


@dataclass
class Unstored:
    commands: list[CommandRow] = field(default_factory=list)
    moments: list[MomentRow] = field(default_factory=list)
    frames: list[FrameRow] = field(default_factory=list)
    debriefs: dict[UUID, dict[str, Any]] = field(default_factory=dict)
    """Of the runs that have ended."""
    steered: bool = False

    def take(self) -> "Unstored":
        """All of it, leaving this empty."""
        taken = Unstored(self.commands, self.moments, self.frames, self.debriefs, self.steered)
        self.commands, self.moments, self.frames, self.debriefs, self.steered = [], [], [], {}, False
        return taken
