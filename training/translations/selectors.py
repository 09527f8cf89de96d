from collections.abc import Iterable
from typing import NamedTuple

from languages import Domain, Message, catalogue
from languages.catalogue import Forms
from training.translations.models import Approval
from training.translations.parts import Part, parts_of


class Row(NamedTuple):
    part: Part
    message: Message
    forms: Forms
    corrected: bool


def rows(parts: Iterable[Part], *, containing: str = "") -> list[Row]:
    found, wanted = [], containing.strip().casefold()
    for part in parts:
        corrections = catalogue(part.language, part.domain).corrections
        for message, bundled in part.messages.items():
            forms = corrections.get(message.id, bundled)
            if any(wanted in text.casefold() for text in (message.english, *forms)):
                found.append(Row(part, message, forms, message.id in corrections))
    return found


def approvals(language: str) -> dict[Part, Approval]:
    """Those that are for the parts as they now stand."""
    parts, given = parts_of(language), Approval.objects.filter(language=language).select_related("by")
    matched = ((parts.get((each.domain, each.part)), each) for each in given)
    return {part: each for part, each in matched if part and part.digest == each.digest}


def browser_catalogue(language: str) -> dict[str, str | list[str]]:
    """In the shape that Django's JavaScript catalogue takes."""
    everything = catalogue(language, Domain.BROWSER).everything()
    return {english: list(forms) if len(forms) > 1 else forms[0] for english, forms in everything.items()}
