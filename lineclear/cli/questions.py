"""``lineclear questions``: the question bank, with no server or database."""

import argparse
import json
from typing import Any

from signalling.text import in_language
from training.questions.files import bundled_question_files


def register(subparsers: Any) -> None:
    actions = subparsers.add_parser("questions", help="look at the question bank").add_subparsers(
        metavar="ACTION", required=True
    )
    listing = actions.add_parser("list", help="list the bundled questions")
    listing.add_argument("--json", action="store_true", help="print JSON")
    listing.set_defaults(run=list_questions)


def list_questions(arguments: argparse.Namespace) -> int:
    rows = [
        {
            "id": question.id,
            "type": question.type,
            "topic": file.topic,
            "level": question.level,
            "text": in_language(question.text),
            "source": question.source,
            "explanation": in_language(question.explanation),
        }
        for file in bundled_question_files()
        for question in file.questions
    ]
    if arguments.json:
        print(json.dumps(rows, ensure_ascii=False, indent=2))
    else:
        for row in rows:
            print("{id}  [{type}, {source}]\n    {text}".format_map(row))
    return 0
