"""Writing and publishing. Whatever is wrong with a scenario is raised as ``FileProblems``."""

from typing import Any

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext

from accounts.models import User
from signalling.files import FileProblems, Problem
from signalling.scenario import checking, names
from signalling.scenario.drafts import read_draft, rewritten, written
from signalling.scenario.staging import Scenario
from signalling.text import _
from simulator.models import Railway
from simulator.studio.models import Draft, Version
from simulator.studio.selectors import line_named, trials_of
from simulator.studio.stopwatch import stopwatch
from simulator.yards.lines import line_for_scenario


class StaleError(Exception):
    """The draft has been changed since it was read."""


def blank_scenario() -> Scenario:
    title = gettext("New scenario")
    words = {"title": title, "summary": title, "briefing": gettext("Work your post by the rules.")}
    return written(
        {"format": 1, "name": "new-scenario", "bank": "own", **words, "line": "double-distant", "role": "B.sm"}
    )


def add_draft(*, author: User, scenario: Scenario) -> Draft:
    _require_line(scenario, author)
    return Draft.objects.create(author=author, source=scenario.source, title_wording=scenario.file.title)


def save_content(*, draft: Draft, content: dict[str, Any]) -> None:
    save_scenario(draft=draft, scenario=rewritten(read_draft(draft.source), content))


def save_scenario(*, draft: Draft, scenario: Scenario) -> None:
    if scenario.source != draft.source:
        if scenario.file.line != read_draft(draft.source).file.line:
            _require_line(scenario, draft.author)
        changes = {"source": scenario.source, "title_wording": scenario.file.title, "changed_at": timezone.now()}
        _update(draft, revision=draft.revision + 1, checked=0, **changes)


def move(*, draft: Draft, line_name: str) -> None:
    scenario, line = read_draft(draft.source), line_for_scenario(draft.author, line_name)
    lacking, meter, written_for = set[str](), stopwatch(), line_named(scenario.file.line)
    for case in checking.cases(scenario):
        meter()
        lacking |= names.lacking(case, line, written_for).keys()
    if lacking:
        text = _("That line lacks what this scenario uses: {names}.", names=", ".join(sorted(lacking)))
        raise FileProblems([Problem(text, None, "line")])
    save_content(draft=draft, content={"line": line_name.lower()})


def publish_step(*, draft: Draft) -> tuple[int, int]:
    """Check one more case, so that no request is long, and publish after the last. Gives (checked, all)."""
    scenario = read_draft(draft.source)
    cases = checking.cases(scenario)
    seed = min(draft.checked, len(cases) - 1)
    with checking.in_case(cases[seed].values(seed)):
        checking.check(cases[seed], line_named(scenario.file.line), seed, stopwatch())
    if seed + 1 < len(cases):
        _update(draft, checked=seed + 1)
    else:
        _publish(draft, scenario)
    return seed + 1, len(cases)


def withdraw(*, draft: Draft) -> None:
    """Runs that have begun go on, on the version that they began with."""
    Draft.objects.filter(pk=draft.pk).update(published=None)


@transaction.atomic
def discard(*, draft: Draft) -> None:
    """Raises ``ProtectedError`` if it was ever published, since results may name it."""
    Railway.objects.filter(runs__in=trials_of(draft)).delete()
    draft.delete()


def _publish(draft: Draft, scenario: Scenario) -> None:
    as_checked = {"vary": [checking.variations(scenario)], "seeds": len(checking.cases(scenario))}
    playable = rewritten(scenario, {"name": draft.name, **as_checked})
    with transaction.atomic():
        _update(draft, checked=0)
        latest = draft.versions.first()
        if latest is None or latest.source != draft.source:
            number = latest.number + 1 if latest else 1
            latest = Version.objects.create(draft=draft, number=number, source=draft.source, playable=playable.source)
        _update(draft, published=latest)


def _require_line(scenario: Scenario, author: User) -> None:
    try:
        line_for_scenario(author, scenario.file.line)
    except FileProblems as error:
        raise FileProblems(scenario.document.problem(("line",), each.message) for each in error.problems) from error


def _update(draft: Draft, **changes: Any) -> None:
    if not Draft.objects.filter(pk=draft.pk, revision=draft.revision).update(**changes):
        raise StaleError
    draft.refresh_from_db()
