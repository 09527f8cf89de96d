"""Form fields that the records' forms share."""

from collections.abc import Iterable
from typing import Any

from django import forms
from django.utils.translation import gettext as _

from accounts.models import User
from signalling.scenario.staging import Scenario
from simulator.catalogue import scenarios_open_to
from training.records.exercises import PAPER, all_exercises, scenario_exercise


class DayInput(forms.DateInput):
    input_type = "date"

    def __init__(self) -> None:
        super().__init__(format="%Y-%m-%d")


def exercises_field(scenarios: Iterable[Scenario], *, keeping: Iterable[str] = (), **options: Any) -> forms.Field:
    """``keeping`` stay on offer even if they have been withdrawn, so that saving a form drops nothing unseen."""
    known = all_exercises()
    offered = [*map(scenario_exercise, scenarios), *(each for each in known.values() if each.kind == PAPER)]
    exercises = {each.key: each for each in (*offered, *(known[key] for key in keeping))}.values()
    choices = [
        (_("Scenarios"), [(each.key, each.title) for each in exercises if each.kind != PAPER]),
        (_("Papers"), [(each.key, each.title) for each in exercises if each.kind == PAPER]),
    ]
    widget = forms.CheckboxSelectMultiple({"class": "exercises"})
    return forms.MultipleChoiceField(choices=choices, widget=widget, label=_("Scenarios and papers"), **options)


class SyllabusForm(forms.ModelForm):  # type: ignore[type-arg]
    def __init__(self, user: User, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.fields["exercises"] = exercises_field(scenarios_open_to(user).values(), keeping=self.instance.exercises)
        if not self.instance.pk:
            self.instance.author = user
