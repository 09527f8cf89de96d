"""Picking signals, points or tracks on the plan of a station. A response is ``{"picked": [element]}``.

The layout holds the plan and what its designations meant, so an attempt outlives any change to the line.
"""

from fractions import Fraction
from random import Random
from typing import Annotated, Any, Literal, Self

from pydantic import Field, ValidationInfo, model_validator

from signalling.files import FileProblems
from signalling.ids import StationId, panel_name
from signalling.lines import bundled_line
from signalling.place_names import with_names_in
from signalling.plan.line import Line
from signalling.posts.yard import yard
from signalling.script import as_json
from signalling.text import DEFAULT_LANGUAGE, _
from training.questions.types.base import BaseQuestion, InvalidResponseError, Json, Slug, Words, checks_library, verdict

_PICKABLE = ("signals", "points", "tracks")
# These differ only in what they are for, which is what a question may ask.
_PLAIN_STOP_SIGNALS = ("home", "routing-home", "starter", "advanced-starter")


class Hotspot(BaseQuestion):
    review_template = "questions/review_hotspot.html"

    type: Literal["hotspot"]
    line: Slug
    station: Annotated[str, Field(min_length=1, max_length=20)]
    answers: Annotated[tuple[Annotated[str, Field(max_length=100)], ...], Field(min_length=1, max_length=26)]
    pick: Literal["one", "all"] = "one"

    @model_validator(mode="after")
    def _on_the_plan(self, info: ValidationInfo) -> Self:
        if not checks_library(info):
            return self
        try:
            line = bundled_line(self.line)
        except FileProblems as error:
            raise ValueError(error.problems[0].message) from error
        if self.station not in line.stations:
            raise ValueError(_("Line {line} has no station {station}.", line=self.line, station=self.station))
        names = self._layout(line)["names"]
        if missing := [answer for answer in self.answers if answer.lower() not in names]:
            raise ValueError(_("The plan of this station has no signal, points or track {name}.", name=missing[0]))
        return self

    def deal(self, chance: Random) -> Json:
        return self._layout(bundled_line(self.line))

    def input(self, layout: Json, language: str) -> Json:
        return {"yard": with_names_in(layout["yard"], language), "several": self.pick == "all"}

    def clean(self, layout: Json, response: object) -> Json | None:
        elements = list(layout["names"].values())
        match response:
            case {"picked": [*picked]} if all(element in elements for element in picked):
                if len(set(picked)) > 1 and self.pick == "one":
                    raise InvalidResponseError(_("This question takes only one option."))
                return {"picked": sorted(set(picked))} if picked else None
        raise InvalidResponseError(_("That is not on this question's plan."))

    def credit(self, layout: Json, response: Json) -> Fraction:
        picked, key = set(response["picked"]), self._key(layout)
        return Fraction(picked == key if self.pick == "all" else picked <= key)

    def compare(self, layout: Json, response: Json | None, language: str) -> Json:
        key = sorted(self._key(layout))
        return {
            "given": ", ".join(map(panel_name, response["picked"])) if response else "",
            "verdict": verdict(self.credit(layout, response) if response else None),
            "accepted": [", ".join(map(panel_name, key))] if self.pick == "all" else [*map(panel_name, key)],
            "plan": {"yard": with_names_in(layout["yard"], language), "marked": key},
        }

    def response_text(self, layout: Json, response: Json, language: str) -> list[Words]:
        return [panel_name(element) for element in response["picked"]]

    def key_text(self, language: str) -> list[Words]:
        return [*self.answers]

    def _key(self, layout: Json) -> set[str]:
        return {layout["names"].get(answer.lower(), answer) for answer in self.answers}

    def _layout(self, line: Line) -> Json:
        plan = _unlabelled(as_json(yard(line, StationId(self.station), DEFAULT_LANGUAGE)))
        drawn = {each["id"]: each["id"] for kind in _PICKABLE for each in plan[kind]}
        names = {name.lower(): element for name, element in {**line.designations, **drawn}.items() if element in drawn}
        return {"yard": plan, "names": names}


def _unlabelled(plan: Json) -> Json:
    """A panel names each signal for its job. A candidate gets only what is painted on the post."""

    def signal(each: Json) -> Json:
        routes: list[Any] = [{**route, "line": "", "title": ""} for route in each["routes"] if route["indicator"]]
        kind = "stop" if each["kind"] in _PLAIN_STOP_SIGNALS else each["kind"]
        return {**each, "title": each["name"], "kind": kind, "routes": routes}

    return {**plan, "signals": [*map(signal, plan["signals"])], "blocks": [], "authority_signals": []}
