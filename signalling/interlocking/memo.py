"""Remembering what a function of the relays gave, by the state of those relays that it has ever read."""

from collections.abc import Callable
from operator import itemgetter
from typing import Any

MAX_STATES = 256


class _Watched(list[bool]):
    read: set[int]

    def __getitem__(self, number: Any) -> Any:
        self.read.add(number)
        return super().__getitem__(number)


class Memo:
    def __init__(self) -> None:
        # One value, so that another thread never finds a table with the wrong key.
        self._known: tuple[set[int], Callable[[list[bool]], object], dict[object, Any]] = ({0}, itemgetter(0), {})

    def recall(self, values: list[bool], work_out: Callable[[list[bool]], object]) -> Any:
        read, key_of, results = self._known
        if (result := results.get(key_of(values))) is not None:
            return result
        watched = _Watched(values)
        watched.read = set(read)
        result = work_out(watched)
        if watched.read != read or len(results) >= MAX_STATES:
            _read, key_of, results = self._known = (watched.read, itemgetter(*watched.read), {})
        results[key_of(values)] = result
        return result
