"""Between the text of a line file and the plain data that the editor changes."""

import json
import re
from collections.abc import Iterator, Mapping
from itertools import takewhile
from typing import Any

from signalling.files import MAX_BYTES, FileProblems, Problem, read_document
from signalling.plan.schema import LineFile
from signalling.text import _

Content = dict[str, Any]
_PLAIN = re.compile(r"(?!null$)[A-Za-z0-9][A-Za-z0-9_' -]*(?<! )")
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufeff\ufffe\uffff]")
_DEEPEST = 8


def content_of(source: bytes | str) -> Content:
    """Just the keys that the file gives. Raises ``FileProblems`` unless it fits the schema."""
    content: Content = _tidied(read_document(source, LineFile).content.model_dump(by_alias=True, exclude_unset=True))
    return content


def tidied(content: Mapping[str, Any]) -> Content:
    """As it can be stored. Raises ``FileProblems`` if it is nothing like a plan."""
    tidy: Content = _tidied(content)
    for key in ("roads", "stations"):
        if not _is_entries(tidy.get(key)) and tidy.get(key) != []:
            raise FileProblems([Problem(_("A list is needed here."), element=key)])
    return tidy


def source_of(content: Mapping[str, Any], *, after: str = "") -> str:
    """One entry to a line, as in the bundled files, under the opening comments of the source that it comes after."""
    heading = takewhile(lambda line: line.startswith("#"), after.split("\n"))
    source = "".join(f"{line}\n" for line in (*heading, *_block(_tidied(content))))
    if len(source.encode()) > MAX_BYTES:
        raise FileProblems([Problem(_("The file is larger than the limit of {limit} bytes.", limit=MAX_BYTES))])
    return source


def _tidied(value: Any, depth: int = 0) -> Any:
    if depth > _DEEPEST:
        raise FileProblems([Problem(_("Values are nested more than {limit} deep.", limit=_DEEPEST))])
    if isinstance(value, Mapping):
        return {_tidied(key): _tidied(each, depth + 1) for key, each in value.items() if each is not None}
    if isinstance(value, list):
        return [_tidied(each, depth + 1) for each in value]
    return _CONTROL.sub(" ", value) if isinstance(value, str) else value


def _is_entries(value: object) -> bool:
    return isinstance(value, list) and bool(value) and all(isinstance(each, dict) for each in value)


def _block(mapping: Content) -> Iterator[str]:
    for key, value in mapping.items():
        if not _is_entries(value):
            yield f"{_flow(key)}: {_flow(value)}"
            continue
        yield f"{_flow(key)}:"
        for entry in value:
            lines = _block(entry) if any(map(_is_entries, entry.values())) else [_flow(entry)]
            yield from (("    " if number else "  - ") + line for number, line in enumerate(lines))


def _flow(value: object) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_flow(key)}: {_flow(each)}" for key, each in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_flow, value)) + "]"
    return value if isinstance(value, str) and _PLAIN.fullmatch(value) else json.dumps(value, ensure_ascii=False)
