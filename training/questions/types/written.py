"""An answer in the candidate's own words, marked against key points."""

from collections import Counter
from collections.abc import Iterable
from fractions import Fraction
from typing import Annotated, Literal, NamedTuple, Self

from pydantic import Field, model_validator

from signalling.files import FileModel
from signalling.text import LocalText, _, in_language
from training.questions.types.base import BaseQuestion, Json, OptionalText, Words
from training.questions.types.prose import Evidence, Sentence, Sighting, read_phrase, read_sentences
from training.questions.types.typed import Typed, key_wordings

Phrases = Annotated[tuple[Annotated[str, Field(min_length=1, max_length=300)], ...], Field(max_length=30)]

# A clause of this many words that earns nothing may be a point in words that the author did not foresee.
_WORDS_OF_A_POINT = 3


class Point(FileModel):
    text: LocalText
    phrases: Phrases = ()
    contradictions: Phrases = ()
    marks: Annotated[int, Field(ge=1, le=100)] = 1


class Finding(NamedTuple):
    point: Point
    said: list[Sighting]
    against: list[Sighting]

    @classmethod
    def of(cls, point: Point, sentences: list[Sentence]) -> Self:
        against = _sightings(point.contradictions, sentences)
        said = _sightings((*point.phrases, point.text), sentences)
        return cls(point, said, [each for each in against if each.evidence is Evidence.CLEAR])

    @property
    def evidence(self) -> Evidence:
        return self.said[0].evidence if self.said else Evidence.NONE

    @property
    def found(self) -> bool:
        return self.evidence >= Evidence.SCATTERED and not self.against

    @property
    def certain(self) -> bool:
        return self.evidence not in (Evidence.DENIED, Evidence.SCATTERED) and not (self.said and self.against)

    @property
    def telling(self) -> list[Sighting]:
        """The sentences that decide the point, the weightiest first."""
        return [*self.against, *self.said]


class Written(Typed, BaseQuestion):
    review_template = "questions/review_written.html"
    # In Devanagari this still fits one websocket message.
    max_length = 5000

    type: Literal["written"]
    points: Annotated[tuple[Point, ...], Field(max_length=20)] = ()
    needed: Annotated[int, Field(ge=1)] | None = None
    model_answer: OptionalText = ""

    @model_validator(mode="after")
    def _attainable(self) -> Self:
        if self.needed and self.needed > len(self.points):
            raise ValueError(_("'needed' is more than the number of points."))
        return self

    def findings(self, text: str) -> list[Finding]:
        sentences = read_sentences(text)
        return [Finding.of(point, sentences) for point in self.points]

    def credit(self, layout: Json, response: Json) -> Fraction:
        return self.share(each.point for each in self.findings(response["text"]) if each.found)

    def is_doubtful(self, layout: Json, response: Json) -> bool:
        findings = self.findings(response["text"])
        if self.share(each.point for each in findings if each.found and each.certain) == 1:
            return False
        if not findings or not all(each.certain for each in findings):
            return True
        used = {(seen.sentence, clause) for each in findings for seen in each.telling for clause in seen.clauses}
        clauses = Counter((each, word.clause) for each in read_sentences(response["text"]) for word in each.words)
        return any(words >= _WORDS_OF_A_POINT for clause, words in clauses.items() if clause not in used)

    def compare(self, layout: Json, response: Json | None, language: str) -> Json:
        text = response["text"].strip() if response else ""
        return {
            "given": text,
            "needed": self.needed,
            "points": [
                {
                    "text": in_language(each.point.text, language),
                    "found": each.found,
                    "contradicted": bool(each.against) or each.evidence is Evidence.DENIED,
                    "quote": each.telling[0].sentence.text if each.telling else "",
                }
                for each in self.findings(text)
            ],
            "model_answer": in_language(self.model_answer, language),
        }

    def key_text(self, language: str) -> list[Words]:
        return [in_language(point.text, language) for point in self.points]

    def share(self, found: Iterable[Point]) -> Fraction:
        return Fraction(self._best(found), self._best(self.points) or 1)

    def _best(self, points: Iterable[Point]) -> int:
        return sum(sorted((point.marks for point in points), reverse=True)[: self.needed])


def _sightings(phrases: Iterable[LocalText], sentences: list[Sentence]) -> list[Sighting]:
    """The strongest first."""
    typed = " ".join(sentence.text for sentence in sentences)
    texts = (text for each in phrases for text in key_wordings(each, typed))
    seen = (sighting for text in texts for phrase in read_phrase(text) for sighting in phrase.sightings(sentences))
    return sorted(seen, key=lambda sighting: -sighting.evidence)
