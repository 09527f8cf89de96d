from collections.abc import Sequence

from django.utils.translation import gettext as _

from training.exams.marking import as_decimal
from training.review.access import Cohort
from training.review.exports import local_time
from training.review.pdf.document import Document
from training.review.selectors.results import Result, add_sections, tally


def result_list_pdf(cohort: Cohort, results: Sequence[Result], selection: str) -> bytes:
    sections = add_sections(results)
    document = Document(cohort.title, landscape=len(sections) > 2)
    document.paragraph(_("Results"), bold=True, muted=True)
    document.paragraph(cohort.title, size=15, bold=True)
    when = local_time(cohort.sitting.opens_at) if cohort.sitting else _("Practice")
    pass_mark = _("Pass mark %(percent)s%%") % {"percent": as_decimal(cohort.paper_version.definition.pass_percent)}
    document.paragraph(" · ".join([when, pass_mark, selection]), muted=True)
    document.paragraph(" · ".join(f"{outcome}: {count}" for outcome, count in tally(results).items()))
    if any(result.provisional for result in results):
        document.paragraph(_("* Provisional: an answer awaits an instructor."), bold=True)
    for title in sections:
        document.paragraph(_("Section %(title)s") % {"title": title}, size=8.5, muted=True)
    document.ln(3)

    numbered = (_("Sec. %(number)s") % {"number": title.partition(".")[0]} for title in sections)
    heading = [_("Rank"), _("Staff number"), _("Name"), *numbered, _("Marks"), _("Percent"), _("Result")]
    rows = [heading, *(_row(result, sections) for result in results)]
    document.grid(rows, widths=[12, 28, 52, *[14] * len(sections), 24, 17, 24], align=f"RLL{'R' * len(sections)}RRL")
    document.rule(room_mm=28)
    document.ln(14)
    document.paragraph(_("Examiner's signature and date"), muted=True)
    return document.finished()


def _row(result: Result, sections: Sequence[str]) -> list[str]:
    marks = [str(as_decimal(result.sections[title].score)) if title in result.sections else "" for title in sections]
    if result.attempt:
        total = result.attempt.total
        marks += [f"{as_decimal(total.score)} / {as_decimal(total.out_of)}", f"{total.percent:.1f}"]
    else:
        marks += ["", ""]
    outcome = f"{result.outcome} *" if result.provisional else result.outcome
    return [str(result.rank or ""), result.candidate.staff_number, result.candidate.name, *marks, outcome]
