"""A design question: signal a bare plan, find the errors in one, or complete a row of its control table.

A response is ``{"posts": [...]}``, ``{"picked": [element]}`` or ``{"cells": {column: [entry]}}``. The layout holds the
plan and its key, so an attempt outlives any change to the line.
"""

from fractions import Fraction
from random import Random
from typing import Annotated, Literal, Self, cast

from pydantic import Field, ValidationInfo, model_validator

from signalling.drafting.content import source_of
from signalling.files import FileProblems
from signalling.place_names import with_names_in
from signalling.plan.reader import read_line
from signalling.plan.schema import BoardKind, NoticeKind, SignalKind
from signalling.text import _
from training.questions.design import drawings, placing, posts, reviews, spotting, tabling
from training.questions.types.base import BaseQuestion, InvalidResponseError, Json, Words, checks_library

MAX_ERRORS = 8


class Plan(BaseQuestion):
    review_template = "questions/review_plan.html"

    type: Literal["plan"]
    task: Literal["signal", "errors", "table"]
    line: Annotated[str, Field(max_length=100)] = ""
    drawing: Annotated[str, Field(max_length=60_000)] = ""
    station: Annotated[str, Field(min_length=1, max_length=20)]
    provide: Annotated[tuple[SignalKind | BoardKind | NoticeKind, ...], Field(max_length=20)] = ()
    markers: bool = False
    faults: Annotated[tuple[spotting.Fault, ...], Field(max_length=MAX_ERRORS)] = ()
    count: Annotated[int, Field(ge=1, le=MAX_ERRORS)] | None = None
    route: Annotated[str, Field(max_length=60)] = ""
    columns: Annotated[tuple[tabling.Column, ...], Field(max_length=7)] = ()

    @model_validator(mode="after")
    def _can_be_answered(self, info: ValidationInfo) -> Self:
        if bool(self.line) == bool(self.drawing):
            raise ValueError(_("Give either the name of a plan or a drawing of your own."))
        try:
            if checks_library(info):
                self._check(self.deal(Random(0)))
        except FileProblems as error:
            raise ValueError(error.problems[0].text) from error
        return self

    def _check(self, layout: Json) -> None:
        if self.task == "signal":
            placing.check_model(layout["plan"], self.station, self.provide)
        elif self.task == "errors" and not 1 <= len(layout["errors"]) <= MAX_ERRORS:
            message = _("The audit faults {found} elements here. A question needs from 1 to {most}: add some faults.")
            raise ValueError(message.fill(found=len(layout["errors"]), most=MAX_ERRORS))
        elif self.task == "table" and not any(layout["key"].values()):
            raise ValueError(_("Choose at least one column in which this route has an entry."))

    def deal(self, chance: Random) -> Json:
        source = self.drawing or drawings.source_named(self.line)
        plan = drawings.drawing_of(source)
        if self.station not in (places := drawings.places_of(plan)):
            raise ValueError(_("'{word}' should be one of: {choices}.", word=self.station, choices=", ".join(places)))
        if not (detected := places[self.station].get("tracks")):
            plan = drawings.with_circuits(plan, self.station)
        if self.task == "table":
            line = read_line(source if detected else source_of(plan))
            route = tabling.route_named(line, self.station, self.route)
            return {"plan": plan, **tabling.row_to_fill(line, route, self.columns)}
        if self.task == "signal":
            return {"plan": drawings.with_markers(plan, self.station) if self.markers else plan}
        if not self.faults:
            return {"plan": plan, "errors": spotting.drawn_errors(plan, self.station)}
        plan, errors = spotting.drawn(plan, self.station, self.faults, self.count or len(self.faults), chance)
        return {"plan": plan, "errors": errors}

    def input(self, layout: Json, language: str) -> Json:
        shown = {"task": self.task, "station": self.station, **reviews.canvas(layout["plan"], self.station, language)}
        plan = with_names_in(layout["plan"], language)
        if self.task == "signal":
            return shown | {"plan": drawings.bare(plan), "markers": self.markers, "most": posts.MAX_POSTS}
        if self.task == "errors":
            return shown | {"plan": drawings.bare(plan, keeping=self.station), "most": len(layout["errors"])}
        return shown | {"plan": plan, **reviews.blank_row(layout)}

    def clean(self, layout: Json, response: object) -> Json | None:
        match self.task, response:
            case "signal", {"posts": [*given]} if (cleaned := posts.clean_posts(given, layout["plan"])) is not None:
                return {"posts": cleaned} if cleaned else None
            case "errors", {"picked": [*picked]}:
                names = [name for name, _g, _e in drawings.entries_of(layout["plan"], self.station, spotting.PICKABLE)]
                if all(each in names for each in picked) and len(set(picked)) <= len(layout["errors"]):
                    return {"picked": sorted(set(picked))} if picked else None
            case "table", {"cells": {**cells}} if all(isinstance(each, list) for each in cells.values()):
                offered, ticked = layout["offered"], cast("dict[str, list[str]]", cells)
                if all(name in offered.get(column, ()) for column, names in ticked.items() for name in names):
                    filled = {column: sorted(set(names)) for column, names in ticked.items() if names}
                    return {"cells": filled} if filled else None
        raise InvalidResponseError(_("That is not on this question's plan."))

    def credit(self, layout: Json, response: Json) -> Fraction:
        if self.task == "signal":
            return self._marked(layout, response).credit
        if self.task == "errors":
            return Fraction(sum(spotting.found_by(layout["errors"], response["picked"])), len(layout["errors"]))
        return tabling.share(layout["key"], response["cells"])

    def compare(self, layout: Json, response: Json | None, language: str) -> Json:
        canvas = reviews.canvas(layout["plan"], self.station, language)
        if self.task == "signal":
            marked = self._marked(layout, response) if response else None
            review = reviews.of_signalling(layout, self.station, canvas, marked, language)
        elif self.task == "errors":
            review = reviews.of_errors(layout, self.station, canvas, response["picked"] if response else [])
        else:
            review = reviews.of_row(layout, canvas, response["cells"] if response else None)
        return review | {"figures": with_names_in(review["figures"], language)}

    def response_text(self, layout: Json, response: Json, language: str) -> list[Words]:
        if self.task == "signal":
            return [reviews.post_text(post) for post in response["posts"]]
        return [*response["picked"]] if self.task == "errors" else [*reviews.row_text(response["cells"])]

    def key_text(self, language: str) -> list[Words]:
        if self.task == "signal":
            return [_("Any signalling in which the audit finds no error")]
        if self.task == "errors":
            everyone_gets_all = self.faults and self.count in (None, len(self.faults))
            faulted = _("The elements that the audit faults")
            return [fault.element for fault in self.faults] if everyone_gets_all else [faulted]
        return [_("The row of the control table for route {route}", route=self.route)]

    def _marked(self, layout: Json, response: Json) -> placing.Marked:
        return placing.mark(layout["plan"], self.station, response["posts"], self.provide, markers=self.markers)
