"""Finding the translation of a message, a name, or the words of a bundled file."""

from collections.abc import Callable

from languages.catalogue import CONTEXT, Domain, catalogue

NAME = f"name{CONTEXT}"
"""Marks a message as the name of a place."""


def of_interface(message_id: str, language: str, count: int = 1) -> str | None:
    if message_id.startswith(NAME):
        return catalogue(language, Domain.NAMES).get(message_id.removeprefix(NAME))
    return catalogue(language, Domain.INTERFACE).get(message_id, count)


def translator(language: str) -> Callable[[str], str]:
    """A message with no translation stays in English."""
    return lambda message: of_interface(message, language) or message


def of_content(english: str, language: str) -> str | None:
    """An edit to the English leaves it with no translation, so an old one is never shown beside new words."""
    return catalogue(language, Domain.NAMES).get(english) or catalogue(language, Domain.CONTENT).get(english)
