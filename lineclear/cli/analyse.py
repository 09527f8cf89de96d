"""``lineclear analyse``: item analysis of a sheet of marks, with no server or database."""

import argparse
import json
import sys
from dataclasses import asdict
from pathlib import Path
from typing import Any

from signalling.files import read_bytes
from training.review.analysis.figures import UNDRAWN, analyse
from training.review.analysis.flags import flags_for
from training.review.analysis.marks_file import read_marks_file
from training.sheets import MAX_BYTES

_FIGURES = ("facility", "sd", "discrimination", "efficiency")


def register(subparsers: Any) -> None:
    parser = subparsers.add_parser("analyse", help="item analysis of a sheet of marks")
    parser.add_argument(
        "file", metavar="FILE", help="CSV or XLSX: headings, a 'max' row, then each candidate; - is standard input"
    )
    parser.add_argument("--json", action="store_true", help="print JSON")
    parser.set_defaults(run=print_analysis)


def print_analysis(arguments: argparse.Namespace) -> int:
    is_piped = arguments.file == "-"
    data = sys.stdin.buffer.read(MAX_BYTES + 1) if is_piped else read_bytes(Path(arguments.file), MAX_BYTES)
    file = read_marks_file(data)
    analysis = analyse(file.scripts)
    questions = [(name, analysis.items.get(place, UNDRAWN)) for place, name in enumerate(file.questions)]
    for note in file.notes:
        print(note, file=sys.stderr)
    if arguments.json:
        rows = [{"name": name} | {key: getattr(figures, key) for key in _FIGURES} for name, figures in questions]
        print(json.dumps({"test": asdict(analysis.paper), "questions": rows}, ensure_ascii=False, indent=2))
        return 0

    print(f"{'Candidates':<16}{len(file.scripts):>9}\n{'Full marks':<16}{analysis.full_marks:>9g}")
    for key, value in asdict(analysis.paper).items():
        print(f"{_heading(key):<16}{_shown(value):>9}")
    width = max(len(name) for name in ("Question", *file.questions))
    print("\n" + "Question".ljust(width), *(f"{_heading(key):>14}" for key in _FIGURES))
    for name, figures in questions:
        cells = (f"{_shown(getattr(figures, key)):>14}" for key in _FIGURES)
        print(name.ljust(width), *cells, *(f" {flag.text}" for flag in flags_for(figures)))
    return 0


def _heading(key: str) -> str:
    return "SD" if key == "sd" else key.replace("_", " ").capitalize()


def _shown(figure: float | None) -> str:
    return "-" if figure is None else f"{figure:z.3f}"
