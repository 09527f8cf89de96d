"""Turning the words of a command into things on the line."""

import re
from collections.abc import Iterable, Mapping
from typing import TypeVar, cast

from signalling.commands.registry import Post
from signalling.errors import NotUnderstood, Refusal
from signalling.field.train import Train
from signalling.ids import SectionId, TrainId
from signalling.inspection import SUMMARIES
from signalling.plan.blocks import Block, BlockSection
from signalling.plan.graph import Gate, Points, Signal
from signalling.text import Text, _

Key = TypeVar("Key", bound=str)
Thing = TypeVar("Thing")


def element(post: Post, word: str) -> str:
    """A designation or a full name; or, at a station, a name on its own panel."""
    line = post.world.line
    if found := line.find(word) or line.find(f"{post.station}.{word}"):
        return found
    raise NotUnderstood(_("Line {line} has nothing called {name}.", line=line.file.name, name=word))


def _one_of(post: Post, word: str, things: Mapping[Key, Thing], wrong_kind: Text) -> Thing:
    if thing := things.get(cast(Key, element(post, word))):
        return thing
    raise NotUnderstood(wrong_kind.fill(name=word))


def signal(post: Post, word: str) -> Signal:
    return _one_of(post, word, post.world.graph.signals, _("{name} is not a signal."))


def points(post: Post, word: str) -> Points:
    return _one_of(post, word, post.world.graph.points, _("{name} is not a set of points."))


def block(post: Post, word: str) -> Block:
    return _one_of(post, word, post.world.line.blocks, _("{name} is not a block section."))


def gate(post: Post, word: str) -> Gate:
    return _one_of(post, word, post.world.graph.gates, _("{name} is not a gate."))


def own_block(post: Post, word: str, *, sending: bool | None = None) -> Block:
    """One that has this station at the given end, or at either."""
    found = block(post, word)
    if sending is None and post.station not in (found.sender, found.receiver):
        raise Refusal(_("{name} is not worked from this station.", name=found.id))
    if sending is not None and post.station != (found.sender if sending else found.receiver):
        raise Refusal(
            _("Only the sending station can do that.") if sending else _("Only the receiving station can do that.")
        )
    return found


def own_section(post: Post, word: str) -> BlockSection:
    """By its own name, or by that of either of its blocks."""
    line, name = post.world.line, element(post, word)
    section = line.sections.get(SectionId(name.partition(".")[0]))
    if section is None or not (name == section.id or name in line.blocks):
        raise NotUnderstood(_("{name} is not a block section.", name=word))
    if post.station not in section.stations:
        raise Refusal(_("{name} is not worked from this station.", name=section.id))
    return section


def new_train_name(post: Post, name: str) -> TrainId:
    state, line = post.world.state, post.world.line
    taken = (*state.trains, *state.departed, *line.stations, *line.sections, *line.graph.halts, *SUMMARIES)
    if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9-]{0,19}", name) or name.lower() in map(str.lower, taken):
        raise NotUnderstood(_("A train needs a new name of up to 20 letters and digits, not '{name}'.", name=name))
    return TrainId(name)


def minute(word: str) -> int:
    """Of the day."""
    match = re.fullmatch(r"([01]?[0-9]|2[0-3]):([0-5][0-9])", word)
    if not match:
        raise NotUnderstood(_("'{word}' should be a time from 00:00 to 23:59.", word=word))
    return int(match[1]) * 60 + int(match[2])


def whole_number(word: str, *, most: int) -> int:
    if not re.fullmatch("[0-9]{1,9}", word) or int(word) > most:
        raise NotUnderstood(_("'{word}' should be a whole number from 0 to {most}.", word=word, most=most))
    return int(word)


def require_own(post: Post, name: str) -> None:
    if name.partition(".")[0] != post.station:
        raise Refusal(_("{name} is not worked from this station.", name=name))


def train(post: Post, word: str) -> Train:
    state = post.world.state
    if found := state.trains.get(TrainId(word)):
        return found
    for each in state.trains.values():
        if each.id.lower() == word.lower():
            return each
    if word.lower() in map(str.lower, state.departed):
        raise Refusal(_("Train {name} has left the line.", name=word))
    raise NotUnderstood(_("There is no train called {name}.", name=word))


def choice(word: str, choices: Iterable[Key]) -> Key:
    options = list(choices)
    for option in options:
        if option.lower().replace(" ", "") == word.lower():
            return option
    raise NotUnderstood(_("'{word}' should be one of: {choices}.", word=word, choices=", ".join(options)))


def number(word: str, *, most: float) -> float:
    if (
        not re.fullmatch(r"([0-9]{1,9}(\.[0-9]{0,20})?|\.[0-9]{1,20})([eE][-+]?[0-9]{1,2})?", word)
        or float(word) > most
    ):
        raise NotUnderstood(_("'{word}' should be a number from 0 to {most}.", word=word, most=most))
    return float(word)


def options(words: Iterable[str], known: Iterable[str]) -> dict[str, str]:
    """Words of the form ``key=value``."""
    found: dict[str, str] = {}
    keys = list(known)
    for word in words:
        key, _equals, value = word.partition("=")
        key = choice(key, keys)
        if not value or key in found:
            raise NotUnderstood(_("Give {key} once, as {key}=VALUE.", key=key))
        found[key] = value
    return found
