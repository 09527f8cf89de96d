"""The verbs, and the one way in which a line of text becomes an action."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from itertools import chain
from typing import Any, Concatenate, TypeVar

from signalling.errors import NotUnderstood, Refusal
from signalling.events import Acted
from signalling.ids import CabinId, GateId, Role, StationId, TrainId
from signalling.text import Text, _
from signalling.world import World

MAX_COMMAND_LENGTH = 500
STAGE = ""
"""The post of verbs that set the stage and look at it, and that belong to no role."""

Reply = dict[str, Any]


@dataclass(frozen=True, slots=True)
class Post:
    """Who is giving a command."""

    world: World
    role: Role

    @property
    def station(self) -> StationId:
        return StationId(self.role.partition(".")[0])

    @property
    def train(self) -> TrainId:
        return TrainId(self.role.partition(".")[0])

    @property
    def gate(self) -> GateId:
        return GateId(self.role.rpartition(".")[0])

    @property
    def cabin(self) -> CabinId:
        return CabinId(self.role.rpartition(".")[0])

    def did(self, text: Text) -> None:
        self.world.emit(Acted(self.role, text))


Action = Callable[Concatenate[Post, ...], Reply | None]
AnyAction = TypeVar("AnyAction", bound=Action)


@dataclass(frozen=True, slots=True)
class Verb:
    usage: str
    action: Action
    only_looks: bool
    least: int
    most: int

    def takes(self, count: int) -> bool:
        return self.least <= count <= self.most


VERBS: dict[str, dict[str, Verb]] = {}


def verb(post: str, usage: str, *, only_looks: bool = False) -> Callable[[AnyAction], AnyAction]:
    """Register a verb. Words of ``usage`` in square brackets may be left out."""

    def register(action: AnyAction) -> AnyAction:
        name, *words = usage.split()
        needed = sum(not word.startswith("[") for word in words)
        VERBS.setdefault(post, {})[name] = Verb(usage, action, only_looks, needed, len(words))
        return action

    return register


def perform(world: World, command: str, *, automatic: bool = False) -> Reply:
    """Raises ``NotUnderstood`` or ``Refusal``, and then has changed nothing."""
    if len(command) > MAX_COMMAND_LENGTH:
        raise NotUnderstood(_("A command can have at most {limit} characters.", limit=MAX_COMMAND_LENGTH))
    # A form such as T/C 1425 is one word.
    words = re.sub(r"(?i)\b(T/[A-Z]) +(?=[0-9]{3,4}\b)", r"\1", command).split() if "/" in command else command.split()
    role = role_named(world, words.pop(0)) if words and "." in words[0] else Role("")
    verbs = VERBS[role.rpartition(".")[2]]
    name = words.pop(0).lower() if words else ""
    if name not in verbs:
        nearest = get_close_matches(name, verbs, n=1) or sorted(verbs)
        raise NotUnderstood(_("There is no command '{name}'. Try: {nearest}.", name=name, nearest=", ".join(nearest)))
    found = verbs[name]
    if not found.takes(len(words)):
        raise NotUnderstood(_("The command is written: {usage}", usage=f"{role} {found.usage}".strip()))
    if world.state.finished and not found.only_looks:
        raise Refusal(_("This run is over."))
    if role and world.is_automatic(role) and not automatic:
        raise Refusal(_("Automatic staff are working {role}. Take the role first.", role=role))
    reply = found.action(Post(world, role), *words) or {}
    if world.on_command:
        world.on_command(role, command)
    return reply


def role_named(world: World, name: str) -> Role:
    holder, _dot, post = name.lower().rpartition(".")
    crews = chain(world.state.trains, world.state.departed)
    holders: dict[str, Iterable[str]] = {"sm": world.line.stations, "lp": crews, "guard": crews}
    if post == "gateman" and (gate := world.line.find(holder)) in world.graph.gates:
        return Role(f"{gate}.{post}")
    if post == "cabinman" and (cabin := world.line.find(holder)) in world.line.frames:
        return Role(f"{cabin}.{post}")
    if post == "fogman" and (signal := world.line.find(holder)) in world.graph.signals:
        return Role(f"{signal}.{post}")
    for each in holders.get(post, ()):
        if each.lower() == holder:
            return Role(f"{each}.{post}")
    raise NotUnderstood(_("There is no role called {name}.", name=name))
