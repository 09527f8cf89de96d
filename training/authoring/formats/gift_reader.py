"""GIFT, as Moodle documents it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from signalling.text import _
from training.authoring.formats import keys, labels, limits
from training.authoring.formats.draft import Draft, Found, Remark, TopicName, UnusableError
from training.authoring.formats.markup import plain
from training.questions.types import Json
from training.questions.types.weights import FULL

BLANK = "_____"
_MAX_COMMENT = 2000
# While a question is taken apart, each escaped character hides as a control character, which no decoded file has.
_ESCAPES = dict(zip("\\:#={}~n", "\x01\x02\x03\x04\x05\x06\x07\x08", strict=True))
_UNHIDE = str.maketrans({hidden: "\n" if letter == "n" else letter for letter, hidden in _ESCAPES.items()})
_CATEGORY = re.compile(r"\$CATEGORY\s*:(.*)", re.IGNORECASE)
_LABEL = re.compile(r"\[(id|tag):((?:\\\]|[^\]]){1,500})\]")
_TITLE = re.compile(r"::(.*?)::", re.DOTALL)
_STYLE = re.compile(r"\s*\[(html|moodle|plain|markdown)\]")
_TRUTH = re.compile(r"(T|TRUE|F|FALSE)\s*(?:#([^#]*))?(?:#(.*))?", re.IGNORECASE | re.DOTALL)


@dataclass
class _Block:
    line: int = 0
    lines: list[str] = field(default_factory=list)
    comments: list[str] = field(default_factory=list)
    depth: int = 0


def read(text: str) -> Iterator[Found]:
    topic = TopicName()
    for block in _blocks(text):
        source = "\n".join(block.lines)
        if category := _CATEGORY.match(source):
            topic = labels.topic_of(category[1].translate(_UNHIDE))
        elif "{" not in source and "}" not in source:
            shown = source[:60].translate(_UNHIDE)
            yield Remark(block.line, _("'{text}' has no answers in braces, so it is skipped.", text=shown))
        else:
            try:
                yield _Question(Draft(block.line, topic)).read(source, " ".join(block.comments)[-_MAX_COMMENT:])
            except UnusableError as error:
                yield error.at(block.line)


def _blocks(text: str) -> Iterator[_Block]:
    """A blank line ends a question, unless its answers go on after it. So does a title or a category."""
    block, after_gap = _Block(), False
    for number, raw in enumerate(map(str.strip, text.split("\n")), 1):
        line = re.sub(r"\\([\\:#={}~n])", lambda escape: _ESCAPES[escape[1]], raw)
        if block.lines and line and _starts_another(line, block, after_gap):
            yield block
            block = _Block()
        if line.startswith("//"):
            block.comments.append(raw)
            continue
        after_gap = not line
        if line:
            block.line = block.line or number
            block.lines.append(line)
            block.depth += line.count("{") - line.count("}")
    if block.lines:
        yield block


def _starts_another(line: str, block: _Block, after_gap: bool) -> bool:
    if block.depth > 0:
        return after_gap and not line.startswith(("=", "~", "#", "}", "//"))
    if after_gap:
        return not (line.startswith("{") and "}" not in block.lines[-1] and not _CATEGORY.match(block.lines[0]))
    is_complete = line.startswith(("::", "// [")) and block.lines[-1].endswith("}")
    return is_complete or any(_CATEGORY.match(each) for each in (line, block.lines[0]))


class _Question:
    def __init__(self, draft: Draft) -> None:
        self.draft, self.style = draft, "moodle"

    def read(self, source: str, comments: str) -> Draft:
        limits.check_markup(source)
        content = self.draft.content
        found = [(kind, value.replace("\\]", "]")) for kind, value in _LABEL.findall(comments)]
        tags = labels.read_tags(value for kind, value in found if kind == "tag")
        content["id"] = dict(found).get("id", "").strip()
        if title := _TITLE.match(source):
            content["name"], source = title[1].translate(_UNHIDE).strip(), source[title.end() :]
        if style := _STYLE.match(source):
            self.style, source = style[1], source[style.end() :]
        before, answers, after = _around_braces(source)
        answers, _mark, explanation = answers.partition("####")
        content |= self._key(answers.strip())
        if content["type"] == "numeric" and tags.get("unit") == after.translate(_UNHIDE).strip():
            content["unit"], after = tags["unit"], ""
        content["text"] = self._text(f"{before}{BLANK}{after}" if after else before, "images")
        content["explanation"] = self._text(explanation, "explanation_images")
        labels.apply_tags(content, tags)
        if tags.get("shuffle") == "no" and content["type"] in ("single", "multiple", "match"):
            content["shuffle"] = False
        if tags.get("case") == "sensitive" and content["type"] == "short":
            content["case_sensitive"] = True
        return self.draft

    def _text(self, text: str, images: str = "") -> str:
        own = _STYLE.match(text)
        style, text = (own[1], text[own.end() :]) if own else (self.style, text)
        return plain(text.translate(_UNHIDE).strip(), style, self.draft, images=images)

    def _key(self, answers: str) -> Json:
        limits.check_answers(answers.count("=") + answers.count("~"))
        if not answers:
            return {"type": "written"}
        if answers.startswith("#"):
            return keys.numeric_key(self._answers(answers[1:]))
        if "~" in answers:
            if not answers.startswith(("=", "~")):
                raise UnusableError(_("Each option must start with = or ~."))
            options = self._answers(answers, marked_up=True)
            is_single = "=" in answers and any(option.weight == FULL for option in options)
            return keys.choice_key(options, self.draft, several=not is_single)
        if "=" in answers and "->" in answers:
            return keys.match_key([self._pair(each) for each in answers.split("=") if each.strip()])
        if truth := _TRUTH.fullmatch(answers):
            is_true = truth[1][0].upper() == "T"
            if_wrong, if_right = self._text(truth[2] or ""), self._text(truth[3] or "")
            if_true, if_false = (if_right, if_wrong) if is_true else (if_wrong, if_right)
            return {"type": "true-false", "answer": is_true, "feedback_true": if_true, "feedback_false": if_false}
        return keys.short_key(self._answers(answers))

    def _answers(self, text: str, *, marked_up: bool = False) -> list[keys.Answer]:
        answers = []
        for part in filter(str.strip, re.split("(?=[=~])", text)):
            weight, rest = keys.take_weight(part.lstrip("=~"), keys.NOTHING if part.startswith("~") else FULL)
            answer, _mark, feedback = rest.partition("#")
            wording = self._text(answer) if marked_up else answer.translate(_UNHIDE).strip()
            answers.append(keys.Answer(wording, weight, self._text(feedback)))
        return answers

    def _pair(self, text: str) -> tuple[str, str]:
        prompt, arrow, answer = text.partition("->")
        if not arrow:
            raise UnusableError(_("'{text}' needs -> between a prompt and its answer.", text=self._text(text)[:60]))
        return self._text(prompt), answer.translate(_UNHIDE).strip()


def _around_braces(source: str) -> tuple[str, str, str]:
    before, opened, rest = source.partition("{")
    answers, closed, after = rest.partition("}")
    if not opened or "}" in before:
        raise UnusableError(_("A closing brace has no opening one. Put a backslash before a brace that is text."))
    if not closed:
        raise UnusableError(_("The brace that opens the answers is never closed."))
    if "{" in rest or "}" in after:
        message = _(
            "There is more than one pair of braces. "
            "Leave a blank line between questions, and put a backslash before a brace that is text."
        )
        raise UnusableError(message)
    return before, answers, after
