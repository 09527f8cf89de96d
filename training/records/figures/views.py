import re
from typing import Any
from uuid import UUID

from django import forms
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext, gettext_lazy
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from accounts.access import require_administrator, require_instructor
from signalling.rulebook import Figure, RuleBook
from simulator.figures.models import Amendment
from simulator.figures.selectors import amendments_in_force, rules_in_force
from simulator.wording import for_reader
from training.records import tasks
from training.records.figures import services
from training.records.figures.models import Proposal
from training.records.figures.ranges import all_figures, disorder_in, range_of, unit_of


class FigureForm(forms.Form):
    source = forms.CharField(
        label=gettext_lazy("Source"),
        help_text=gettext_lazy("The rule, amendment slip or order that lays the new figure down."),
        max_length=100,
    )

    def __init__(self, figure: Figure, data: Any) -> None:
        super().__init__(data)
        self._figure, allowed = figure, range_of(figure)
        limits = {"least": allowed[0], "most": allowed[-1], "printed": figure.value}
        self.fields["value"] = forms.IntegerField(
            label=gettext("New figure"),
            help_text=gettext("From %(least)s to %(most)s. Enter %(printed)s to go back to the printed figure.")
            % limits,
            min_value=allowed[0],
            max_value=allowed[-1],
        )
        self.order_fields(["value"])

    def clean_value(self) -> int:
        value: int = self.cleaned_data["value"]
        rules = rules_in_force()
        if value == rules[self._figure]:
            raise forms.ValidationError(gettext("This is the figure in force."))
        if disorder := disorder_in(RuleBook.overriding(dict(rules.overrides) | {self._figure.key: value})):
            raise forms.ValidationError(disorder.render(gettext))
        return value


@require_safe
def figures(request: HttpRequest) -> HttpResponse:
    require_instructor(request)
    amended = amendments_in_force()
    rows = [_described(each, amended.get(each.key)) for each in all_figures().values()]
    rows.sort(key=lambda row: (not row["amendment"], not row["citation"], _in_book_order(row["citation"])))
    return render(request, "records/figures.html", {"rows": rows})


def figure(request: HttpRequest, key: str) -> HttpResponse:
    user = require_administrator(request) if request.method == "POST" else require_instructor(request)
    found = _figure(key)
    form = FigureForm(found, request.POST or None)
    if form.is_valid():
        proposed = services.propose(figure=found, by=user, **form.cleaned_data)
        tasks.assess_proposal.delay(str(proposed.pk))
        return redirect(proposed)
    history = Amendment.objects.filter(key=key).select_related("by", "proposal").reverse()
    context = {"figure": _described(found, amendments_in_force().get(key)), "form": form, "history": history}
    return render(request, "records/figure.html", context)


@never_cache
def proposal(request: HttpRequest, proposal_id: UUID) -> HttpResponse:
    user = require_administrator(request) if request.method == "POST" else require_instructor(request)
    visible = Proposal.objects.all() if user.is_administrator else Proposal.objects.exclude(amendment=None)
    found = get_object_or_404(visible, pk=proposal_id)
    if request.method == "POST":
        if services.apply(proposal=found, by=user):
            messages.success(request, gettext("The new figure is in force."))
        return redirect(found)
    if found.is_working:
        return render(request, "records/working.html", {"job": found, "title": gettext("Trying the new figure")})
    context = {
        "proposal": found,
        "figure": _described(_figure(found.key), None),
        "effects": for_reader(found.effects),
        "can_apply": services.can_apply(found),
    }
    return render(request, "records/proposal.html", context)


def _in_book_order(citation: str) -> str:
    return re.sub(r"\d+", lambda number: number[0].zfill(4), citation)


def _figure(key: str) -> Figure:
    if key not in all_figures():
        raise Http404
    return all_figures()[key]


def _described(figure: Figure, amendment: Amendment | None) -> dict[str, Any]:
    unit = unit_of(figure)
    return {
        "key": figure.key,
        "meaning": figure.meaning.render(gettext),
        "citation": figure.citation or "",
        "printed": figure.value,
        "value": amendment.value if amendment else figure.value,
        "unit": unit.render(gettext) if unit else "",
        "amendment": amendment,
    }
