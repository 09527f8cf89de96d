"""Words for people, kept untranslated until the reader's language is known."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any, Self

from pydantic import AfterValidator

from languages import LANGUAGES
from languages.lookup import NAME, of_content

Translate = Callable[[str], str]
DEFAULT_LANGUAGE = "en"


@dataclass(frozen=True, slots=True)
class Text:
    """A gettext message and the values for its ``{placeholders}``."""

    message: str
    values: Mapping[str, "Text | str | int | float"] = field(default_factory=dict)

    def fill(self, **values: "Text | str | int | float") -> "Text":
        return Text(self.message, {**self.values, **values})

    def render(self, translate: Translate = str) -> str:
        values = {name: _rendered(value, translate) for name, value in self.values.items()}
        return translate(self.message).format_map(values)

    def to_json(self) -> dict[str, Any]:
        values = {name: value.to_json() if isinstance(value, Text) else value for name, value in self.values.items()}
        return {"message": self.message, "values": values}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> Self:
        values = data["values"].items()
        return cls(data["message"], {name: cls.from_json(v) if isinstance(v, dict) else v for name, v in values})

    def __str__(self) -> str:
        return self.render()


def _rendered(value: Text | str | int | float, translate: Translate) -> str | int | float:
    if isinstance(value, Text):
        return value.render(translate)
    return translate(NAME + value).removeprefix(NAME) if isinstance(value, str) and translate is not str else value


def _(message: str, /, **values: Text | str | int | float) -> Text:
    """Mark a message for translation. The name is one that ``scripts/translations`` looks for."""
    return Text(message, values)


def sentences(parts: Iterable[Text]) -> Text:
    """Several messages, one after another."""
    named = {f"s{index}": part for index, part in enumerate(parts)}
    return Text(" ".join(f"{{{name}}}" for name in named), named)


def _not_blank(text: str | dict[str, str]) -> str | dict[str, str]:
    wordings = [text] if isinstance(text, str) else list(text.values())
    if not wordings or not all(wording.strip() for wording in wordings):
        raise ValueError(_("This text is empty."))
    return text


LocalText = Annotated[str | dict[str, str], AfterValidator(_not_blank)]
"""Words in a data file: one wording, or a wording for each language code."""


def in_language(text: str | Mapping[str, str], language: str = DEFAULT_LANGUAGE) -> str:
    """The wording of a ``LocalText`` nearest to ``language``."""
    if isinstance(text, str):
        return text if language == DEFAULT_LANGUAGE else of_content(text, language) or text
    for code in (language, language.partition("-")[0], DEFAULT_LANGUAGE):
        if code in text:
            return text[code]
    return next(iter(text.values()))


def every_wording(text: str | Mapping[str, str]) -> dict[str, str]:
    """By language: those that the author wrote, or else the English with its bundled translations."""
    if not isinstance(text, str):
        return dict(text)
    return {DEFAULT_LANGUAGE: text} | {code: found for code in LANGUAGES if (found := of_content(text, code))}
