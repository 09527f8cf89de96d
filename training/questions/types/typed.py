"""Questions answered by typing. A response is ``{"text": text}``, kept as it was typed."""

import re
import unicodedata
from abc import abstractmethod
from fractions import Fraction
from typing import ClassVar

from signalling.files import FileModel
from signalling.text import LocalText, _, every_wording, in_language
from training.questions.types.base import Answerable, InvalidResponseError, Json, OptionalText, Words, verdict
from training.questions.types.weights import FULL, Weight, share_of

MAX_ANSWERS = 50

# PostgreSQL can store neither a NUL nor half of a surrogate pair.
_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")
_PLAIN_MARKS = str.maketrans(
    dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212", "-")
    | dict.fromkeys("\u2018\u2019", "'")
    | dict.fromkeys("\u201c\u201d", '"')
    | dict.fromkeys("\u200b\u200c\u200d\ufeff", "")
    | {"\u2044": "/"}
)


def plain(text: str) -> str:
    """One spelling for what keyboards spell differently: digits of any script, dashes, quotes and spaces."""
    text = re.sub(r"(?<=\d)(?=[¼-¾⅐-⅞])", " ", text)
    text = unicodedata.normalize("NFKC", text).translate(_PLAIN_MARKS)
    return " ".join(re.sub(r"\d", lambda digit: str(int(digit[0])), text).split())


def wordings(text: LocalText) -> list[str]:
    """Those that the author wrote."""
    return [text] if isinstance(text, str) else list(text.values())


def key_wordings(text: LocalText, typed: str) -> list[str]:
    """A candidate may answer in any language that the key is written in, or has been translated into."""
    return wordings(text) if plain(typed).isascii() else list(every_wording(text).values())


class Typed(Answerable):
    max_length: ClassVar[int] = 200

    def input(self, layout: Json, language: str) -> Json:
        return {"max_length": self.max_length}

    def clean(self, layout: Json, response: object) -> Json | None:
        # Half-typed and senseless answers are stored too: each keystroke may be the last before time runs out.
        match response:
            case {"text": str(text)} if len(text) <= self.max_length:
                text = _UNSTORABLE.sub("", text)
                return {"text": text} if text.strip() else None
        raise InvalidResponseError(_("The answer must be text of at most {limit} characters.", limit=self.max_length))

    def response_text(self, layout: Json, response: Json, language: str) -> list[Words]:
        return [response["text"].strip()]


class Accepted(FileModel):
    weight: Weight = FULL
    feedback: OptionalText = ""


class TypedAgainstAnswers(Typed):
    @abstractmethod
    def answer_for(self, text: str) -> Accepted | None:
        """The first of the author's answers that the text fits."""

    def credit(self, layout: Json, response: Json) -> Fraction:
        answer = self.answer_for(response["text"])
        return share_of(answer.weight) if answer else Fraction(0)

    def compare(self, layout: Json, response: Json | None, language: str) -> Json:
        answer = self.answer_for(response["text"]) if response else None
        return {
            "given": response["text"].strip() if response else "",
            "verdict": verdict(self.credit(layout, response) if response else None),
            "accepted": self.key_text(language),
            "feedback": in_language(answer.feedback, language) if answer else "",
        }
