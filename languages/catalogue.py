"""Gettext catalogues, kept as ``<language>/<domain>/<part>.po``. The English wording is each message's id."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cache, cached_property
from hashlib import sha256
from pathlib import Path

import polib

FOLDER = Path(__file__).parent
LANGUAGES = tuple(sorted({path.parents[1].name for path in FOLDER.glob("*/*/*.po")}))
"""Those besides English."""
CONTEXT = "\x04"
"""What gettext puts between a context and its message."""


class Domain(StrEnum):
    """They are apart because one word may need two translations: Home is a page, and a signal."""

    INTERFACE = "interface"
    BROWSER = "browser"
    CONTENT = "content"
    """Bundled questions, papers and scenarios."""
    NAMES = "names"
    """What the bundled lines call their stations and roads."""


@dataclass(frozen=True, slots=True)
class Message:
    english: str
    plural: str = ""
    context: str = ""
    note: str = field(default="", compare=False)
    """For the translator."""

    @property
    def id(self) -> str:
        return f"{self.context}{CONTEXT}{self.english}" if self.context else self.english

    @property
    def key(self) -> str:
        """Short enough for an index or an address."""
        return sha256(self.id.encode()).hexdigest()[:16]


Forms = tuple[str, ...]
"""A translation: one wording, or the singular and the plural."""


class Catalogue:
    def __init__(self, language: str, domain: Domain) -> None:
        self.folder = FOLDER / language / domain
        self.corrections: Mapping[str, Forms] = {}
        """By message id."""

    @cached_property
    def parts(self) -> dict[str, dict[Message, Forms]]:
        """As bundled. A message that has still to be translated has no forms."""
        return {path.stem: dict(map(_read, polib.pofile(str(path)))) for path in sorted(self.folder.glob("*.po"))}

    @cached_property
    def _bundled(self) -> dict[str, Forms]:
        return {message.id: forms for part in self.parts.values() for message, forms in part.items() if forms}

    def get(self, message_id: str, count: int = 1) -> str | None:
        forms = self.corrections.get(message_id) or self._bundled.get(message_id)
        return forms[0 if count == 1 else -1] if forms else None

    def everything(self) -> dict[str, Forms]:
        return {**self._bundled, **self.corrections}


def _read(entry: polib.POEntry) -> tuple[Message, Forms]:
    forms = tuple(entry.msgstr_plural.values()) or (entry.msgstr,)
    message = Message(entry.msgid, entry.msgid_plural, entry.msgctxt or "", entry.comment)
    return message, forms if all(forms) and not entry.fuzzy else ()


@cache
def _catalogue(language: str, domain: Domain) -> Catalogue:
    return Catalogue(language, domain)


def catalogue(language: str, domain: Domain) -> Catalogue:
    """Its files are read when it is first asked for a message. A language that is not bundled has an empty one."""
    code = language.partition("-")[0]
    return _catalogue(code if code in LANGUAGES else "none", domain)
