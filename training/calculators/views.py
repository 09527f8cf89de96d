"""Each calculator is a form in the address, so that a result can be linked to. It opens on an example."""

from collections.abc import Mapping
from typing import Any
from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from accounts.access import signed_in
from signalling.field.braking_trial import braking_distance_m
from signalling.field.stock import STOCK
from signalling.files import FileProblems
from signalling.ids import Direction
from signalling.rulebook import RuleBook
from simulator.figures.selectors import rules_in_force
from simulator.yards.lines import get_line, lines_open_to
from training.calculators import braking, capacity, census, days, forms, plots
from training.calculators.day import DAY_S, Usage
from training.calculators.quantities import UnworkableError

_BRAKING = {"train": "express", "speed": 100, "slope": "falling", "one_in": 200}
_CAPACITY = {"tracks": "single", "running": 14, "running_back": 16, "passenger_trains": 8, "passenger_running": 9}
_DAY = {"line": "single-token", "every": 60}
_CENSUS = {"trains1": 30, "motors1": 900, "carts1": 40, "rickshaws1": 300}


def _asked(request: HttpRequest, example: Mapping[str, Any]) -> Mapping[str, Any]:
    return request.GET if request.GET.keys() & example.keys() else example


@require_safe
def home(_request: HttpRequest) -> HttpResponse:
    return redirect("calculators:braking")


@require_safe
def braking_distance(request: HttpRequest) -> HttpResponse:
    form = forms.BrakingForm(_asked(request, _BRAKING))
    context: dict[str, Any] = {"form": form}
    if form.is_valid():
        stock, speed, fall = STOCK[form.cleaned_data["train"]], form.cleaned_data["speed"], form.cleaned_data["fall"]
        try:
            context |= {
                "metres": braking.stopping_m(stock, speed, fall),
                "stock": stock,
                "too_fast": speed > stock.top_kmh,
                "chart": plots.of_braking(stock, speed, fall, rules_in_force()),
                "trains": [(each, braking_distance_m(each, speed, fall)) for each in STOCK.values()],
            }
        except UnworkableError as error:
            form.add_error(None, error.text.render(gettext))
    return render(request, "calculators/braking.html", context)


@require_safe
def section_capacity(request: HttpRequest) -> HttpResponse:
    rules = rules_in_force()
    usual = capacity.usual(rules)
    form = forms.CapacityForm(usual | dict(_asked(request, _CAPACITY).items()))
    day_form = forms.DayForm(_asked(request, _DAY), lines_open_to(signed_in(request)))
    context: dict[str, Any] = {"form": form, "day_form": day_form}
    if form.is_valid():
        given = dict(form.cleaned_data)
        section = capacity.section_of(rules, single_line=given.pop("tracks") == "single", **given)
        context |= {
            "results": [(capacity.FORMULAE[name], found) for name, found in capacity.capacities(section).items()],
            "remark": capacity.remark_on(section),
            "chart": plots.of_capacity(section),
        }
    if day_form.is_valid():
        context["day_query"] = urlencode(day_form.cleaned_data)
    return render(request, "calculators/capacity.html", context)


@never_cache
@require_safe
def simulated_day(request: HttpRequest) -> HttpResponse:
    """Part of the capacity page, which fetches it again until the day is over."""
    user, rules = signed_in(request), rules_in_force()
    form = forms.DayForm(_asked(request, _DAY), lines_open_to(user))
    problem = gettext("Choose a line and an interval.")
    if form.is_valid():
        try:
            with days.further(get_line(user, form.cleaned_data["line"]), form.cleaned_data["every"]) as day:
                context = {
                    "over": day.over,
                    "percent": 100 * day.elapsed_s // DAY_S,
                    "sheets": list(plots.of_day(day)),
                    "stations": day.line.file.stations,
                    "rows": [_row(each, rules, form.cleaned_data) for each in day.usage()] if day.over else [],
                }
            return render(request, "calculators/day.html", context)
        except UnworkableError as error:
            problem = error.text.render(gettext)
        except FileProblems as error:
            problem = error.problems[0].text.render(gettext)
    return render(request, "calculators/day.html", {"problem": problem})


def _row(usage: Usage, rules: RuleBook, asked: Mapping[str, Any]) -> dict[str, Any]:
    row: dict[str, Any] = {
        "section": usage.section,
        "divided": not usage.one_block,
        "trains": [usage.trains[direction] for direction in Direction],
        "slowest": [usage.slowest_min.get(direction) for direction in Direction],
    }
    if section := usage.as_section(rules):
        tracks = "single" if usage.single_line else "double"
        row |= {
            "scott": capacity.capacities(section)["scott"],
            "query": urlencode({"tracks": tracks, **usage.figures, **asked}),
        }
    return row


@require_safe
def gate_class(request: HttpRequest) -> HttpResponse:
    form, rules = forms.CensusForm(request.GET or _CENSUS), rules_in_force()
    context: dict[str, Any] = {"form": form, "columns": census.QUANTITIES}
    if form.is_valid():
        flags = {name: form.cleaned_data[name] for name in ("poor_view", "cattle")}
        classed = census.classify(form.days, rules, **flags)
        chart = plots.of_census(form.days, classed.tvu, rules)
        context |= {"classed": classed, "name": census.class_name(classed.name), "chart": chart}
    return render(request, "calculators/gate.html", context)
