"""The examples of docs/questions.md, which makes them tests of the manual too."""

import re
from pathlib import Path

from signalling.files.tree import parse
from training.questions.design.posts import model_posts
from training.questions.types import question_from_json

_MANUAL = Path(__file__).parents[3] / "docs" / "questions.md"


def question(kind, **keys):
    return question_from_json({"id": "example", "level": "basic", "type": kind, "text": "?", **keys})


def documented():
    blocks = re.findall(r"```yaml\n(type: .*?)```", _MANUAL.read_text(encoding="utf-8"), re.DOTALL)
    return [question(entry.pop("type"), **entry) for entry in (parse(block).data for block in blocks)]


def right_response(question, layout):
    """Worked out from what the browser is shown and the key in words, as a well-prepared candidate would."""
    question = question.as_dealt(layout) if "question" in layout else question
    shown, key = question.input(layout, "en"), question.key_text("en")
    match question.type:
        case "single" | "multiple" | "true-false":
            return {"chosen": [place for place, text in enumerate(shown["options"]) if text in key]}
        case "match":
            pairs = dict(pair.split(" -> ") for pair in key)
            return {"matches": [shown["answers"].index(pairs[prompt]) for prompt in shown["prompts"]]}
        case "order":
            return {"order": [shown["items"].index(item) for item in key]}
        case "cloze":
            return {"gaps": [right_response(*gap) for gap in zip(question.gaps, layout["gaps"], strict=True)]}
        case "hotspot":
            return {"picked": [layout["names"][name.lower()] for name in key][: None if shown["several"] else 1]}
        case "plan" if question.task == "signal":
            return {"posts": model_posts(layout["plan"], question.station)}
        case "plan" if question.task == "errors":
            return {"picked": [error["elements"][0] for error in layout["errors"]]}
        case "plan":
            return {"cells": layout["key"]}
        case "written":
            return {"text": question.model_answer or " ".join(key)}
    return {"text": re.sub(r"\*| ± \S+|\.\.\S+", "", key[0])}
