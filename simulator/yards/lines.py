"""A line by its name, whether it is bundled or the centre's own."""

from dataclasses import dataclass
from functools import cache

from django.db.models import F
from django.http import Http404
from django.utils.translation import gettext

from accounts.models import User
from signalling.drafting.content import Content, content_of
from signalling.files import FileProblems, Problem
from signalling.lines import bundled_line, bundled_names
from signalling.plan.line import Line
from signalling.plan.reader import read_line
from signalling.text import LocalText, _, in_language
from simulator.figures.selectors import rules_in_force
from simulator.wording import reader_language
from simulator.yards import access
from simulator.yards.models import Plan, Version


@dataclass(frozen=True)
class LineOffer:
    name: str
    """For a published line, that of its version, so whatever keeps the name keeps the same rails."""
    title_wording: LocalText
    source: str
    plan: Plan | None = None
    """Set for a draft."""
    version: int | None = None

    @property
    def title(self) -> str:
        return in_language(self.title_wording, reader_language())

    @property
    def label(self) -> str:
        """Among other lines, which may have the same title."""
        words = _("{title}, version {number}", title=self.title, number=self.version or 0)
        return words.render(gettext) if self.version else self.title

    @property
    def content(self) -> Content:
        return self.plan.content if self.plan else content_of(self.source)

    def build(self) -> Line:
        """Raises ``FileProblems`` for a draft that does not build yet."""
        return read_line(self.source, rules_in_force())


def get_offer(user: User, name: str) -> LineOffer:
    """Raises ``Http404`` unless the person may see it."""
    if name in bundled_names():
        return _bundled(name)
    if plan := access.find_plan(user, name):
        return LineOffer(plan.name, plan.title_wording, plan.source, plan=plan)
    if version := access.find_version(access.versions_open_to(user), name):
        return _published(version)
    raise Http404


def get_line(user: User, name: str) -> Line:
    """Raises ``Http404`` unless the person may see it, and ``FileProblems`` for a draft that does not build yet."""
    return get_offer(user, name).build()


def line_named(name: str) -> Line:
    """For a name that has been checked and stored, as in a scenario. It is never a draft. Raises ``FileProblems``."""
    version = access.find_version(Version.objects.all(), name)
    return _published(version).build() if version else bundled_line(name, rules_in_force())


def line_for_scenario(author: User, name: str) -> Line:
    """A bundled line, or one version of a published one: a scenario is checked on those very rails."""
    version = access.find_version(access.versions_open_to(author), name)
    if version and version.name != name:
        raise FileProblems([Problem(_("Name one version of that line, such as {name}.", name=version.name))])
    return _published(version).build() if version else bundled_line(name, rules_in_force())


def lines_open_to(user: User) -> list[LineOffer]:
    """The centre's published lines, newest first, and then the bundled ones."""
    on_offer = access.versions_open_to(user).filter(plan__published=F("pk")).order_by("-plan")
    return [*map(_published, on_offer), *map(_bundled, bundled_names())]


def _published(version: Version) -> LineOffer:
    return LineOffer(version.name, version.title_wording, version.source, version=version.number)


@cache
def _bundled(name: str) -> LineOffer:
    line = bundled_line(name)
    return LineOffer(name, line.file.title, line.source)
