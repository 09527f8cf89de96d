"""The verbs, and the one way in which a line of text becomes an action."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any, Concatenate, TypeVar

from signalling.errors import NotUnderstood, Refusal
from signalling.events import Acted
from signalling.ids import Role, StationId, TrainId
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

    def did(self, text: Text) -> None:
        self.world.emit(Acted(self.role, text))


Action = Callable[Concatenate[Post, ...], Reply | None]
AnyAction = TypeVar("AnyAction", bound=Action)


@dataclass(frozen=True, slots=True)
class Verb:
    usage: str
    action: Action
    only_looks: bool

    def takes(self, count: int) -> bool:
        words = self.usage.split()[1:]
        return sum(not word.startswith("[") for word in words) <= count <= len(words)


VERBS: dict[str, dict[str, Verb]] = {}


def verb(post: str, usage: str, *, only_looks: bool = False) -> Callable[[AnyAction], AnyAction]:
    """Register a verb. Words of ``usage`` in square brackets may be left out."""

    def register(action: AnyAction) -> AnyAction:
        VERBS.setdefault(post, {})[usage.split()[0]] = Verb(usage, action, only_looks)
        return action

    return register


def perform(world: World, command: str, *, automatic: bool = False) -> Reply:
    """Raises ``NotUnderstood`` or ``Refusal``, and then has changed nothing."""
    if len(command) > MAX_COMMAND_LENGTH:
        raise NotUnderstood(_("A command can have at most {limit} characters.", limit=MAX_COMMAND_LENGTH))
    words = command.split()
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
    return found.action(Post(world, role), *words) or {}


def role_named(world: World, name: str) -> Role:
    holder, _dot, post = name.lower().rpartition(".")
    holders: dict[str, Iterable[str]] = {"sm": world.line.stations, "lp": [*world.state.trains, *world.state.departed]}
    for each in holders.get(post, ()):
        if each.lower() == holder:
            return Role(f"{each}.{post}")
    raise NotUnderstood(_("There is no role called {name}.", name=name))
