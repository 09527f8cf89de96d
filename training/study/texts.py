"""The words of the bundled data files, for the translation catalogue."""

from collections.abc import Iterator

from training.study.lessons.reading import all_lessons
from training.study.paths import all_paths


def bundled_texts() -> Iterator[tuple[str, str]]:
    """Where each stands, and what is given to ``gettext``. The glossary and the drills are marked in their code."""
    for lesson in all_lessons().values():
        yield lesson.name, lesson.english_title
        yield from ((lesson.name, part.text) for part in lesson.parts)
    for path in all_paths().values():
        yield path.name, path.title
        yield from ((path.name, stage.title) for stage in path.stages)
