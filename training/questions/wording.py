from typing import Any

from django.utils.translation import get_language, gettext

from signalling.text import DEFAULT_LANGUAGE, Text


def reader_language() -> str:
    return get_language() or DEFAULT_LANGUAGE


def translated(value: Any) -> Any:
    """Plain JSON, with every ``Text`` in it put into the reader's language."""
    if isinstance(value, Text):
        return value.render(gettext)
    if isinstance(value, dict):
        return {key: translated(item) for key, item in value.items()}
    return [translated(item) for item in value] if isinstance(value, list) else value
