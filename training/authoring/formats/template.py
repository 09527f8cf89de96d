"""A file to start from, with an example of each type that its format holds."""

from pathlib import Path

from training.authoring.formats.catalogue import YAML, Format
from training.authoring.formats.reading import read_questions
from training.authoring.formats.writing import export


def template(target: Format) -> bytes:
    examples = read_questions(Path(__file__).with_suffix(".yaml").read_bytes(), known=YAML).entries
    return export([(entry.topic, entry.question) for entry in examples], target).data()
