"""Drawing and keeping plans. Whatever is wrong with one is raised as ``FileProblems``."""

import json
from contextlib import suppress
from typing import Any

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext

from accounts.models import User
from signalling.drafting.content import Content, content_of, source_of, tidied
from signalling.files import FileProblems, Problem, decode
from signalling.plan.reader import UnworkableLine, read_line
from signalling.text import LocalText, _
from simulator.figures.selectors import rules_in_force
from simulator.models import Railway
from simulator.yards.models import Plan

MOST_PLANS = 200


class StaleError(Exception):
    """The plan has been changed since it was read."""


def add_plan(*, author: User, content: Content, source: str | None = None) -> Plan:
    if author.plans.count() >= MOST_PLANS:
        raise FileProblems([Problem(_("A person may have {limit} plans. Delete one first.", limit=MOST_PLANS))])
    return Plan.objects.create(author=author, **_columns(content, source or source_of(content)))


def read_import(text: str, *, however_laid: bool = False) -> tuple[Content, str]:
    """Unfinished signalling is welcome. Looped, disconnected or enormous track is refused, unless asked for."""
    source = decode(text.encode("utf-8", "replace"))
    content = content_of(source)
    with suppress(FileProblems if however_laid else UnworkableLine):
        read_line(source, rules_in_force())
    return content, source


def save_content(*, plan: Plan, content: dict[str, Any]) -> None:
    """Anything in the shape of a plan is kept, whether or not it builds."""
    if (tidy := tidied(content)) != plan.content:
        save_source(plan=plan, content=tidy, source=source_of(tidy, after=plan.source))


def save_source(*, plan: Plan, content: Content, source: str) -> None:
    changes = {**_columns(content, source), "revision": plan.revision + 1, "changed_at": timezone.now()}
    if not Plan.objects.filter(pk=plan.pk, revision=plan.revision).update(**changes):
        raise StaleError
    plan.refresh_from_db()


def withdraw(*, plan: Plan) -> None:
    """Runs that have begun, and scenarios written on it, keep the version that they have."""
    Plan.objects.filter(pk=plan.pk).update(published=None)


@transaction.atomic
def discard(*, plan: Plan) -> None:
    """Raises ``ProtectedError`` if it was ever published, since scenarios may name it."""
    Railway.objects.filter(runs__trial=True, runs__scenario_name=plan.name).delete()
    plan.delete()


def _columns(content: Content, source: str) -> dict[str, Any]:
    return {"drawn": json.dumps(content), "source": source, "title_wording": _title_of(content)}


def _title_of(content: Content) -> LocalText:
    title = content.get("title")
    worded = isinstance(title, dict) and all(isinstance(each, str) for each in title.values())
    return title if title and (worded or isinstance(title, str)) else gettext("New line")
