"""A sheet of questions, CSV or XLSX: one to a row."""

import re
from collections.abc import Callable, Iterator, Mapping
from string import ascii_uppercase

from signalling.files import Problem
from signalling.text import Text, _
from training.authoring.formats import columns, embedded, keys
from training.authoring.formats.draft import Draft, Found, Remark, TopicName, UnusableError
from training.authoring.formats.sheet_answers import chosen_letters, split_unit
from training.questions.types import Json
from training.questions.types.weights import FULL
from training.sheets import Table, heading_key, read_tables

_ARROW = re.compile("->|→")


def read(data: bytes) -> Iterator[Found]:
    tables = read_tables(data, columns.SPELLINGS, required=["Question"])
    # A sheet of instructions may well hold the word "Question", though no other heading beside it.
    tables = [table for table in tables if len(table.found) > 1] or tables[:1]
    for table in tables:
        for found in _rows(table):
            yield _on_sheet(found, table.sheet) if len(tables) > 1 else found


def _on_sheet(found: Found, sheet: str) -> Found:
    if isinstance(found, Draft):
        found.sheet = sheet
    return Problem(found.message, found.line, sheet) if isinstance(found, Problem) else found


def _rows(table: Table) -> Iterator[Found]:
    if ignored := [name for name in table.ignored if heading_key(name) not in columns.SERIAL_NUMBERS]:
        yield Remark(table.heading.line, _("These columns are not used: {names}.", names=", ".join(ignored)[:300]))
    for record in table.records:
        if record.overflows:
            yield Problem(_("This row has more cells than there are headings."), record.line)
        elif not record.values["Question"] and sum(map(bool, record.values.values())) < 2:
            yield Remark(record.line, _("This row has no question, so it is skipped."))
        else:
            try:
                yield _Row(record.values, Draft(record.line, TopicName(record.values["Topic"]))).read()
            except UnusableError as error:
                yield error.at(record.line)


