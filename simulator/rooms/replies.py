"""Replies to requests, in the form in which they are stored."""

from collections.abc import Iterable
from typing import Any

from signalling.errors import Reason, Refusal
from simulator.wording import for_storage

Reply = dict[str, Any]


def done(reasons: Iterable[Reason] = ()) -> Reply:
    told = [{"text": for_storage(each.text), "rule": each.rule.citation if each.rule else ""} for each in reasons]
    return {"ok": True, "reasons": told}


def refused(refusal: Refusal) -> Reply:
    return {**done(refusal.reasons), "ok": False}
