"""Sheets as one SVG, one under another. It uses no style sheet, script or outside file."""

from collections.abc import Iterator, Sequence
from html import escape

from signalling.drawing.shapes import INK, PAPER, Disc, Sheet

_FACES = "'Noto Sans', 'Liberation Sans', Arial, 'Nirmala UI', sans-serif"


def as_svg(sheets: Sequence[Sheet]) -> str:
    width, height = max(sheet.width for sheet in sheets), sum(sheet.height for sheet in sheets)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" '
        f'role="img" font-family="{_FACES}" text-anchor="middle">',
        f"<title>{escape(', '.join(sheet.title for sheet in sheets))}</title>",
        f'<rect width="{width}" height="{height}" fill="{PAPER}"/>',
    ]
    top = 0.0
    for sheet in sheets:
        parts += [f'<g transform="translate(0 {top})">', *_elements(sheet), "</g>"]
        top += sheet.height
    return "\n".join([*parts, "</svg>\n"])


def _elements(sheet: Sheet) -> Iterator[str]:
    for shape in sheet.shapes:
        if isinstance(shape, Disc):
            circle = f'cx="{shape.x:.1f}" cy="{shape.y:.1f}" r="{shape.radius}"'
            yield f'<circle {circle} fill="{shape.fill}" stroke="{INK}"/>'
        else:
            path = "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in shape.points) + ("Z" if shape.fill else "")
            paint = f'fill="{shape.fill or "none"}" stroke="{shape.colour}" stroke-width="{shape.width}"'
            yield f'<path d="{path}" {paint}/>'
    for label in sheet.labels:
        weight = ' font-weight="bold"' if label.bold else ""
        place = f'x="{label.box[0]:.1f}" text-anchor="start"' if label.flush_left else f'x="{label.x:.1f}"'
        lettering = f'y="{label.baseline:.1f}" font-size="{label.size}" fill="{label.colour}"{weight}'
        yield f"<text {place} {lettering}>{escape(label.text)}</text>"
