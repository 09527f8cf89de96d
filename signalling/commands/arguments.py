"""Turning the words of a command into things on the line."""

import re
from collections.abc import Iterable, Mapping
from typing import TypeVar

from signalling.commands.registry import Post
from signalling.errors import NotUnderstood, Refusal
from signalling.field.train import Train
from signalling.plan.blocks import Block
from signalling.plan.graph import Points, Signal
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
    name = element(post, word)
    for key, thing in things.items():
        if key == name:
            return thing
    raise NotUnderstood(wrong_kind.fill(name=word))


def signal(post: Post, word: str) -> Signal:
    return _one_of(post, word, post.world.graph.signals, _("{name} is not a signal."))


def points(post: Post, word: str) -> Points:
    return _one_of(post, word, post.world.graph.points, _("{name} is not a set of points."))


def block(post: Post, word: str) -> Block:
    return _one_of(post, word, post.world.line.blocks, _("{name} is not a block section."))


def require_own(post: Post, name: str) -> None:
    if name.partition(".")[0] != post.station:
        raise Refusal(_("{name} is not worked from this station.", name=name))


def train(post: Post, word: str) -> Train:
    state = post.world.state
    for each in state.trains.values():
        if each.id.lower() == word.lower():
            return each
    if word.lower() in map(str.lower, state.departed):
        raise Refusal(_("Train {name} has left the line.", name=word))
    raise NotUnderstood(_("There is no train called {name}.", name=word))


def choice(word: str, choices: Iterable[Key]) -> Key:
    options = list(choices)
    for option in options:
        if option.lower() == word.lower():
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
