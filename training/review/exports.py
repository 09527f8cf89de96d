"""Results as rows for a spreadsheet. ``training.sheets`` writes them so that no text becomes a formula."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from fractions import Fraction

from django.utils import timezone
from django.utils.translation import gettext as _

from training.exams.models import Attempt, AuditEntry
from training.questions.models import QuestionVersion
from training.questions.wording import translated
from training.review.analysis.cells import NOT_GIVEN
from training.review.selectors.answers import marks_of
from training.review.selectors.items import Item
from training.review.selectors.results import Result, add_sections
from training.sheets import Cell

Rows = Iterator[Sequence[Cell]]


def result_rows(results: Sequence[Result]) -> Rows:
    sections = add_sections(results)
    yield [
        *(_("Rank"), _("Staff number"), _("Name"), _("Result"), _("Marks"), _("Out of"), _("Percent")),
        *(*sections, _("Attempts"), _("Handed in"), _("Note")),
    ]
    for result in results:
        row: list[Cell] = [result.rank, result.candidate.staff_number, result.candidate.name, result.outcome]
        if attempt := result.attempt:
            row += [attempt.total.score, attempt.total.out_of, attempt.total.percent]
            row += [result.sections[title].score if title in result.sections else None for title in sections]
            row += [result.attempts, local_time(attempt.handed_in_at)]
            row += [_("Provisional: an answer awaits an instructor") if result.provisional else None]
        else:
            row += [None] * (len(sections) + 6)
        yield row


def mark_rows(attempts: Sequence[Attempt]) -> Rows:
    """Every mark, in the layout that ``lineclear analyse`` reads, which is why its words are not translated."""
    got: dict[object, dict[tuple[int, Fraction], Fraction]] = defaultdict(dict)
    for answer in marks_of(attempts):
        if not answer.is_removed:
            got[answer.attempt_id][answer.version_id, Fraction(answer.marks)] = Fraction(answer.awarded)
    columns = sorted({column for marks in got.values() for column in marks})
    versions = QuestionVersion.objects.in_bulk({version for version, _full in columns})
    yield ["candidate", *(str(versions[version]) for version, _full in columns)]
    yield ["max", *(full for _version, full in columns)]
    for attempt in attempts:
        yield [str(attempt.candidate), *(got[attempt.pk].get(column, NOT_GIVEN) for column in columns)]


def item_rows(items: Iterable[Item]) -> Rows:
    yield [
        *(_("Question"), _("Id"), _("Candidates"), _("Facility"), _("SD")),
        *(_("Discrimination"), _("Efficiency"), _("Notes")),
    ]
    for item in items:
        figures = item.figures
        ratios = (figures.facility, figures.sd, figures.discrimination, figures.efficiency)
        notes = [item.note, *(translated(flag.text) for flag in item.flags)]
        rounded = (None if ratio is None else round(ratio, 4) for ratio in ratios)
        yield [item.name, str(item.version), figures.candidates, *rounded, " ".join(filter(None, notes))]


def audit_rows(entries: Iterable[AuditEntry]) -> Rows:
    yield [_("When"), _("Who"), _("Candidate"), _("What"), _("Reason")]
    for entry in entries:
        candidate = str(entry.attempt.candidate) if entry.attempt else None
        yield [local_time(entry.at), str(entry.actor or _("The server")), candidate, str(entry), entry.reason]


def local_time(moment: datetime | None) -> str:
    return f"{timezone.localtime(moment):%Y-%m-%d %H:%M}" if moment else ""
