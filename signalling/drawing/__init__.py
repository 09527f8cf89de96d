"""A station drawn as a signal interlocking plan: shapes and words, from which an SVG or a PDF is written."""

from signalling.drawing.shapes import Sheet
from signalling.drawing.sheet import draw
from signalling.drawing.svg import as_svg

__all__ = ["Sheet", "as_svg", "draw"]
