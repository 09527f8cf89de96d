"""Everything that can be studied, under one kind of name such as ``lesson:overlaps``, and whether it is done."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from django.db.models import Count, F, Q
from django.urls import reverse
from django.utils.translation import gettext

from accounts.models import User
from signalling.text import Text, _, in_language
from simulator.catalogue import scenarios_open_to
from simulator.models import Run
from simulator.wording import reader_language
from training.exams.access import practice_papers
from training.exams.disclosure import results_visible_to
from training.questions.models import Topic
from training.records.exercises import scenario_exercise
from training.study.access import questions_on_offer
from training.study.book.boards import BOARDS
from training.study.drills import DRILLS
from training.study.lessons.reading import all_lessons


class Page(NamedTuple):
    title: Text
    route: str
    arguments: tuple[str, ...] = ()


_LINE = ("double-distant",)
PAGES = {
    "rule-book": Page(_("Find your way round the rule book"), "study:book"),
    "plans": Page(_("Draw a station, and check it against the manual"), "yards:home"),
    "calculators": Page(_("Work out a braking distance"), "calculators:braking"),
    "capacity": Page(_("Work out the capacity of a section"), "calculators:capacity"),
    "gate-class": Page(_("Work out the class of a gate"), "calculators:gate"),
    "control-table": Page(_("Read a station's control table"), "circuits:table", _LINE),
    "relays": Page(_("Watch the relays as a route is set"), "circuits:relays", _LINE),
    "faults": Page(_("Trace a fault with a meter"), "circuits:faults", _LINE),
}
KINDS = {
    "lesson": _("Lesson"),
    "scenario": _("Scenario"),
    "drill": _("Drill"),
    "questions": _("Questions"),
    "paper": _("Paper"),
    "drawing": _("Live drawing"),
    "page": _("Explore"),
    "rule": _("Questions"),
    "revision": _("Revision"),
}
# These have no end, so they are done once they have been opened.
VISITED = ("drawing", "page")
MAX_CITATION = 200


@dataclass(frozen=True)
class Step:
    kind: str
    name: str
    title: str
    done: bool
    url: str = ""
    """Empty where a run or a round has to be started first."""

    @property
    def key(self) -> str:
        return f"{self.kind}:{self.name}"

    @property
    def label(self) -> str:
        return KINDS[self.kind].render(gettext)


@dataclass(frozen=True)
class Steps:
    """One person's. However many are looked up, each table is read once."""

    user: User

    def find(self, key: str) -> Step | None:
        kind, _colon, name = key.partition(":")
        title, url = self._title_and_url(kind, name)
        return Step(kind, name, title, key in self._done, url) if title else None

    def _title_and_url(self, kind: str, name: str) -> tuple[str, str]:
        if kind == "lesson" and (lesson := all_lessons().get(name)):
            return lesson.title, lesson.get_absolute_url()
        if kind == "paper" and name in self._papers:
            return self._papers[name], reverse("exams:paper", args=[name])
        if kind == "drawing" and name in BOARDS:
            return BOARDS[name].title.render(gettext), reverse("study:drawing", args=[name])
        if kind == "page" and (page := PAGES.get(name)):
            return page.title.render(gettext), reverse(page.route, args=page.arguments)
        return self._title_to_start(kind, name), ""

    def _title_to_start(self, kind: str, name: str) -> str:
        match kind:
            case "scenario":
                return self._scenarios.get(name, "")
            case "questions":
                return self._topics.get(name, "")
            case "drill" if name in DRILLS:
                return DRILLS[name].title.render(gettext)
            case "rule" if len(name) <= MAX_CITATION and name.isprintable():
                return name
            case "revision" if not name:
                return gettext("Your mistakes")
        return ""

    @cached_property
    def _scenarios(self) -> dict[str, str]:
        return {name: scenario_exercise(each).title for name, each in scenarios_open_to(self.user).items()}

    @cached_property
    def _papers(self) -> dict[str, str]:
        return {paper.content["id"]: paper.title for paper in practice_papers()}

    @cached_property
    def _topics(self) -> dict[str, str]:
        topics = Topic.objects.filter(pk__in=questions_on_offer().values("question__topic"))
        return {topic.slug: in_language(topic.title, reader_language()) for topic in topics}

    @cached_property
    def _done(self) -> set[str]:
        """A scenario or paper is done when it is passed, and a round when it is finished with half of it right."""
        rounds = self.user.rounds.exclude(finished_at=None).alias(
            hits=Count("turns", filter=Q(turns__right=True)), misses=Count("turns", filter=Q(turns__right=False))
        )
        runs = Run.objects.results().filter(trainee=self.user, passed=True, examined=False)
        attempts = results_visible_to(self.user).filter(candidate=self.user, passed=True)
        return {
            *(each.step for each in rounds.filter(hits__gte=F("misses")).only("step", "learner")),
            *(f"scenario:{name}" for name in runs.values_list("scenario_name", flat=True).distinct()),
            *(f"paper:{name}" for name in attempts.values_list("paper__slug", flat=True)),
        }
