"""YAML as plain lists, dicts and strings, with the line of every value.

Scalars stay strings, so that a schema decides what they mean: ``007`` keeps its zeros and ``12:30`` is no number.
"""

from dataclasses import dataclass, field
from typing import Any

from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError, YAMLError

from signalling.files.problems import FileProblems, Problem
from signalling.text import Text, _

Location = tuple[str | int, ...]
MAX_DEPTH = 20
MAX_VALUES = 200_000
_NULLS = frozenset({"", "~", "null"})


@dataclass
class Tree:
    data: Any = None
    lines: dict[Location, int] = field(default_factory=dict)
    repeated_keys: list[Problem] = field(default_factory=list)


def parse(text: str) -> Tree:
    """The C parser is many times faster. The Python one knows more of YAML 1.2, and explains a mistake better."""
    tree = Tree()
    try:
        return _parse(text, tree, pure=False)
    except FileProblems:
        if len(tree.lines) > MAX_VALUES:
            raise
        return _parse(text, Tree(), pure=True)


def _parse(text: str, tree: Tree, *, pure: bool) -> Tree:
    stream = iter(YAML(typ="safe", pure=pure).parse(text))
    try:
        for event in stream:
            if isinstance(event, events.NodeEvent):
                value = _value(event, stream, (), tree)
                if value is not None and tree.data is not None:
                    raise _problem(_("A second YAML document starts here. Keep one to a file."), event)
                tree.data = tree.data if value is None else value
    except MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        line = mark.line + 1 if mark else 1
        message = _("This is not valid YAML: {cause}.", cause=str(error.problem))
        if "'\\t'" in str(error.problem):
            message = _("A tab is used here. YAML needs spaces.")
        raise FileProblems([Problem(message, line)]) from error
    except (YAMLError, AssertionError, ValueError, OverflowError) as error:
        raise FileProblems([Problem(_("This is not valid YAML: {cause}.", cause=str(error)))]) from error
    return tree


def _value(event: Any, stream: Any, at: Location, tree: Tree) -> Any:
    tree.lines.setdefault(at, event.start_mark.line + 1)
    if len(at) > MAX_DEPTH:
        raise _problem(_("Values are nested more than {limit} deep.", limit=MAX_DEPTH), event)
    if len(tree.lines) > MAX_VALUES:
        raise _problem(_("The file has more than the limit of {limit} values.", limit=MAX_VALUES), event)
    if isinstance(event, events.AliasEvent):
        raise _problem(_("Aliases (*name) are not supported. Write the value out."), event)
    if isinstance(event, events.ScalarEvent):
        return None if not event.style and event.value in _NULLS else event.value
    if isinstance(event, events.SequenceStartEvent):
        items: list[Any] = []
        while not isinstance(item := next(stream), events.SequenceEndEvent):
            items.append(_value(item, stream, (*at, len(items)), tree))
        return items
    mapping: dict[str, Any] = {}
    while not isinstance(key := next(stream), events.MappingEndEvent):
        if not isinstance(key, events.ScalarEvent):
            raise _problem(_("A key must be a plain name."), key)
        line = key.start_mark.line + 1
        if key.value in mapping:
            tree.repeated_keys.append(Problem(_("This key appears twice."), line, key.value))
        tree.lines[(*at, key.value)] = line
        mapping[key.value] = _value(next(stream), stream, (*at, key.value), tree)
    return mapping


def _problem(message: Text, event: Any) -> FileProblems:
    return FileProblems([Problem(message, event.start_mark.line + 1)])
