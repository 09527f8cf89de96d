"""What an import would do to the bank. No framework.

A question of the file is one of the bank's if it has its id and a similar text, or shows the candidate the same words.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Literal

from rapidfuzz import fuzz

from signalling.text import DEFAULT_LANGUAGE
from training.authoring.formats.catalogue import Format
from training.authoring.formats.comparing import differences, face, fingerprint
from training.authoring.formats.draft import UnusableError
from training.authoring.formats.reading import Entry
from training.authoring.formats.writing import round_trip
from training.questions.files import stored_form
from training.questions.types import BaseQuestion, question_from_json

# Two files may each call their first question Q1.
_LIKENESS_FOR_AN_ID = 70
_DESCRIPTIVE = ("name", "source", "explanation", "explanation_images", "level")
_MOST_LOOKALIKES = 20


@dataclass(frozen=True, eq=False)
class Held:
    """A question of the bank."""

    topic: str
    head: BaseQuestion
    versions: Sequence[BaseQuestion]


@dataclass
class Step:
    entry: Entry
    topic: str
    outcome: Literal["new", "changed", "present", "repeated"] = "new"
    held: Held | None = None
    result: BaseQuestion | None = None
    """What is to be stored."""


def plan(entries: Iterable[tuple[Entry, str]], bank: Sequence[Held], source: Format) -> list[Step]:
    """Each entry comes with its topic's slug."""
    steps = [Step(entry, topic) for entry, topic in entries]
    matcher = _Matcher(bank, source)
    # Exact matches first, so that a changed question cannot claim what belongs to an unchanged one.
    for attempt in (matcher.mark_present, matcher.mark_changed, matcher.name_new):
        for step in steps:
            if step.outcome == "new":
                attempt(step)
    return steps


class _Matcher:
    def __init__(self, bank: Sequence[Held], source: Format) -> None:
        self.source = source
        self.by_id = {held.head.id: held for held in bank}
        self.by_content = {fingerprint(version): held for held in bank for version in held.versions}
        self.by_face: dict[tuple[str, ...], list[Held]] = defaultdict(list)
        for held in bank:
            for each in {face(version) for version in held.versions}:
                self.by_face[each].append(held)
        self.ids_taken = set(self.by_id)
        self.exported: dict[int, BaseQuestion] = {}
        self.seen: set[str] = set()
        self.claimed: set[Held] = set()

    def mark_present(self, step: Step) -> None:
        """An earlier version counts, so that an old file does not undo later edits."""
        content = fingerprint(step.entry.question)
        named = self._named(step.entry)
        alike = (
            held
            for held in ([named] if named else self._lookalikes(step.entry))
            if any(not differences(self._merged(step.entry, each), each) for each in held.versions)
        )
        if held := (None if named else self.by_content.get(content)) or next(alike, None):
            step.outcome, step.held = "present", held
            self.claimed.add(held)
        elif content in self.seen:
            step.outcome = "repeated"
        self.seen.add(content)

    def mark_changed(self, step: Step) -> None:
        question = step.entry.question
        alike = [
            held
            for held in self._lookalikes(step.entry)
            if (held.head.type, held.head.images) == (question.type, question.images)
            # With no options to go by, "Name the signal" may well be another question in another topic.
            and (held.topic == step.topic or len(face(question)) > 1)
        ]
        free = [held for held in filter(None, [self._named(step.entry), *alike]) if held not in self.claimed]
        if free:
            step.outcome, step.held, step.result = "changed", free[0], self._merged(step.entry, free[0].head)
            self.claimed.add(free[0])

    def name_new(self, step: Step) -> None:
        step.result = step.entry.identified()
        while step.result.id in self.ids_taken:
            step.result = step.entry.identified(salt=step.result.id)
        self.ids_taken.add(step.result.id)

    def _named(self, entry: Entry) -> Held | None:
        held = self.by_id.get(entry.question.id)
        text = entry.question.stem(DEFAULT_LANGUAGE)
        likeness = (fuzz.ratio(text, each.stem(DEFAULT_LANGUAGE)) for each in held.versions) if held else ()
        return held if max(likeness, default=0) >= _LIKENESS_FOR_AN_ID else None

    def _lookalikes(self, entry: Entry) -> list[Held]:
        return self.by_face.get(face(entry.question), [])[:_MOST_LOOKALIKES]

    def _as_exported(self, version: BaseQuestion) -> BaseQuestion:
        if id(version) not in self.exported:
            self.exported[id(version)] = version
            with suppress(UnusableError):
                self.exported[id(version)] = round_trip(version, self.source)
        return self.exported[id(version)]

    def _merged(self, entry: Entry, version: BaseQuestion) -> BaseQuestion:
        """``version`` with what the file changes. What the format cannot hold, or the file leaves empty, stays."""
        given, merged = stored_form(entry.question), dict(stored_form(version))
        for key in differences(self._as_exported(version), entry.question):
            if key in given and (key != "level" or entry.has_level):
                merged[key] = given[key]
            elif key not in _DESCRIPTIVE:
                merged.pop(key, None)
        with suppress(ValueError):
            return question_from_json(merged)
        return entry.question.model_copy(update={"id": version.id})