class _Row:
    def __init__(self, cells: Mapping[str, str], draft: Draft) -> None:
        self.cells, self.draft, self.answer = cells, draft, cells["Answer"]
        self.options = {letter: text for letter in ascii_uppercase if (text := cells[f"Option {letter}"])}

    def read(self) -> Draft:
        cells, content = self.cells, self.draft.content
        content |= {name.lower(): cells[name] for name in ("ID", "Name", "Source", "Explanation")}
        content["text"] = cells["Question"]
        if cells["Level"]:
            content["level"] = self._word("Level", columns.LEVELS, _("basic, intermediate or advanced"))
        kinds = _("single, multiple, true-false, short, numeric, match, order, cloze or written")
        content |= _KEYS[self._word("Type", columns.TYPES, kinds) if cells["Type"] else self._likely_type()](self)
        return self.draft

    def _word(self, column: str, meanings: Mapping[str, str], expected: Text) -> str:
        if meaning := meanings.get(heading_key(self.cells[column])):
            return meaning
        message = _("{column}: '{value}' should be {expected}.", column=column, expected=expected)
        raise UnusableError(message.fill(value=self.cells[column][:60]))

    def _flag(self, column: str, *, default: bool) -> bool:
        return self._word(column, columns.TRUTHS, _("yes or no")) == "true" if self.cells[column] else default

    def _likely_type(self) -> str:
        if embedded.START.search(self.cells["Question"]):
            return "cloze"
        if self.options:
            return "match" if not self.answer and all(map(_ARROW.search, self.options.values())) else "choice"
        if not self.answer:
            raise UnusableError(_("The answer is missing. For an essay, give the type as 'written'."))
        if re.fullmatch("[A-Ea-e]", self.answer):
            raise UnusableError(_("The answer is a letter, but there are no options. Head them Option A, Option B..."))
        if re.fullmatch(r"[-+\u2212]?[\d.,]*\d[\d.,:±+/ -]*", split_unit(self.answer)[0]):
            return "numeric"
        return "true-false" if heading_key(self.answer) in columns.TRUTHS else "short"

    def _listed(self, default: Callable[[str], bool]) -> list[keys.Answer]:
        """The options, each with its weight, or else with all or nothing as ``default`` says of its letter."""
        weights = {letter: self.cells[f"Weight {letter}"] or str(FULL * default(letter)) for letter in self.options}
        return [
            keys.Answer(text, keys.weight_of(weights[letter]), self.cells[f"Feedback {letter}"])
            for letter, text in self.options.items()
        ]

    def _accepted(self) -> list[keys.Answer]:
        given = [keys.Answer(text.strip(), FULL) for text in self.answer.split("|") if text.strip()]
        if not given and not self.options:
            raise UnusableError(_("The answer is missing."))
        return given + self._listed(lambda _letter: True)

    def choice(self, *, several: bool | None = None) -> Json:
        weighted = any(self.cells[f"Weight {letter}"] for letter in self.options)
        chosen = set() if weighted and not self.answer else chosen_letters(self.answer, self.options, self.draft)
        if several is False and len(chosen) > 1 and not weighted:
            raise UnusableError(_("More than one option is correct. Keep one, or make the type 'multiple'."))
        several = len(chosen) > 1 if several is None else several
        key = keys.choice_key(self._listed(chosen.__contains__), self.draft, several=several)
        for option in () if weighted else key["options"]:
            option.pop("weight", None)
        return key | {"shuffle": self._flag("Shuffle", default=True)}

    def true_false(self) -> Json:
        if self.answer.upper() in self.options:
            self.cells = {**self.cells, "Answer": self.options[self.answer.upper()]}
        answer = self._word("Answer", columns.TRUTHS, _("true or false")) == "true"
        feedback = {f"feedback_{side}": self.cells[f"Feedback if {side}"] for side in ("true", "false")}
        return {"type": "true-false", "answer": answer, **feedback}

    def short(self) -> Json:
        return keys.short_key(self._accepted()) | {"case_sensitive": self._flag("Case sensitive", default=False)}

    def numeric(self) -> Json:
        answers, units = [], {self.cells["Unit"]}
        for answer in self._accepted():
            number, unit = split_unit(answer.text)
            units.add(unit)
            answers.append(answer._replace(text=number))
        if len(units - {""}) > 1:
            raise UnusableError(_("Give every number of this question in the same unit."))
        if self.cells["Tolerance"]:
            answers[0] = answers[0]._replace(text=f"{answers[0].text}:{self.cells['Tolerance']}")
        others = (line.rpartition("=") for line in self.cells["Other units"].splitlines())
        other_units = {name.strip(): keys.number_of(count) for name, _sign, count in others}
        return keys.numeric_key(answers) | {"unit": max(units), "other_units": other_units}

    def match(self) -> Json:
        if lacking := next((text for text in self.options.values() if not _ARROW.search(text)), None):
            raise UnusableError(_("'{text}' needs -> between a prompt and its answer.", text=lacking[:60]))
        pairs = (_ARROW.split(text, maxsplit=1) for text in self.options.values())
        key = keys.match_key([(prompt.strip(), answer.strip()) for prompt, answer in pairs])
        return key | {"shuffle": self._flag("Shuffle", default=True)}

    def order(self) -> Json:
        letters = re.findall("[A-Z]", self.answer.upper()) if self.answer else list(self.options)
        if sorted(letters) != list(self.options):
            raise UnusableError(_("The answer should give each option's letter once, in order, or be empty."))
        items = [self.options[letter] for letter in letters]
        return {"type": "order", "items": items, "partial_credit": self._flag("Partial credit", default=False)}

    def cloze(self) -> Json:
        text, gaps = embedded.read(self.cells["Question"], self.draft, str.strip)
        return {"type": "cloze", "text": text, "gaps": gaps}

    def written(self) -> Json:
        points = [
            {
                "text": text,
                "marks": self.cells[f"Weight {letter}"] or 1,
                "phrases": self.cells[f"Phrases {letter}"].splitlines(),
                "contradictions": self.cells[f"Contradictions {letter}"].splitlines(),
            }
            for letter, text in self.options.items()
        ]
        needed = self.cells["Points needed"] or None
        return {"type": "written", "points": points, "model_answer": self.answer, "needed": needed}


_KEYS: dict[str, Callable[[_Row], Json]] = {
    "choice": _Row.choice,
    "single": lambda row: row.choice(several=False),
    "multiple": lambda row: row.choice(several=True),
    "true-false": _Row.true_false,
    "short": _Row.short,
    "numeric": _Row.numeric,
    "match": _Row.match,
    "order": _Row.order,
    "cloze": _Row.cloze,
    "written": _Row.written,
}
