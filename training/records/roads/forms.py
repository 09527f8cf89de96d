from datetime import date
from typing import Any

from django import forms
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from training.records.fields import DayInput
from training.records.roads.models import Road, Trip


def _not_in_the_future(day: date) -> None:
    if day > timezone.localdate():
        raise forms.ValidationError(_("This day has not come yet."))


class RoadForm(forms.ModelForm):  # type: ignore[type-arg]
    last_worked_on = forms.DateField(
        label=_("Last worked on"),
        help_text=_("Leave it empty if the road has never been learnt."),
        required=False,
        widget=DayInput,
        validators=[_not_in_the_future],
    )

    class Meta:
        model = Road
        fields = ["section", "is_hard", "lines"]
        help_texts = {
            "section": _("If only a part is ghat or automatic, enter that part as a section of its own."),
            "lines": _("Count an Up and Down pair as one. Each needs a trip when the road is first learnt."),
        }

    def clean_section(self) -> str:
        section: str = self.cleaned_data["section"]
        if self.instance.person.roads.filter(section__iexact=section).exists():
            raise forms.ValidationError(_("This section is already in their register."))
        return section


class TripForm(forms.ModelForm):  # type: ignore[type-arg]
    on = forms.DateField(label=_("Day"), widget=DayInput, validators=[_not_in_the_future])

    class Meta:
        model = Trip
        fields = ["on", "kind", "by_night", "line"]

    def __init__(self, data: Any, *, instance: Trip) -> None:
        super().__init__(data, instance=instance, initial={"on": timezone.localdate()})
        if instance.road.lines == 1:
            del self.fields["line"]
        else:
            choices = [(line, str(line)) for line in range(1, instance.road.lines + 1)]
            self.fields["line"] = forms.TypedChoiceField(label=_("Line"), choices=choices, coerce=int)
