"""Paths: for each post, the order in which to take lessons, scenarios, drills and questions."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Annotated, Literal

from django.utils.translation import gettext
from pydantic import Field

from accounts.models import User
from signalling.files import FileModel, read_document
from signalling.scenario.staging import Scenario
from simulator.library import bundled_scenarios
from training.questions.files import read_folder
from training.questions.types import Slug
from training.study.lessons.reading import LIBRARY
from training.study.models import PathChoice
from training.study.steps import Step, Steps

StepKey = Annotated[str, Field(pattern=r"^(lesson|scenario|bank|drill|questions|paper|drawing|page):[a-z0-9-]+$")]


class StageEntry(FileModel):
    title: str
    steps: tuple[StepKey, ...]


class PathFile(FileModel):
    format: Literal[1]
    name: Slug
    title: str
    posts: tuple[str, ...] = ()
    """``bank:NAME`` stands for that bank's scenarios at these posts, less any that the path names itself."""
    stages: tuple[StageEntry, ...]

    def keys_in(self, stage: StageEntry) -> Iterator[str]:
        named = {key for each in self.stages for key in each.steps}
        for key in stage.steps:
            kind, _colon, bank = key.partition(":")
            if kind != "bank":
                yield key
                continue
            for name, scenario in bundled_scenarios().items():
                if scenario.file.bank == bank and post_of(scenario) in self.posts and f"scenario:{name}" not in named:
                    yield f"scenario:{name}"


@dataclass(frozen=True)
class Stage:
    title: str
    steps: list[Step]

    @property
    def done(self) -> int:
        return sum(step.done for step in self.steps)


@dataclass(frozen=True)
class Progress:
    name: str
    title: str
    stages: list[Stage]

    @cached_property
    def to_do(self) -> list[Step]:
        return [step for stage in self.stages for step in stage.steps if not step.done]

    @property
    def stage_in_hand(self) -> Stage | None:
        return next((stage for stage in self.stages if stage.done < len(stage.steps)), None)

    @property
    def done(self) -> int:
        return sum(stage.done for stage in self.stages)

    @property
    def total(self) -> int:
        return self.done + len(self.to_do)


def post_of(scenario: Scenario) -> str:
    return scenario.fill(scenario.file.role, 0).rpartition(".")[2].lower()


@cache
def all_paths() -> dict[str, PathFile]:
    files = read_folder(LIBRARY / "paths", lambda source: read_document(source, PathFile).content)
    return {file.name: file for file in files}


def path_titles() -> list[tuple[str, str]]:
    return [(name, gettext(path.title)) for name, path in all_paths().items()]


def choose_path(*, learner: User, name: str) -> None:
    """What has been done counts on every path."""
    PathChoice.objects.update_or_create(learner=learner, defaults={"path": name})


def progress_of(user: User) -> Progress | None:
    """A step that the centre has withdrawn, or whose questions are all reserved, is left out."""
    choice = PathChoice.objects.filter(learner=user).first()
    if not choice or not (path := all_paths().get(choice.path)):
        return None
    steps = Steps(user)
    stages = (Stage(gettext(each.title), [*filter(None, map(steps.find, path.keys_in(each)))]) for each in path.stages)
    return Progress(path.name, gettext(path.title), [stage for stage in stages if stage.steps])
