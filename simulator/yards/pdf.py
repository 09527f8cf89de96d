"""Sheets as a PDF, each on a page of its own size, as a plan is printed from a roll. It needs no Django."""

import re
from collections.abc import Sequence
from pathlib import Path

from fpdf import FPDF

from signalling.drawing.shapes import INK, Disc, Label, Sheet, Stroke

# The product has one set of fonts, which the result sheets and the pages also use.
_FONTS = Path(__file__).parents[2] / "training" / "review" / "static" / "review" / "fonts"
_DEVANAGARI = re.compile("[\u0900-\u097f]")
_POINTS_PER_PIXEL = 0.6
_LARGEST_PAGE_PT = 14_400


def as_pdf(sheets: Sequence[Sheet]) -> bytes:
    document = FPDF(unit="pt")
    document.set_title(", ".join(sheet.title for sheet in sheets))
    document.alias_nb_pages(None)  # type: ignore[arg-type]
    document.set_auto_page_break(False)
    document.c_margin = 0
    hindi = any(_DEVANAGARI.search(label.text) for sheet in sheets for label in sheet.labels)
    for family in ("NotoSans", "NotoSansDevanagari")[: 1 + hindi]:
        document.add_font(family, "", _FONTS / f"{family}-Regular.ttf")
        document.add_font(family, "B", _FONTS / f"{family}-Bold.ttf")
    document.set_fallback_fonts(["NotoSansDevanagari"] if hindi else [])
    for sheet in sheets:
        scale = min(_POINTS_PER_PIXEL, _LARGEST_PAGE_PT / max(sheet.width, sheet.height))
        document.add_page(format=(sheet.width * scale, sheet.height * scale))
        for shape in sheet.shapes:
            _draw(document, shape, scale)
        for label in sheet.labels:
            _write(document, label, scale)
    return bytes(document.output())


def _draw(document: FPDF, shape: Stroke | Disc, scale: float) -> None:
    document.set_draw_color(INK if isinstance(shape, Disc) else shape.colour)
    document.set_line_width(scale * (1 if isinstance(shape, Disc) else shape.width))
    if shape.fill:
        document.set_fill_color(shape.fill)
    if isinstance(shape, Disc):
        document.circle(shape.x * scale, shape.y * scale, shape.radius * scale, "DF")
    else:
        points = [(x * scale, y * scale) for x, y in shape.points]
        document.polyline(points, polygon=bool(shape.fill), style="DF" if shape.fill else "D")


def _write(document: FPDF, label: Label, scale: float) -> None:
    left, top, right, bottom = (side * scale for side in label.box)
    document.set_font("NotoSans", "B" if label.bold else "", label.size * scale)
    document.set_text_color(label.colour)
    document.set_text_shaping(bool(_DEVANAGARI.search(label.text)))
    # When a text starts in a fallback font, fpdf2 loses later ones unless the main font has been stated.
    document.text(0, 0, "")
    document.set_xy(left, top)
    document.cell(right - left, bottom - top, label.text, align="L" if label.flush_left else "C")
