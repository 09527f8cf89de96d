"""Moodle XML, from release 1.9 on."""

import html
import re
from collections.abc import Callable, Iterator

from signalling.files import FileProblems, Problem
from signalling.text import _
from training.authoring.formats import embedded, key_points, keys, labels
from training.authoring.formats.draft import Draft, Found, Remark, TopicName, UnusableError
from training.authoring.formats.markup import decoded, plain
from training.authoring.formats.xml_tree import Node, parse
from training.questions.types import Json
from training.questions.types.weights import FULL


def read(text: str) -> Iterator[Found]:
    quiz, topic = parse(text), TopicName()
    if quiz.tag not in ("quiz", "question"):
        message = _("This is not Moodle XML: it starts with <{tag}> in place of <quiz>.", tag=quiz.tag[:40])
        raise FileProblems([Problem(message, quiz.line)])
    for node in quiz.all("question") if quiz.tag == "quiz" else [quiz]:
        kind = node.attributes.get("type", "").strip().lower()
        if kind == "category":
            topic = labels.topic_of(node["category"].text)
        elif kind == "description":
            yield Remark(node.line, _("A description is not a question, so it is skipped."))
        elif kind not in _KEYS:
            yield Problem(_("Moodle's question type '{type}' is not supported.", type=kind[:40]), node.line)
        else:
            try:
                yield _Question(node, Draft(node.line, topic)).read(kind)
            except UnusableError as error:
                yield error.at(node.line)


def _flag(node: Node, *, default: bool) -> bool:
    return node.text.lower() in ("1", "true", "yes") if node.text else default


