"""A certificate on one A4 page. A long list of exercises is left to the holder's record."""

from datetime import date

import segno
from django.utils.formats import date_format
from django.utils.translation import get_language, ngettext
from django.utils.translation import gettext as _

from training.records.competencies.models import Certificate
from training.review.pdf.document import Document
from training.translations.current import is_model_made

_NAVY = (18, 40, 63)
_QR_MM = 34
_MAX_LISTED = 8
_FOOT_MM = 228


class _Sheet(Document):
    def footer(self) -> None:
        """A certificate carries no page number."""

    def centred(self, text: str, size: float, *, gap: float = 0, bold: bool = False, muted: bool = False) -> None:
        self.ln(gap)
        self._style(size, bold=bold, muted=muted)
        self.multi_cell(0, size * 0.5, text, align="C", new_x="LMARGIN", new_y="NEXT")

    def qr_code(self, text: str, x: float, y: float) -> None:
        matrix = segno.make_qr(text, error="m").matrix
        module = _QR_MM / len(matrix)
        self.link(x, y, _QR_MM, _QR_MM, text)
        self.set_fill_color(0)
        for down, row in enumerate(matrix):
            for across in (across for across, is_dark in enumerate(row) if is_dark):
                # A hair wider, or some readers draw white seams between the squares.
                self.rect(x + across * module, y + down * module, module + 0.02, module + 0.02, "F")


def certificate_pdf(certificate: Certificate, verify_url: str) -> bytes:
    sheet = _Sheet(str(certificate))
    sheet.set_auto_page_break(False)
    sheet.set_margins(24, 24)
    sheet.set_draw_color(*_NAVY)
    for inset, width in ((10, 0.9), (12, 0.2)):
        sheet.set_line_width(width)
        sheet.rect(inset, inset, sheet.w - 2 * inset, sheet.h - 2 * inset)
    sheet.set_xy(24, 28)
    _say_what_was_earned(sheet, certificate)
    sheet.qr_code(verify_url, 24, _FOOT_MM)
    sheet.line(120, _FOOT_MM + 2, sheet.w - 24, _FOOT_MM + 2)
    sheet.set_left_margin(120)
    sheet.set_xy(120, _FOOT_MM + 3)
    sheet.paragraph(_("Issued by %(name)s") % {"name": certificate.issued_by.name[:70]}, size=9, muted=True)
    sheet.set_left_margin(24 + _QR_MM + 6)
    sheet.set_xy(sheet.l_margin, _FOOT_MM + 18)
    sheet.paragraph(_("To see whether it still stands, scan the code or open:"), size=9, muted=True)
    sheet.paragraph(verify_url, size=9)
    sheet.paragraph(certificate.printed_code, size=11, bold=True)
    sheet.set_left_margin(24)
    sheet.set_xy(24, _FOOT_MM + _QR_MM + 6)
    limit = _("This records training at one centre. It is no railway's approval, and no authority to work.")
    sheet.centred(limit, 8, muted=True)
    if is_model_made(get_language() or ""):
        sheet.centred(_("A language model made this translation."), 8, muted=True)
    return sheet.finished()


def _say_what_was_earned(sheet: _Sheet, certificate: Certificate) -> None:
    sheet.centred("Line Clear", 12, bold=True, muted=True)
    sheet.centred(_("Certificate of training"), 28, gap=3, bold=True)
    sheet.centred(certificate.holder, 22 if len(certificate.holder) < 40 else 12, gap=14, bold=True)
    sheet.centred(_("Staff number %(number)s") % {"number": certificate.person.staff_number}, 11, gap=1, muted=True)
    sheet.centred(_("has passed, without help, all that this centre requires for"), 12, gap=8)
    sheet.centred(certificate.title, 18 if len(certificate.title) < 45 else 12, gap=4, bold=True)
    dates = {"issued": _day(certificate.issued_on), "until": _day(certificate.valid_until)}
    sheet.centred(_("Issued on %(issued)s. Valid until %(until)s.") % dates, 12, gap=6)
    if certificate.basis:
        sheet.centred(_("The period follows %(rule)s.") % {"rule": certificate.basis}, 9, gap=1, muted=True)
    evidence = list(certificate.evidence.all())
    rows = [[each.title[:70], _day(each.passed_on)] for each in evidence[:_MAX_LISTED]]
    if more := len(evidence) - len(rows):
        rows.append([ngettext("and %(count)s more", "and %(count)s more", more) % {"count": more}, ""])
    sheet.ln(8)
    sheet.grid([[_("Scenario or paper"), _("Passed on")], *rows], widths=[125, 37], align="LR")


def _day(day: date) -> str:
    return date_format(day, "j F Y")
