"""Every translatable message in the Python, the templates and the front end."""

import ast
import json
import re
from collections.abc import Iterator
from pathlib import Path

from django.utils.translation.template import templatize

from languages import Message

ROOT = Path(__file__).resolve().parent.parent
PACKAGES = ("signalling", "accounts", "lineclear", "simulator", "training")
_ARGUMENTS = {
    **dict.fromkeys(("_", "gettext", "gettext_lazy", "gettext_noop"), ("english",)),
    **dict.fromkeys(("ngettext", "ngettext_lazy"), ("english", "plural")),
    **dict.fromkeys(("pgettext", "pgettext_lazy"), ("context", "english")),
    **dict.fromkeys(("npgettext", "npgettext_lazy"), ("context", "english", "plural")),
}
_STRING = r"""(?:"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')"""
_ARGUMENT = rf"u?{_STRING}(?:\s*\+\s*{_STRING})*"
_CALL = re.compile(rf"\b(_|n?p?gettext)\(\s*((?:{_ARGUMENT}\s*,?\s*){{1,3}})")

Found = Iterator[tuple[str, Message]]
"""Each with the part of the catalogue that it belongs to."""


def on_the_server() -> Found:
    for package in PACKAGES:
        for path in sorted((ROOT / package).rglob("*")):
            if path.suffix == ".py" and path.parent.name != "migrations":
                yield from _placed(path, _in_python(path.read_text(encoding="utf-8")))
            elif path.suffix in (".html", ".svg", ".txt") and "templates" in path.parts:
                yield from _placed(path, _in_calls(templatize(path.read_text(encoding="utf-8"))))


def in_the_browser() -> Found:
    for path in sorted((ROOT / "frontend" / "src").rglob("*.ts*")):
        if ".test." not in path.name:
            folder = path.relative_to(ROOT / "frontend" / "src").parts[0]
            for message in _in_calls(path.read_text(encoding="utf-8")):
                yield folder, Message(message.english, message.plural, note=path.stem)


def _placed(path: Path, messages: Iterator[Message]) -> Found:
    package, *rest = path.relative_to(ROOT).parts
    inside = rest[0] if len(rest) > 1 and rest[0] not in ("templates", "templatetags") else ""
    part = f"{package}-{inside}" if inside and package not in ("accounts", "lineclear") else package
    return ((part, Message(each.english, each.plural, each.context, path.stem)) for each in messages)


def _in_python(source: str) -> Iterator[Message]:
    calls = (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call))
    for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
        names = _ARGUMENTS.get(getattr(call.func, "id", None) or getattr(call.func, "attr", ""), ())
        given = [each.value for each in call.args[: len(names)] if isinstance(each, ast.Constant)]
        if names and len(given) == len(names):
            yield Message(**dict(zip(names, map(str, given), strict=True)))


def _in_calls(source: str) -> Iterator[Message]:
    for function, arguments in _CALL.findall(source):
        texts = ("".join(map(_value, re.findall(_STRING, each))) for each in re.findall(_ARGUMENT, arguments))
        yield Message(**dict(zip(_ARGUMENTS[function], texts, strict=False)))


def _value(literal: str) -> str:
    return str(json.loads(literal) if "\\u" in literal and literal[0] == '"' else ast.literal_eval(literal))
