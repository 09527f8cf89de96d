"""The sockets in a room, and what each has been told."""

from dataclasses import dataclass
from typing import Any, Protocol

from simulator.rooms.edits import edits_between
from simulator.rooms.oversight import overseen
from simulator.rooms.recording import Recording
from simulator.rooms.seat import View, Viewpoint

Message = dict[str, Any]


class Watcher(Protocol):
    def tell(self, message: Message) -> None:
        """Must not wait: a slow browser holds up nobody else."""

    def turn_out(self) -> None:
        """The room has closed. The browser should come back and find it as it was last stored."""

    @property
    def lost_s(self) -> float:
        """A running total of the time for which the server has failed this socket."""


@dataclass
class _Told:
    viewpoint: Viewpoint
    lost_s: float
    view: View | None = None
    number: int = 0


class Audience:
    def __init__(self, recording: Recording) -> None:
        self._recording = recording
        self._told: dict[Watcher, _Told] = {}

    def __bool__(self) -> bool:
        return bool(self._told)

    @property
    def viewpoints(self) -> set[Viewpoint]:
        return {told.viewpoint for told in self._told.values()}

    @property
    def has_trainee(self) -> bool:
        return any(not told.viewpoint.oversees for told in self._told.values())

    def add(self, watcher: Watcher, viewpoint: Viewpoint) -> None:
        self._told[watcher] = _Told(viewpoint, watcher.lost_s)

    def discard(self, watcher: Watcher) -> None:
        self._told.pop(watcher, None)

    def take_lost_s(self) -> float:
        """The longest that anyone at a post has been failed since this was last asked."""
        longest = 0.0
        for watcher, told in self._told.items():
            before, told.lost_s = told.lost_s, watcher.lost_s
            if told.viewpoint.at_post:
                longest = max(longest, told.lost_s - before)
        return longest

    def look(self) -> dict[Viewpoint, View]:
        """The one place that decides what a socket is shown. A run that has ended shows nothing."""
        recording, viewpoints = self._recording, self.viewpoints
        present = {each.run_id for each in viewpoints if not each.oversees}
        return {
            each: overseen(recording, each, present=each.run_id in present) if each.oversees else seat.view
            for each in viewpoints
            if (seat := recording.seats.get(each.run_id))
        }

    def would_learn(self, views: dict[Viewpoint, View]) -> bool:
        pairs = ((told.view, views.get(told.viewpoint)) for told in self._told.values())
        return any(old is None or (old is not new and old != new) for old, new in pairs)

    def tell(self, views: dict[Viewpoint, View], clock: Message, *, everyone: bool) -> None:
        """Unless it is for ``everyone``, a socket whose view is as it was hears nothing, and so can guess nothing."""
        for watcher, told in list(self._told.items()):
            view = views.get(told.viewpoint)
            if view is None:
                watcher.tell({"type": "finished"})
                del self._told[watcher]
            elif told.view is None:
                watcher.tell({"type": "snapshot", "number": told.number, "clock": clock, "view": view})
            elif (edits := list(edits_between(told.view, view))) or everyone:
                told.number += 1
                watcher.tell({"type": "change", "number": told.number, "clock": clock, "edits": edits})
            told.view = view

    def turn_out(self) -> None:
        for watcher in self._told:
            watcher.turn_out()
        self._told.clear()
