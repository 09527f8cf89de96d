"""``lineclear questions``: the bundled bank and question files."""

import argparse
import sys
from pathlib import Path
from typing import Any

from lineclear.cli.errors import CommandError
from lineclear.cli.installation import add_data_option, open_installation
from lineclear.cli.reports import print_json, problems_as_json
from signalling.files import FileProblems, read_bytes
from signalling.text import DEFAULT_LANGUAGE, in_language
from training.authoring.formats.catalogue import FORMATS, Filed, named_by
from training.authoring.formats.draft import TopicName
from training.authoring.formats.limits import MAX_BYTES
from training.authoring.formats.reading import Reading, read_questions
from training.authoring.formats.writing import export
from training.questions.files import bundled_question_files


def register(subparsers: Any) -> None:
    actions = subparsers.add_parser("questions", help="list, read, import and export questions").add_subparsers(
        metavar="ACTION", required=True
    )
    listing = actions.add_parser("list", help="list the bundled questions")
    listing.set_defaults(run=list_questions)
    reading = actions.add_parser("read", help="read a question file as an import would, storing nothing")
    reading.add_argument("file", type=Path, help="GIFT, Aiken, Moodle XML, CSV, XLSX or YAML")
    reading.set_defaults(run=read_file)
    for parser in (listing, reading):
        parser.add_argument("--json", action="store_true", help="print JSON")
    importing = actions.add_parser("import", help="store a file's questions in an installation's bank")
    importing.add_argument("file", type=Path)
    importing.add_argument("--good-rows", action="store_true", help="store the good questions even if others are bad")
    add_data_option(importing)
    importing.set_defaults(run=import_file)
    exporting = actions.add_parser("export", help="write the bundled questions, or convert a file")
    exporting.add_argument("output", type=Path, help="the file to make")
    exporting.add_argument("--from", dest="source", type=Path, metavar="FILE", help="the question file to convert")
    exporting.add_argument("--format", choices=FORMATS, help="by default, what the output's name ends in")
    exporting.set_defaults(run=export_questions)


def list_questions(arguments: argparse.Namespace) -> int:
    rows = [
        {
            "id": question.id,
            "type": question.type,
            "topic": topic.slug,
            "level": question.level,
            "text": question.stem(DEFAULT_LANGUAGE),
            "source": question.source,
            "explanation": in_language(question.explanation),
            "generated": question.generated,
        }
        for topic, question in _bundled()
    ]
    if arguments.json:
        print_json(rows)
    else:
        for row in rows:
            print("{id}  [{type}, {source}]\n    {text}".format_map(row))
    return 0


def read_file(arguments: argparse.Namespace) -> int:
    try:
        reading = _read(arguments.file)
    except FileProblems as error:
        if arguments.json:
            print_json({"questions": [], "problems": problems_as_json(error.problems), "notes": []})
        raise
    rows: list[dict[str, Any]] = [
        {
            "line": entry.line,
            "type": entry.question.type,
            "text": entry.question.stem(DEFAULT_LANGUAGE),
            "correct": [str(text) for text in entry.question.key_text(DEFAULT_LANGUAGE)],
        }
        for entry in reading.entries
    ]
    notes = reading.notes
    if arguments.json:
        print_json(
            {"questions": rows, "problems": problems_as_json(reading.problems), "notes": problems_as_json(notes)}
        )
        return 0
    for row in rows:
        print(f"line {row['line']}  [{row['type']}] {row['text']}\n    {'; '.join(row['correct'])}")
    for label, problems in (("Note", notes), ("Problem", reading.problems)):
        for problem in problems:
            print(f"{label}: {problem.text}")
    print(f"{reading.format.title}. Questions: {len(rows)}. Problems: {len(reading.problems)}.")
    return 0


def import_file(arguments: argparse.Namespace) -> int:
    reading = _read(arguments.file)
    open_installation(arguments.data)
    from training.authoring.services.imports import import_questions

    counts = import_questions(
        reading=reading, filename=arguments.file.name, topic=None, author=None, good_rows=arguments.good_rows
    ).counts
    for problem in (*reading.notes, *reading.problems):
        print(problem.text, file=sys.stderr)
    print(f"New: {counts['new']}. Changed: {counts['changed']}. Already in the bank: {counts['present']}.")
    return 0


def export_questions(arguments: argparse.Namespace) -> int:
    target = FORMATS.get(arguments.format) or named_by(arguments.output.name)
    if target is None:
        raise CommandError(f"Name the format with --format: {', '.join(FORMATS)}.")
    exported = export(_converted(arguments.source) if arguments.source else _bundled(), target)
    data = exported.data()
    try:
        with arguments.output.open("xb") as file:
            file.write(data)
    except OSError as error:
        raise CommandError(f"Cannot write {arguments.output}: {error.strerror}.") from error
    for loss in exported.losses:
        print(f"{loss.id}{' is left out' if loss.is_whole else ''}: {loss.message}", file=sys.stderr)
    print(f"Questions written to {arguments.output}: {len(exported.kept)}.")
    return 0


def _bundled() -> list[Filed]:
    return [(TopicName(file.title, file.topic), each) for file in bundled_question_files() for each in file.questions]


def _converted(path: Path) -> list[Filed]:
    reading = _read(path)
    if reading.problems:
        raise FileProblems(reading.problems)
    for note in reading.notes:
        print(note.text, file=sys.stderr)
    return [(entry.topic.or_else(path.stem), entry.identified()) for entry in reading.entries]


def _read(path: Path) -> Reading:
    return read_questions(read_bytes(path, MAX_BYTES), path.name)
