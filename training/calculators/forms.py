from collections.abc import Sequence
from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from signalling.field.stock import STOCK
from simulator.yards.lines import LineOffer
from training.calculators import braking, capacity, census, day
from training.calculators.quantities import Quantity


def _field(quantity: Quantity, kind: type[forms.IntegerField] = forms.FloatField) -> forms.IntegerField:
    limits: dict[str, Any] = {"min_value": quantity.least, "max_value": quantity.most}
    return kind(label=quantity.label.render(gettext), required=quantity.required, **limits)


class BrakingForm(forms.Form):
    def __init__(self, data: Any) -> None:
        super().__init__(data)
        trains = [(name, stock.description.render(gettext)) for name, stock in STOCK.items()]
        slopes = [("level", _("Level track")), ("falling", _("Falling")), ("rising", _("Rising"))]
        self.fields |= {
            "train": forms.ChoiceField(label=_("Train"), choices=trains),
            "speed": _field(braking.SPEED),
            "slope": forms.ChoiceField(label=_("Gradient"), choices=slopes),
            "one_in": _field(braking.ONE_IN),
        }

    def clean(self) -> None:
        slope, one_in = self.cleaned_data.get("slope", "level"), self.cleaned_data.get("one_in")
        if slope == "level":
            self.cleaned_data["fall"] = 0
        elif one_in:
            self.cleaned_data["fall"] = (1 if slope == "falling" else -1) / one_in
        elif "one_in" not in self.errors:
            self.add_error("one_in", _("Say how steep the gradient is."))


class CapacityForm(forms.Form):
    tracks = forms.ChoiceField(label=_("Line"), choices=[("single", _("Single line")), ("double", _("Double line"))])

    def __init__(self, data: Any) -> None:
        super().__init__(data)
        self.fields |= {quantity.name: _field(quantity) for quantity in capacity.QUANTITIES}


class DayForm(forms.Form):
    def __init__(self, data: Any, lines: Sequence[LineOffer]) -> None:
        super().__init__(data)
        self.fields |= {
            "line": forms.ChoiceField(label=_("Line"), choices=[(each.name, each.title) for each in lines]),
            "every": _field(day.EVERY, forms.IntegerField),
        }


class CensusForm(forms.Form):
    poor_view = forms.BooleanField(label=_("The view at the crossing is poor"), required=False)
    cattle = forms.BooleanField(label=_("It is a cattle crossing"), required=False)

    def __init__(self, data: Any) -> None:
        super().__init__(data)
        self.days: list[census.Count] = []
        for number in range(1, census.MOST_DAYS + 1):
            for quantity in census.QUANTITIES:
                field = self.fields[f"{quantity.name}{number}"] = _field(quantity, forms.IntegerField)
                field.required = False
                named = _("Day %(number)s: %(what)s") % {"number": number, "what": field.label}
                field.label = field.widget.attrs["aria-label"] = named

    def rows(self) -> list[list[forms.BoundField]]:
        return [
            [self[f"{each.name}{number}"] for each in census.QUANTITIES] for number in range(1, census.MOST_DAYS + 1)
        ]

    def clean(self) -> None:
        if self.errors:
            return
        for row in self.rows():
            counts = [self.cleaned_data[field.name] for field in row]
            if counts[0] is not None:
                self.days.append(census.Count(*(count or 0 for count in counts)))
            elif any(counts):
                self.add_error(row[0].name, _("Give the number of trains on this day."))
        if not self.days and not self.errors:
            raise forms.ValidationError(_("Fill in at least one day."))
