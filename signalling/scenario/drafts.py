"""A scenario that an instructor is writing: it may be unfinished, and it is held to tighter limits than ours."""

import io
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from pydantic import Field
from ruamel.yaml import YAML

from signalling.files import FileProblems, Problem, decode, read_document
from signalling.files.tree import Location
from signalling.scenario.schema import Command, GoalEntry, ScenarioFile, SolutionEntry, TriggerEntry
from signalling.scenario.staging import Scenario
from signalling.text import Text, _

MAX_BYTES = 100_000
MAX_TEXT = 5000
MAX_MINUTES = 6 * 60
TOO_LARGE = Problem(_("The scenario is larger than the limit of {limit} bytes.", limit=MAX_BYTES))
_UNSTORABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]")


class DraftTrigger(TriggerEntry):
    do: list[Command] = Field(max_length=50)


class DraftFile(ScenarioFile):
    triggers: list[DraftTrigger] = Field(default=[], max_length=50)  # type: ignore[assignment]
    minutes: int = Field(60, ge=1, le=MAX_MINUTES)
    goals: list[GoalEntry] = Field(default=[], max_length=20)
    solution: list[Command | SolutionEntry] = Field(default=[], max_length=500)


def read_draft(source: bytes | str) -> Scenario:
    """Raises ``FileProblems``."""
    text = decode(source if isinstance(source, bytes) else source.encode("utf-8", "replace"), MAX_BYTES)
    schema: type[ScenarioFile] = DraftFile
    draft = Scenario(text, read_document(text, schema))
    if problems := [draft.document.problem(at, why) for at, why in _unfit_texts(draft.document.tree.data, ())]:
        raise FileProblems(problems)
    return draft


def content_of(draft: Scenario) -> dict[str, Any]:
    """Every key, as plain data for the editor."""
    return draft.file.model_dump(mode="json")


def rewritten(draft: Scenario, changes: Mapping[str, Any]) -> Scenario:
    """Only the keys that differ are written again, so the rest keeps its comments and layout to the byte."""
    content = content_of(draft)
    changes = {key: value for key, value in changes.items() if key not in content or content[key] != value}
    if not changes:
        return draft
    afresh = written({**draft.file.model_dump(mode="json", exclude_defaults=True), **changes})
    # A file that is not laid out one key below another, such as JSON, cannot be patched.
    with suppress(FileProblems):
        patched = read_draft(_patch(draft, afresh, list(changes)))
        if patched.file == afresh.file:
            return patched
    return afresh


def written(content: Mapping[str, Any]) -> Scenario:
    """It goes through the file reader, so the editor can store nothing that a file could not."""
    if len(str(content)) > MAX_BYTES:
        raise FileProblems([TOO_LARGE])
    tidy = read_draft(_yaml(content)).file.model_dump(mode="json", exclude_defaults=True)
    return read_draft(_yaml(tidy))


def _patch(draft: Scenario, afresh: Scenario, keys: list[str]) -> str:
    blocks, new = _blocks(draft), _blocks(afresh)
    blocks |= {key: new.get(key, "") for key in keys}
    added = [key for key in keys if key not in draft.document.tree.data]
    order = ["", *DraftFile.model_fields] if added else list(blocks)
    return "".join(blocks.get(key, "") for key in order)


def _blocks(draft: Scenario) -> dict[str, str]:
    """The source, cut at each top-level key."""
    lines, tree = [f"{line}\n" for line in draft.source.removesuffix("\n").split("\n")], draft.document.tree
    starts = {"": 0, **{key: tree.lines[key,] - 1 for key in tree.data}}
    ends = [*list(starts.values())[1:], len(lines)]
    return {key: "".join(lines[start:end]) for (key, start), end in zip(starts.items(), ends, strict=True)}


def _yaml(content: Mapping[str, Any]) -> str:
    yaml = YAML(pure=True)
    yaml.width = 2 * MAX_BYTES
    yaml.representer.ignore_aliases = lambda _data: True
    yaml.indent(mapping=2, sequence=4, offset=2)
    try:
        yaml.dump(dict(content), output := io.StringIO())
    except RecursionError as error:
        raise FileProblems([TOO_LARGE]) from error
    return output.getvalue()


def _unfit_texts(value: object, at: Location) -> Iterator[tuple[Location, Text]]:
    if isinstance(value, dict):
        for key, each in value.items():
            yield from _unfit_texts(key, at)
            yield from _unfit_texts(each, (*at, key))
    elif isinstance(value, list):
        for index, each in enumerate(value):
            yield from _unfit_texts(each, (*at, index))
    elif isinstance(value, str) and len(value) > MAX_TEXT:
        yield at, _("This is longer than {max_length} characters.", max_length=MAX_TEXT)
    elif isinstance(value, str) and _UNSTORABLE.search(value):
        yield at, _("This text holds a control character.")
