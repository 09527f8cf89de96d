"""Aiken: a question, lettered options, then a line that gives the answer."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from string import ascii_uppercase

from signalling.files import Problem
from signalling.text import DEFAULT_LANGUAGE, _
from training.authoring.formats.draft import Draft, Found, Remark, TopicName, UnusableError
from training.questions.types import BaseQuestion, SingleChoice, TrueFalse

ANSWER_LINE = re.compile(r"^[ \t]*(?:correct )?ans(?:wer)?[ \t]*[:=][ \t]*(.*)", re.IGNORECASE | re.MULTILINE)
_OPTION = re.compile(r"\(?([A-Za-z])\s?[.)]\s*(.*)")
_INITIALS = re.compile(r"[A-Z]\.[A-Z]\.")
_LETTERS = re.compile(r"\(?[A-Z][.)]?(?:\s*(?:,|&|AND)\s*\(?[A-Z][.)]?)*")


@dataclass
class _Block:
    line: int
    text: list[str]
    options: list[str] = field(default_factory=list)


def read(text: str) -> Iterator[Found]:
    block: _Block | None = None
    previous = ""
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        if answer := ANSWER_LINE.match(line):
            yield _finished(block, answer[1].strip(), number)
            block = None
        elif (option := _OPTION.match(line)) and _is_due(
            option[1], line, block if previous or not _INITIALS.match(line) else None
        ):
            if block:
                block.options.append(option[2])
            else:
                yield Problem(_("This option has no question above it."), number)
        elif line and block and not block.options and previous:
            block.text.append(line)
        elif line:
            if block:
                yield _interrupted(block, number)
            block = _Block(number, [line])
        previous = line
    if block:
        yield Problem(_("The file ends before this question has its options and its ANSWER line."), block.line)


def _is_due(letter: str, line: str, block: _Block | None) -> bool:
    """A question may itself begin "Q. " or "A.C. ", so an option must have the next letter."""
    if block is None:
        return letter == "A" and not _INITIALS.match(line)
    return letter.upper() == ascii_uppercase[len(block.options) :][:1]


def _interrupted(block: _Block, number: int) -> Found:
    if not block.options and block.text[-1].endswith("?"):
        return Problem(_("The question needs at least two options, lettered A, B and so on."), block.line)
    if not block.options:
        return Remark(block.line, _("'{text}' has no options, so it is skipped as a heading.", text=block.text[0][:60]))
    message = _("The question on line {start} needs an ANSWER line before this one, or its options skip a letter.")
    return Problem(message.fill(start=block.line), number)


def _finished(block: _Block | None, key: str, number: int) -> Found:
    if block is None:
        return Problem(_("This ANSWER line has no question above it."), number)
    if len(block.options) < 2:
        return Problem(_("The question needs at least two options, lettered A, B and so on."), number)
    places = _places(key, block.options)
    if not places or max(places) >= len(block.options):
        last = ascii_uppercase[len(block.options) - 1]
        return Problem(_("The answer '{key}' should be a letter from A to {last}.", key=key[:30], last=last), number)
    content = {
        "type": "single" if len(places) == 1 else "multiple",
        "text": "\n".join(block.text),
        "options": [{"text": text, "correct": place in places} for place, text in enumerate(block.options)],
    }
    return Draft(block.line, content=content)


def _places(key: str, options: Sequence[str]) -> set[int]:
    if _LETTERS.fullmatch(key.upper()):
        return {ascii_uppercase.index(letter) for letter in re.findall(r"\b[A-Z]\b", key.upper())}
    if named := {place for place, text in enumerate(options) if text.casefold() == key.casefold()}:
        return named
    return {ascii_uppercase.index(option[1].upper())} if (option := _OPTION.match(key)) else set()


def write(questions: Sequence[tuple[TopicName, BaseQuestion]]) -> bytes:
    return "".join(_entry(question) for _topic, question in questions).encode()


def _entry(question: BaseQuestion) -> str:
    options = question.written_options(DEFAULT_LANGUAGE)
    keys = [letter for letter, option in zip(ascii_uppercase, options, strict=False) if option.correct]
    if not isinstance(question, SingleChoice | TrueFalse) or len(keys) != 1:
        raise UnusableError(_("Aiken holds only questions with one correct option."))
    lettered = (f"{letter}. {option.text}" for letter, option in zip(ascii_uppercase, options, strict=False))
    lines = (question.stem(DEFAULT_LANGUAGE), *lettered, f"ANSWER: {keys[0]}", "")
    return "".join(" ".join(line.split()) + "\n" for line in lines)
