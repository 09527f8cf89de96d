"""What people type in a sheet's Answer column."""

import re
from collections.abc import Mapping
from string import ascii_uppercase

from signalling.text import _
from training.authoring.formats.draft import Draft, UnusableError

_MARK = re.compile(r"(?:option|choice|opt)?\s*\(?([A-Z]|[0-9]{1,2})(?:\.0|[.)])?", re.IGNORECASE | re.ASCII)
_BETWEEN_MARKS = re.compile(r"[,;&|/+\n]|\band\b|(?<=\b\w) (?=\w\b)")
_WITH_UNIT = re.compile(r"(.*\d) ?([^\d\s.,][^\d]{0,20})")


def chosen_letters(answer: str, options: Mapping[str, str], draft: Draft) -> set[str]:
    """The options that an answer names, by letter, by number or by their text."""
    if len(options) < 2:
        raise UnusableError(_("The question needs at least two options, lettered A, B and so on."))
    if not answer:
        raise UnusableError(_("The answer is missing."))
    by_mark, by_text = _by_mark(answer, options), _by_text(answer, options)
    if by_mark and by_text and by_mark != by_text:
        if any(map(str.isdigit, answer)):
            message = _("The answer '{answer}' could be an option's number or its text. Give its letter.")
            raise UnusableError(message.fill(answer=answer[:60]))
        draft.note(_("The answer '{answer}' is taken as an option's letter, not its text.", answer=answer[:60]))
    if chosen := by_mark or by_text:
        return chosen
    message = _("The answer '{answer}' is not one of the options {letters}.", letters=", ".join(options))
    raise UnusableError(message.fill(answer=answer[:60]))


def _by_mark(answer: str, options: Mapping[str, str]) -> set[str]:
    marks = [_MARK.fullmatch(part.strip()) for part in _BETWEEN_MARKS.split(answer[:200]) if part.strip()]
    letters = {_letter(mark[1]) if mark else "" for mark in marks}
    return letters if letters <= options.keys() else set()


def _letter(mark: str) -> str:
    return f" {ascii_uppercase}"[int(mark) :][:1] if mark.isdigit() else mark.upper()


def _by_text(answer: str, options: Mapping[str, str]) -> set[str]:
    letters = {_folded(f"{letter}{mark} {text}"): letter for letter, text in options.items() for mark in ".)"}
    letters |= {_folded(text): letter for letter, text in options.items()}
    if exact := {letter for letter, text in options.items() if text == answer}:
        return exact
    if _folded(answer) in letters:
        return {letters[_folded(answer)]}
    named = {
        letters.get(_folded(part), "") for part in re.split(r"[|;\n]" if re.search(r"[|;\n]", answer) else ",", answer)
    }
    return set() if "" in named else named


def _folded(text: str) -> str:
    return " ".join(text.casefold().split()).rstrip(".")


def split_unit(answer: str) -> tuple[str, str]:
    """``120 m`` is a number and its unit."""
    found = _WITH_UNIT.fullmatch(answer) if len(answer) < 100 else None
    return (found[1], found[2]) if found else (answer, "")
