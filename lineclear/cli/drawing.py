"""``lineclear plan draw``: a line as signal interlocking plans."""

import argparse
import sys
from pathlib import Path
from typing import Any

from lineclear.cli.errors import CommandError
from signalling.drawing import as_svg, draw
from signalling.lines import line_or_file


def add_actions(actions: Any) -> None:
    parser = actions.add_parser("draw", help="draw a line's stations as SVG or PDF")
    parser.add_argument("line", metavar="LINE", help="a bundled line or a file")
    parser.add_argument("--station", metavar="CODE", help="draw only this station")
    parser.add_argument("-o", "--output", metavar="FILE", type=Path, help="an .svg or .pdf; if left out, print SVG")
    parser.set_defaults(run=draw_line)


def draw_line(arguments: argparse.Namespace) -> int:
    output: Path | None = arguments.output
    if output and output.suffix.lower() not in (".svg", ".pdf"):
        raise CommandError(f"The name {output} should end in .svg or .pdf.")
    drawn = draw(lambda: line_or_file(arguments.line))
    sheets = [sheet for code, sheet in drawn.items() if (arguments.station or code).upper() == code]
    if not sheets:
        raise CommandError(f"There is no station {arguments.station}. The stations are: {', '.join(drawn)}.")
    if output is None:
        sys.stdout.write(as_svg(sheets))
        return 0
    # The PDF library takes longer to load than the other actions take to run.
    from simulator.yards.pdf import as_pdf

    try:
        output.write_bytes(as_pdf(sheets) if output.suffix.lower() == ".pdf" else as_svg(sheets).encode())
    except OSError as error:
        raise CommandError(f"Cannot write {output}: {error.strerror}.") from error
    return 0
