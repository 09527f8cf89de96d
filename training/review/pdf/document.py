"""An A4 document whose text may be in Latin or Devanagari letters."""

import io
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from defusedxml import ElementTree
from django.utils import timezone
from django.utils.translation import gettext as _
from fpdf import FPDF, FontFace

from training.questions.types import Image
from training.review.exports import local_time

PDF_TYPE = "application/pdf"
_FONTS = Path(__file__).parents[1] / "static" / "review" / "fonts"
_DEVANAGARI = re.compile("[\u0900-\u097f]")
_UNPRINTABLE = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f]")
_INK, _MUTED, _RULE, _BAND = (22, 34, 47), (82, 98, 116), (190, 198, 208), (233, 237, 242)
_PICTURE_MM = (110, 45)


class Document(FPDF):
    def __init__(self, title: str, *, landscape: bool = False) -> None:
        super().__init__("landscape" if landscape else "portrait", format="A4")
        self.set_title(title)
        # Otherwise "{nb}" in somebody's words would turn into the number of pages.
        self.alias_nb_pages(None)  # type: ignore[arg-type]
        self._footer = (
            f"{' '.join(title.split())[:60]} · {_('Printed %(time)s') % {'time': local_time(timezone.now())}}"
        )
        for family in ("NotoSans", "NotoSansDevanagari"):
            self.add_font(family, "", _FONTS / f"{family}-Regular.ttf")
            self.add_font(family, "B", _FONTS / f"{family}-Bold.ttf")
        self.add_font("NotoSansMath", "", _FONTS / "NotoSansMath-Regular.ttf")
        self.set_fallback_fonts(["NotoSansDevanagari", "NotoSansMath"], exact_match=False)
        self.set_margins(16, 16)
        self.set_auto_page_break(True, 18)
        self.set_draw_color(*_RULE)
        self.add_page()

    def add_page(self, *arguments: Any, **options: Any) -> None:
        super().add_page(*arguments, **options)
        self._state_font()

    def footer(self) -> None:
        self.set_y(-13)
        self._style(8, muted=True)
        self.multi_cell(self.epw - 25, 5, self._footer, align="L", new_y="TOP")
        self.multi_cell(25, 5, _("Page %(number)s") % {"number": self.page_no()}, align="R")

    def multi_cell(self, w: float, h: float | None = None, text: str = "", *rest: Any, **options: Any) -> Any:
        """All text passes through here. Shaping joins Devanagari letters; it is slow, so other text goes without."""
        self._state_font()
        before = self.text_shaping
        self.set_text_shaping(bool(_DEVANAGARI.search(text)))
        try:
            return super().multi_cell(w, h, _UNPRINTABLE.sub(" ", text), *rest, **options)
        finally:
            self.text_shaping = before

    def paragraph(self, text: str, *, size: float = 9.5, bold: bool = False, muted: bool = False) -> None:
        if text:
            self._style(size, bold=bold, muted=muted)
            self.multi_cell(0, size * 0.52, text, align="L", new_x="LMARGIN", new_y="NEXT")

    def rule(self, *, room_mm: float) -> None:
        """A line across the page, or a new page if less than ``room_mm`` is left under it."""
        if self.will_page_break(room_mm):
            self.add_page()
        else:
            self.line(self.l_margin, self.y + 2.5, self.w - self.r_margin, self.y + 2.5)
            self.ln(5)

    def grid(self, rows: Iterable[Sequence[str]], *, widths: Sequence[int], align: str) -> None:
        """The first row is the heading, and is repeated on each page. ``align`` has L or R for each column."""
        self._style(8.5)
        with self.table(
            rows,
            col_widths=tuple(widths),
            text_align=tuple(align),
            line_height=4.6,
            padding=(0.9, 1.2),
            borders_layout="HORIZONTAL_LINES",
            headings_style=FontFace(emphasis="B", fill_color=_BAND),
        ):
            pass

    def picture(self, image: Image, description: str) -> None:
        try:
            _refuse_links(image)
            width, height = _PICTURE_MM
            self.image(io.BytesIO(image.content), w=width, h=height, keep_aspect_ratio=True, alt_text=description)
        except Exception:  # An author's picture can be damaged in any way, and must not cost a candidate their sheet.
            self.paragraph(_("Picture: %(description)s") % {"description": description}, muted=True)

    def finished(self) -> bytes:
        return bytes(self.output())

    def _state_font(self) -> None:
        """When a line starts in a fallback font, fpdf2 sets the main one for that line alone, and loses later text."""
        if self.current_font:
            self.text(0, 0, "")

    def _style(self, size: float, *, bold: bool = False, muted: bool = False) -> None:
        self.set_font("NotoSans", "B" if bold else "", size)
        self.set_text_color(*(_MUTED if muted else _INK))


def _refuse_links(image: Image) -> None:
    """A browser loads nothing for an SVG in an ``<img>``, but fpdf2 would open any file or address in it."""
    if image.media_type == "image/svg+xml":
        elements = ElementTree.fromstring(image.content).iter()
        if any(element.tag.rpartition("}")[2] == "image" for element in elements):
            raise ValueError("The picture refers to another.")
