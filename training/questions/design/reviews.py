"""What the player and the review page show of a design question."""

import json
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any
from urllib.parse import quote

from languages.lookup import translator
from signalling.drafting import wording
from signalling.drafting.content import Content
from signalling.drawing import as_svg, draw
from signalling.files import FileProblems
from signalling.plan.reader import read_line
from signalling.proof.columns import COLUMNS
from signalling.text import Text, _, sentences
from training.questions.design import spotting
from training.questions.design.drawings import bare, canvas_words, entries_of, places_of
from training.questions.design.placing import Marked

Json = dict[str, Any]
_HEADINGS = {column.key: column.heading for column in COLUMNS}


def canvas(plan: Content, place: str, language: str) -> Json:
    """``at`` is where it opens: a station's office, or a section's gate or middle."""
    own = places_of(plan)[place]
    ends = [each["at"] for each in plan["stations"] if each["id"] in (own.get("id"), own.get("from"), own.get("to"))]
    middle = own["gates"][0]["at"] if "id" not in own and own.get("gates") else sum(ends) // len(ends)
    return {"vocabulary": canvas_words(translator(language)), "at": middle}


def blank_row(layout: Json) -> Json:
    titles = {name: Text.from_json(title) for name, title in layout["titles"].items()}
    columns = [
        {
            "key": key,
            "heading": _HEADINGS[key],
            "offered": [[name, titles.get(name, name)] for name in layout["offered"][key]],
        }
        for key in _HEADINGS
        if key in layout["offered"]
    ]
    return {"route": Text.from_json(layout["route"]), "signal": layout["signal"], "columns": columns}


def post_text(post: Content) -> Text:
    words = {key: wording.value_name(post[key]) for key in ("kind", "direction")}
    text = _("{direction} {kind} on road {road} at {at} m", road=post["road"], at=post["at"], **words)
    return _("{post}, marked {markers}", post=text, markers=" ".join(post["markers"])) if post.get("markers") else text


def row_text(cells: Mapping[str, Sequence[str]]) -> list[Text]:
    return [
        _("{element}: {message}", element=_HEADINGS[key], message=", ".join(cells[key]))
        for key in _HEADINGS
        if key in cells
    ]


def _line(verdict: str, text: Text | str, rules: Sequence[str] = ()) -> Json:
    return {"verdict": verdict, "text": text, "rules": [rule for rule in dict.fromkeys(rules) if rule]}


@lru_cache(maxsize=32)
def _sheet(drawn: str, place: str, language: str) -> str:
    """The address of a station's drawing, with its overlaps, station section and limits. A section has none."""
    try:
        sheets = draw(lambda: read_line(drawn), translator(language), language)
    except FileProblems:
        return ""
    return f"data:image/svg+xml,{quote(as_svg([sheets[place]]), safe=' =/:,')}" if place in sheets else ""


def of_signalling(layout: Json, place: str, shown: Json, marked: Marked | None, language: str) -> Json:
    model = bare(layout["plan"], keeping=place)
    key = {"caption": _("One right answer."), "board": {**shown, "plan": model}}
    answer = {
        "model": [post_text(entry) for _name, _group, entry in entries_of(model, place)],
        "sheet": _sheet(json.dumps(layout["plan"]), place, language),
    }
    if marked is None:
        return {"figures": [key], "lines": [_line("blank", "")], **answer}
    flagged = {element: "error" for element, _text, _rule in marked.remarks}
    own = {"plan": bare(marked.plan, keeping=place), "flagged": flagged}
    if marked.credit == 1:
        lines = [_line("right", _("The audit finds no error."))]
    else:
        tally = _(
            "Of the {wanted} signals and boards needed, {right} are right.", wanted=marked.wanted, right=marked.right
        )
        lines = [_line("partly-right" if marked.right else "wrong", tally)]
    lines += [_line("wrong", text, [rule]) for _element, text, rule in marked.remarks]
    lines += [_line("wrong", _("Missing, for example: {post}", post=post_text(post))) for post in marked.missing]
    figures = [{"caption": _("The plan as it was signalled."), "board": shown | own}, key]
    return {"figures": figures, "lines": lines, **answer}


def of_errors(layout: Json, place: str, shown: Json, picked: Sequence[str]) -> Json:
    errors, lines = layout["errors"], []
    for error, found in zip(errors, spotting.found_by(errors, picked), strict=True):
        text = sentences(Text.from_json(reason["text"]) for reason in error["reasons"])
        lines.append(_line("right" if found else "blank", text, [reason["rule"] for reason in error["reasons"]]))
    flagged = {element: "error" for error in errors for element in error["elements"]}
    lines += [_line("wrong", _("Nothing is wrong with {name}.", name=name)) for name in picked if name not in flagged]
    board = {**shown, "plan": bare(layout["plan"], keeping=place), "flagged": flagged, "picked": list(picked)}
    return {"figures": [{"caption": _("The errors are flagged."), "board": board}], "lines": lines}


def of_row(layout: Json, shown: Json, cells: Mapping[str, Sequence[str]] | None) -> Json:
    def part(key: str) -> Json:
        wanted, given = set(layout["key"][key]), set((cells or {}).get(key, ()))
        verdict = "right" if given == wanted else "partly-right" if given & wanted else "wrong" if given else "blank"
        return {
            "label": _HEADINGS[key],
            "given": ", ".join(sorted(given)),
            "verdict": "blank" if cells is None else verdict,
            "accepted": [", ".join(sorted(wanted)) or _("None")],
        }

    board = {**shown, "plan": layout["plan"], "picked": [layout["signal"]]}
    figures = [{"caption": Text.from_json(layout["route"]), "board": board}]
    return {"figures": figures, "parts": [part(key) for key in _HEADINGS if key in layout["key"]]}
