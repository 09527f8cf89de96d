from collections.abc import Mapping
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from signalling.plan.line import Line
from simulator.circuits.benches import MAX_PRACTICE_SEED
from simulator.circuits.selectors import stations_of


class ExerciseForm(forms.Form):
    station = forms.ChoiceField(label=_("Station"))
    seed = forms.IntegerField(
        label=_("Exercise number"),
        help_text=_("For practice. The same number gives everybody the same fault. Leave it empty for any."),
        required=False,
        min_value=1,
        max_value=MAX_PRACTICE_SEED,
    )

    def __init__(self, line: Line, data: Mapping[str, Any] | None) -> None:
        super().__init__(data)
        choices = [(each["id"], each["name"]) for each in stations_of(line)]
        self.fields["station"] = forms.ChoiceField(label=_("Station"), choices=choices)
