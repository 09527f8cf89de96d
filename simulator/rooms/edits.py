"""The difference between two views, as edits: ``[path, value]`` sets a value, and ``[path]`` removes one."""

from collections.abc import Iterator
from typing import Any

from simulator.wording import TEXT, WORDING

Edit = list[Any]


def edits_between(old: Any, new: Any, path: tuple[str, ...] = ()) -> Iterator[Edit]:
    if old == new:
        return
    if not (_has_parts(old) and _has_parts(new)):
        yield [list(path), new]
        return
    for key in old:
        if key not in new:
            yield [[*path, key]]
    for key, value in new.items():
        if key not in old:
            yield [[*path, key], value]
        elif (was := old[key]) is not value and was != value:
            yield from edits_between(was, value, (*path, key))


def _has_parts(value: Any) -> bool:
    """Words reach the browser as one string, so they are replaced whole."""
    return isinstance(value, dict) and TEXT not in value and WORDING not in value
