"""The words of the bundled data files, for the translation catalogue."""

from collections.abc import Iterator

from training.study.book.glossary import ABBREVIATIONS
from training.study.lessons.reading import all_lessons
from training.study.paths import all_paths


def bundled_texts() -> Iterator[str]:
    """Each as it is given to ``gettext``. A ``{placeholder}`` is a figure, and must stay as it is."""
    for lesson in all_lessons().values():
        yield lesson.english_title
        yield from (part.text for part in lesson.parts)
    for path in all_paths().values():
        yield path.title
        yield from (stage.title for stage in path.stages)
    yield from ABBREVIATIONS.values()
