"""Form fields that the records' forms share."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from django import forms
from django.utils.translation import gettext as _

from accounts.models import User
from signalling.scenario.staging import Scenario
from simulator.catalogue import scenarios_open_to
from simulator.selectors import ScenarioOffer
from training.records.exercises import PAPER, Exercise, all_exercises, scenario_exercise


class DayInput(forms.DateInput):
    input_type = "date"

    def __init__(self) -> None:
        super().__init__(format="%Y-%m-%d")


def exercises_field(scenarios: Iterable[Scenario], *, keeping: Iterable[str] = (), **options: Any) -> forms.Field:
    """``keeping`` stay on offer even if they have been withdrawn, so that saving a form drops nothing unseen."""
    known = all_exercises()
    groups: dict[str, list[Exercise]] = defaultdict(list)
    for scenario in scenarios:
        groups[ScenarioOffer(scenario, None, None, False).bank].append(scenario_exercise(scenario))
    groups[_("Papers")] += [each for each in known.values() if each.kind == PAPER]
    offered = {each.key for group in groups.values() for each in group}
    groups[_("No longer on offer")] += [known[key] for key in keeping if key not in offered]
    choices = [(name, [(each.key, each.title) for each in group]) for name, group in groups.items() if group]
    widget = forms.CheckboxSelectMultiple({"class": "exercises"})
    return forms.MultipleChoiceField(choices=choices, widget=widget, label=_("Scenarios and papers"), **options)


class SyllabusForm(forms.ModelForm):  # type: ignore[type-arg]
    def __init__(self, user: User, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.fields["exercises"] = exercises_field(scenarios_open_to(user).values(), keeping=self.instance.exercises)
        if not self.instance.pk:
            self.instance.author = user
