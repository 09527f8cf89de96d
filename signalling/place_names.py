"""A stored picture names its stations, cabins and lines in English. Each reader gets them in their own language."""

from typing import Any

from languages.lookup import NAME, of_interface
from signalling.text import DEFAULT_LANGUAGE

_JOINER = " · "


def with_names_in(picture: Any, language: str) -> Any:
    """A copy in which every ``name`` of a bundled place is translated. Other names stay as they are."""
    if language == DEFAULT_LANGUAGE:
        return picture
    if isinstance(picture, list):
        return [with_names_in(each, language) for each in picture]
    if not isinstance(picture, dict):
        return picture
    return {
        key: _translated(each, language) if key == "name" and isinstance(each, str) else with_names_in(each, language)
        for key, each in picture.items()
    }


def _translated(name: str, language: str) -> str:
    return _JOINER.join(of_interface(NAME + part, language) or part for part in name.split(_JOINER))
