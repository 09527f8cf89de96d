"""Stored runs keep their words untranslated, so that each reader gets them in their own language."""

import json
from dataclasses import fields, is_dataclass
from typing import Any

from django.utils.translation import get_language, gettext

from signalling.text import DEFAULT_LANGUAGE, Text, in_language

TEXT, WORDING = "$text", "$wording"
_PLAIN = (str, int, float, type(None))


def reader_language() -> str:
    return get_language() or DEFAULT_LANGUAGE


def for_storage(value: Any) -> Any:
    """Plain JSON, in which a ``Text`` is ``{"$text": ...}``. A data file's wording is ``{"$wording": ...}``."""
    if isinstance(value, _PLAIN):
        return value
    if isinstance(value, dict):
        return {key: for_storage(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return [for_storage(each) for each in value]
    if isinstance(value, Text):
        return {TEXT: value.to_json()}
    if is_dataclass(value):
        return {field.name: for_storage(getattr(value, field.name)) for field in fields(value)}
    return value


def _stored_form(value: Any) -> Any:
    if not is_dataclass(value):
        raise TypeError(f"{type(value).__name__} cannot be stored.")
    return for_storage(value)


stored_text = json.JSONEncoder(separators=(",", ":"), check_circular=False, default=_stored_form).encode
"""``for_storage`` and encoding, in one quicker pass."""


def for_reader(value: Any) -> Any:
    """Plain JSON with its words put into the active language. It need not have been through ``for_storage``."""
    if isinstance(value, _PLAIN):
        return value
    if isinstance(value, list | tuple):
        return [for_reader(each) for each in value]
    if isinstance(value, Text):
        return value.render(gettext)
    if not isinstance(value, dict):
        return for_reader(for_storage(value)) if is_dataclass(value) else value
    if TEXT in value:
        return Text.from_json(value[TEXT]).render(gettext)
    if WORDING in value:
        return in_language(value[WORDING], reader_language())
    return {key: for_reader(each) for key, each in value.items()}