class _Question:
    def __init__(self, node: Node, draft: Draft) -> None:
        self.node, self.draft = node, draft
        self.stem = node["questiontext"].text
        self.style = node["questiontext"].attributes.get("format", "moodle_auto_format")

    def read(self, kind: str) -> Draft:
        node, content = self.node, self.draft.content
        content |= _KEYS[kind](self)
        content["id"], name = node["idnumber"].text, node["name"].text
        content["name"] = "" if name == content["id"] else name
        content["text"] = self._illustrated(node["questiontext"], self.stem, "images")
        if old_image := node["image"].text:
            files = {old_image.rpartition("/")[2]: decoded(node["image_base64"].text)}
            plain(f'<img src="{html.escape(old_image)}">', "html", self.draft, images="images", files=files)
        feedback = node["generalfeedback"]
        content["explanation"] = self._illustrated(feedback, feedback.text, "explanation_images")
        labels.apply_tags(content, labels.read_tags(tag.text for tag in node["tags"].all("tag")))
        if any(hint.text for hint in node.all("hint")):
            self.draft.note(_("Hints are left out."))
        if kind != "cloze" and not re.fullmatch(r"(1(\.0*)?)?", node["defaultgrade"].text):
            self.draft.note(_("The default mark is left out, because each paper sets its own marks."))
        return self.draft

    def _illustrated(self, node: Node, markup: str, images: str) -> str:
        files = {file.attributes.get("name", ""): decoded(file.text) for file in node.all("file")}
        return plain(markup, node.attributes.get("format", self.style), self.draft, images=images, files=files)

    def _text(self, node: Node) -> str:
        return self._illustrated(node, node.text, "")

    def _answers(self, wording: Callable[[Node], str]) -> list[keys.Answer]:
        return [
            keys.Answer(
                wording(each), keys.weight_of(each.attributes.get("fraction", "0")), self._text(each["feedback"])
            )
            for each in self.node.all("answer")
        ]

    def _shuffle(self) -> Json:
        return {"shuffle": _flag(self.node["shuffleanswers"], default=True)}

    def choice(self) -> Json:
        several = not _flag(self.node["single"], default=True)
        return keys.choice_key(self._answers(self._text), self.draft, several=several) | self._shuffle()

    def true_false(self) -> Json:
        answers = self._answers(lambda each: self._text(each).lower())
        # Old releases wrote the two words in the site's language, true first.
        sides = {
            each.text if each.text in ("true", "false") else "false" if place else "true": each
            for place, each in enumerate(answers)
        }
        right = [side for side, each in sides.items() if each.weight == FULL]
        if len(right) != 1:
            raise UnusableError(_("One of true and false must have the fraction 100."))
        feedback = {f"feedback_{side}": each.feedback for side, each in sides.items()}
        return {"type": "true-false", "answer": right == ["true"], **feedback}

    def short(self) -> Json:
        exact = _flag(self.node["usecase"], default=False)
        return keys.short_key(self._answers(lambda each: each.text)) | {"case_sensitive": exact}

    def numeric(self) -> Json:
        answers = self._answers(lambda each: "*" if each.text == "*" else f"{each.text}:{each['tolerance'].text}")
        units = {unit["unit_name"].text: unit["multiplier"].text or "1" for unit in self.node["units"].all("unit")}
        base = next((name for name, count in units.items() if re.fullmatch(r"1(\.0*)?", count)), "")
        others = {name: count for name, count in units.items() if name != base}
        return keys.numeric_key(answers) | {"unit": base, "other_units": others}

    def match(self) -> Json:
        pairs = [(self._text(each), each["answer"].text) for each in self.node.all("subquestion")]
        return keys.match_key(pairs) | self._shuffle()

    def order(self) -> Json:
        if self.node["selecttype"].text.upper() not in ("", "ALL", "0"):
            self.draft.note(_("Every candidate gets all the items, not a selection."))
        answers = self.node.all("answer")
        places = [each.attributes.get("fraction", "").partition(".")[0] for each in answers]
        if all(re.fullmatch("[0-9]{1,3}", place) for place in places):
            answers = [answers[index] for index in sorted(range(len(answers)), key=lambda index: int(places[index]))]
        partial = self.node["gradingtype"].text.upper() not in ("ALL_OR_NOTHING", "-1")
        return {"type": "order", "items": [self._text(each) for each in answers], "partial_credit": partial}

    def essay(self) -> Json:
        information = self.node["graderinfo"]
        key = key_points.read(information.text, information.attributes.get("format", "html"), self.draft)
        if key["model_answer"] and not key["points"]:
            self.draft.note(_("The information for graders becomes the model answer, shown after hand-in."))
        return {"type": "written", **key}

    def cloze(self) -> Json:
        self.stem, gaps = embedded.read(self.stem, self.draft, lambda text: plain(text, self.style, self.draft))
        return {"type": "cloze", "gaps": gaps}

    def missing_words(self) -> Json:
        """``[[3]]`` is answered by the third choice, and offers every choice of that one's group."""
        choices = [*self.node.all("selectoption"), *self.node.all("dragbox")][:200]
        gaps: list[Json] = []

        def gap(found: re.Match[str]) -> str:
            if not 1 <= int(found[1]) <= len(choices):
                raise UnusableError(_("The gap {gap} has no choice with its number.", gap=found[0]))
            right = choices[int(found[1]) - 1]
            offered = dict.fromkeys(each.text for each in choices if each["group"].text == right["group"].text)
            options = [{"text": plain(text, "", self.draft), "correct": text == right.text} for text in offered]
            gaps.append({"type": "single", "options": options} | self._shuffle())
            return f"[[{len(gaps)}]]"

        self.stem = re.sub(r"\[\[([0-9]{1,3})\]\]", gap, self.stem, count=100)
        return {"type": "cloze", "gaps": gaps}


_KEYS: dict[str, Callable[[_Question], Json]] = {
    "multichoice": _Question.choice,
    "truefalse": _Question.true_false,
    "shortanswer": _Question.short,
    "numerical": _Question.numeric,
    "matching": _Question.match,
    "match": _Question.match,
    "ordering": _Question.order,
    "essay": _Question.essay,
    "cloze": _Question.cloze,
    "multianswer": _Question.cloze,
    "gapselect": _Question.missing_words,
    "ddwtos": _Question.missing_words,
}
