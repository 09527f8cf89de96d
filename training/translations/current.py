"""This process's copy of the corrections and approvals, so that no page or message waits on a query for them."""

import time
from contextlib import suppress

from django.conf import settings
from django.db import Error

from languages import LANGUAGES, Domain, catalogue
from languages.catalogue import Forms
from training.translations.models import Approval, Correction
from training.translations.parts import parts_of

_approved: set[tuple[str, str, str, str]] = set()
_read_at = -float("inf")


def is_model_made(language: str) -> bool:
    """Until the centre has approved every part."""
    parts = parts_of(language).values() if language in LANGUAGES else ()
    return any((language, part.domain, part.name, part.digest) not in _approved for part in parts)


def refresh() -> None:
    global _approved
    corrections: dict[tuple[str, str], dict[str, Forms]] = {}
    for language, domain, message, forms in Correction.objects.values_list("language", "domain", "message", "forms"):
        corrections.setdefault((language, domain), {})[message] = tuple(forms)
    for language in LANGUAGES:
        for each in Domain:
            catalogue(language, each).corrections = corrections.get((language, each), {})
    _approved = set(Approval.objects.values_list("language", "domain", "part", "digest"))


def keep_fresh(**_signal: object) -> None:
    """Picks up what other processes have stored. While the database is away, the last copy serves."""
    global _read_at
    every_s = settings.TRANSLATIONS_REFRESH_S
    if every_s is not None and time.monotonic() - _read_at >= every_s:
        _read_at = time.monotonic()
        with suppress(Error):
            refresh()
