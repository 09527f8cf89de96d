"""What a translation must keep, so that it can neither break a page nor put markup on one."""

import re
from collections import Counter
from enum import StrEnum

from languages.catalogue import Domain, Message

_PLACEHOLDER = re.compile(r"\{\{|\}\}|\{\w+(?::[^{}]*)?\}|%\(\w+\)[sd]|%%|\[\[\d+\]\]")
_TAG = re.compile(r"</?[a-z][^<>]*>")


class Flaw(StrEnum):
    EMPTY = "empty"
    PLACEHOLDERS = "placeholders"
    MARKUP = "markup"


def placeholders(text: str) -> list[str]:
    return sorted(set(_PLACEHOLDER.findall(text)))


def flaw_in(translation: str, message: Message, domain: Domain) -> Flaw | None:
    if not translation.strip() or "\x00" in translation:
        return Flaw.EMPTY
    needed, allowed = set(placeholders(message.english)), set(placeholders(message.english + message.plural))
    if not needed <= set(placeholders(translation)) <= allowed:
        return Flaw.PLACEHOLDERS
    if Counter(re.findall(r"\[\[\d+\]\]", translation)) != Counter(re.findall(r"\[\[\d+\]\]", message.english)):
        return Flaw.PLACEHOLDERS
    if _strays(translation, "{}%" if domain is Domain.INTERFACE else "{}") - _strays(message.english, "{}%"):
        return Flaw.PLACEHOLDERS
    # A template trusts the translations of its own words, and does not escape them.
    same_tags = _TAG.findall(translation) == _TAG.findall(message.english)
    added = _strays(_TAG.sub("", translation), '<>"') - _strays(_TAG.sub("", message.english), '<>"')
    return Flaw.MARKUP if domain is Domain.INTERFACE and (added or not same_tags) else None


def _strays(text: str, marks: str) -> Counter[str]:
    return Counter(letter for letter in _PLACEHOLDER.sub("", text) if letter in marks)
