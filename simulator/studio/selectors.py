from typing import Any

from django.db.models import QuerySet
from django.utils.translation import gettext

from accounts.models import User
from signalling.files import Problem
from signalling.scenario.checking import variations
from signalling.scenario.drafts import content_of, read_draft
from signalling.scenario.preview import preview
from signalling.scenario.staging import Scenario
from signalling.scenario.vocabulary import vocabulary
from signalling.text import in_language
from simulator.models import Run
from simulator.studio.models import Draft, Version
from simulator.studio.stopwatch import stopwatch
from simulator.wording import for_reader, for_storage, reader_language
from simulator.yards.lines import line_named as line_named
from simulator.yards.lines import lines_open_to


def as_written(scenario: Scenario) -> Scenario:
    """A scenario from the catalogue, as its author had it."""
    version = Version.objects.filter(playable=scenario.source).first()
    return read_draft(version.source if version else scenario.source)


def trials_of(draft: Draft) -> QuerySet[Run]:
    return Run.objects.filter(trial=True, scenario_name=draft.name)


def last_trial(draft: Draft, user: User) -> Run | None:
    return trials_of(draft).filter(trainee=user).order_by("started_at").last()


def state_of(draft: Draft, user: User) -> dict[str, Any]:
    """All that the editor shows of a draft."""
    scenario, trial = read_draft(draft.source), last_trial(draft, user)
    scene, problems = preview(scenario, line_named(scenario.file.line), stopwatch())
    return {
        "revision": draft.revision,
        "content": content_of(scenario),
        "scene": for_reader(for_storage(scene)),
        "problems": in_words(problems),
        "variations": len(variations(scenario)),
        "published": draft.published and draft.published.number,
        "ahead": draft.is_ahead,
        "trial": trial and {"url": trial.get_absolute_url(), "score": trial.score, "passed": trial.passed},
    }


def vocabulary_of(draft: Draft) -> dict[str, Any]:
    name = read_draft(draft.source).file.line
    line, language = line_named(name), reader_language()
    titles = {each.name: each.label for each in lines_open_to(draft.author)}
    titles.setdefault(name, in_language(line.file.title, language))
    words = for_reader(for_storage(vocabulary(line, language)))
    return {**words, "lines": [{"value": value, "label": label} for value, label in titles.items()]}


def in_words(problems: list[Problem]) -> list[dict[str, Any]]:
    return [{"line": each.line, "at": each.element, "message": each.message.render(gettext)} for each in problems]
