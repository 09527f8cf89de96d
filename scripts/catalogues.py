"""Keeps the catalogues in ``languages/`` in step with the product's words."""

import re
from collections.abc import Iterator, Mapping
from itertools import chain

import code_messages
import content_messages
import polib

from languages import Domain, Message, catalogue
from languages.catalogue import Forms
from languages.checking import flaw_in, placeholders

Parts = dict[str, list[Message]]


def wanted() -> dict[Domain, Parts]:
    """A message that is used in several parts is kept in the first."""
    found = {
        Domain.INTERFACE: chain(code_messages.on_the_server(), content_messages.lessons()),
        Domain.BROWSER: code_messages.in_the_browser(),
        Domain.NAMES: content_messages.names(),
        Domain.CONTENT: content_messages.in_the_library(),
    }
    return {domain: _in_parts(messages) for domain, messages in found.items()}


def _in_parts(found: code_messages.Found) -> Parts:
    parts: Parts = {}
    seen = set()
    for part, message in found:
        if message.id not in seen and _has_words(message.english):
            seen.add(message.id)
            parts.setdefault(part, []).append(message)
    return parts


def _has_words(text: str) -> bool:
    for placeholder in placeholders(text):
        text = text.replace(placeholder, "")
    return re.search("[A-Za-z]", text) is not None


def problems(language: str, domain: Domain, parts: Parts) -> Iterator[str]:
    known = catalogue(language, domain).everything()
    for part, message in ((part, message) for part, messages in parts.items() for message in messages):
        forms = known.get(message.id, ())
        flaws = (flaw_in(form, message, domain) for form in forms)
        if flaw := next(filter(None, flaws), None) if len(forms) == 1 + bool(message.plural) else "untranslated":
            yield f"{language}/{domain}/{part}.po: {flaw}: {message.english}"


def update(language: str, domain: Domain, parts: Parts) -> None:
    """Adds the new messages, drops those that have gone, and keeps every translation that is still used."""
    book = catalogue(language, domain)
    known = book.everything()
    for gone in book.parts.keys() - parts.keys():
        (book.folder / f"{gone}.po").unlink()
    for part, messages in parts.items():
        write(language, domain, part, {message: known.get(message.id, ()) for message in messages})


def write(language: str, domain: Domain, part: str, translations: Mapping[Message, Forms]) -> None:
    file = polib.POFile(wrapwidth=0)
    file.header = "Model-made. No railway has approved it."
    file.metadata = {
        "Language": language,
        "Content-Type": "text/plain; charset=UTF-8",
        "Plural-Forms": "nplurals=2; plural=(n != 1);",
    }
    for message, forms in translations.items():
        entry = polib.POEntry(msgid=message.english, msgctxt=message.context or None, comment=message.note)
        if message.plural:
            entry.msgid_plural, entry.msgstr_plural = message.plural, dict(enumerate(forms or ("", "")))
        else:
            entry.msgstr = forms[0] if forms else ""
        file.append(entry)
    folder = catalogue(language, domain).folder
    folder.mkdir(parents=True, exist_ok=True)
    file.save(str(folder / f"{part}.po"), newline="\n")
