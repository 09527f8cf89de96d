"""A YAML file checked against a pydantic schema."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError
from pydantic_core import ErrorDetails

from signalling.files.decoding import decode
from signalling.files.problems import FileProblems, Problem
from signalling.files.tree import Location, Tree, parse
from signalling.text import Text, _

MAX_MISTAKES = 10_000


class FileModel(BaseModel):
    """The base of every file schema: a misspelt key is an error, never ignored."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, str_strip_whitespace=True)


Model = TypeVar("Model", bound=BaseModel)


@dataclass(frozen=True)
class Document(Generic[Model]):
    """A file that fits its schema, and can still say which line a value came from."""

    content: Model
    tree: Tree

    def problem(self, at: Location, message: Text) -> Problem:
        """A problem found after reading, such as a name that refers to nothing."""
        return problem_at(self.tree, at, message)


def read_document(source: bytes | str, schema: type[Model], *, newest_format: int = 1) -> Document[Model]:
    """Read a file whose top-level ``format`` is its version. Raises ``FileProblems``."""
    return validate(read_tree(source, newest_format=newest_format), schema)


def read_tree(source: bytes | str, *, newest_format: int = 1) -> Tree:
    tree = parse(decode(source if isinstance(source, bytes) else source.encode("utf-8", "replace")))
    if not isinstance(tree.data, dict):
        raise FileProblems([Problem(_("The file should hold keys and values, starting with 'format: 1'."), 1)])
    version = tree.data.get("format")
    if isinstance(version, str) and version.isdecimal() and len(version) < 10:
        tree.data["format"] = int(version)
        if int(version) > newest_format:
            message = _("Format {version} needs a newer release of Line Clear.", version=version)
            raise FileProblems([problem_at(tree, ("format",), message)])
    return tree


def validate(tree: Tree, schema: type[Model]) -> Document[Model]:
    try:
        content = schema.model_validate(tree.data)
    except ValidationError as error:
        raise FileProblems([*tree.repeated_keys, *_schema_problems(tree, error)]) from error
    if tree.repeated_keys:
        raise FileProblems(tree.repeated_keys)
    return Document(content, tree)


def problem_at(tree: Tree, at: Location, message: Text) -> Problem:
    """Place a message at the nearest value that the file really has."""
    found: Location = ()
    names: list[str] = []
    node = tree.data
    for step in at:
        # Pydantic adds steps of its own, such as the branch of a union.
        if (*found, step) in tree.lines and isinstance(node, dict | list):
            found, node = (*found, step), node[step]  # type: ignore[index]
            named = isinstance(step, int) and isinstance(node, dict) and node.get("id")
            names.append(str(named or (step + 1 if isinstance(step, int) else step)))
    return Problem(message, tree.lines.get(found, 1), ".".join(names))


def _schema_problems(tree: Tree, error: ValidationError) -> Iterator[Problem]:
    if error.error_count() > MAX_MISTAKES:
        yield Problem(_("The file has more than {limit} mistakes. Check that it is the right one.", limit=MAX_MISTAKES))
        return
    seen: set[tuple[int | None, str]] = set()
    for detail in error.errors(include_url=False):
        problem = problem_at(tree, detail["loc"], _explain(detail))
        # Every branch of a union reports the same bad value; one report is enough.
        if detail["type"] == "missing" or (problem.line, problem.element) not in seen:
            seen.add((problem.line, problem.element))
            yield problem


_MESSAGES = {
    "missing": _("'{key}' is missing."),
    "extra_forbidden": _("'{key}' is not a key that belongs here."),
    "literal_error": _("'{value}' should be {expected}."),
    "enum": _("'{value}' should be {expected}."),
    "union_tag_invalid": _("'{tag}' should be one of {expected_tags}."),
    "union_tag_not_found": _("{discriminator} is missing."),
    "int_parsing": _("'{value}' should be a whole number, in digits only."),
    "int_type": _("A whole number is needed here."),
    "float_parsing": _("'{value}' should be a number, with a point for decimals."),
    "float_type": _("A number is needed here."),
    "finite_number": _("A number is needed here."),
    "bool_parsing": _("'{value}' should be true or false."),
    "string_type": _("Text is needed here."),
    "string_pattern_mismatch": _("'{value}' does not have the form {pattern}."),
    "string_too_long": _("This is longer than {max_length} characters."),
    "string_too_short": _("This text is empty."),
    "list_type": _("A list is needed here."),
    "tuple_type": _("A list is needed here."),
    "dict_type": _("Keys and values are needed here."),
    "model_type": _("Keys and values are needed here."),
    "too_short": _("At least {min_length} entries are needed."),
    "too_long": _("At most {max_length} entries are allowed."),
    "greater_than": _("{value} should be more than {gt}."),
    "greater_than_equal": _("{value} should be at least {ge}."),
    "less_than": _("{value} should be less than {lt}."),
    "less_than_equal": _("{value} should be at most {le}."),
}


def _explain(detail: ErrorDetails) -> Text:
    context: dict[str, Any] = detail.get("ctx", {})
    if isinstance(cause := context.get("error"), ValueError) and cause.args and isinstance(cause.args[0], Text):
        return cause.args[0]
    if message := _MESSAGES.get(detail["type"]):
        key = str(detail["loc"][-1]) if detail["loc"] else ""
        values = {name: str(value) for name, value in context.items()}
        return message.fill(key=key[:60], value=str(detail["input"])[:60], **values)
    return _("This value cannot be used: {cause}.", cause=detail["msg"])
