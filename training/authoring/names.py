"""What instructors call the parts of a question."""

from django.utils.translation import gettext_lazy as _

from signalling.files import Problem
from training.questions.wording import translated

_PARTS = {
    "text": _("Text"),
    "type": _("Type"),
    "level": _("Level"),
    "name": _("Name"),
    "source": _("Citation"),
    "explanation": _("Explanation"),
    "images": _("Images"),
    "explanation_images": _("Images of the explanation"),
    "alt": _("Description"),
    "options": _("Options"),
    "answer": _("Answer"),
    "answers": _("Answers"),
    "weight": _("Weight"),
    "feedback": _("Feedback"),
    "feedback_true": _("Feedback"),
    "feedback_false": _("Feedback"),
    "shuffle": _("Shuffling"),
    "pairs": _("Pairs"),
    "prompt": _("Prompt"),
    "distractors": _("Spare answers"),
    "items": _("Steps"),
    "gaps": _("Gaps"),
    "points": _("Key points"),
    "needed": _("Points needed"),
    "model_answer": _("Model answer"),
    "task": _("Task"),
    "drawing": _("Line file"),
    "faults": _("Faults"),
    "columns": _("Columns to complete"),
    "min": _("From"),
    "max": _("To"),
}


def part_name(key: str) -> str:
    return str(_PARTS.get(key) or key[:1].upper() + key[1:].replace("_", " "))


def described(problem: Problem) -> str:
    """The message after its place, with ``options.2.text`` put as "Options 2, Text"."""
    steps, message = problem.element.split("."), translated(problem.message)
    if problem.message.message == "'{key}' is missing.":
        steps, message = [*steps, str(problem.message.values["key"])], _("This is missing.")
    place = "".join(f" {step}" if step.isdigit() else f", {part_name(step)}" for step in steps).strip(", ")
    return f"{place}: {message}" if place else str(message)
