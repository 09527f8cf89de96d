from itertools import groupby
from typing import Any, cast

from django import forms
from django.utils.translation import gettext_lazy as _

from accounts.access import batches_visible_to
from accounts.models import Batch, User
from simulator.models import Mode
from simulator.selectors import ScenarioOffer


class ScenarioField(forms.ChoiceField):
    """It cleans to the scenario itself."""

    def offer(self, offers: list[ScenarioOffer]) -> None:
        self._scenarios = {offer.name: offer.scenario for offer in offers}
        self.choices = [
            (bank, [(offer.name, _label(offer)) for offer in of_bank])
            for bank, of_bank in groupby(offers, lambda offer: offer.bank)
        ]

    def clean(self, value: Any) -> Any:
        return self._scenarios[super().clean(value)]


def _label(offer: ScenarioOffer) -> str:
    if partners := offer.scenario.file.partners:
        return _("%(title)s (up to %(count)d posts)") % {"title": offer.title, "count": len(partners) + 1}
    return f"{offer.title} ({offer.post})"


class LessonForm(forms.Form):
    batch = forms.ModelChoiceField(Batch.objects.none(), label=_("Batch"), empty_label=None)
    scenario = ScenarioField(label=_("Exercise"))
    mode = forms.ChoiceField(
        label=_("Help"),
        choices=[(Mode.PRACTICE, _("Practice, with hints")), (Mode.ASSESSMENT, _("Assessment, with no help"))],
    )
    rooms = forms.ChoiceField(
        label=_("Rooms"),
        choices=[
            ("alike", _("One each, all alike")),
            ("varied", _("One each, with trains and times varied")),
            ("teams", _("Shared by teams, if the exercise has several posts")),
        ],
    )

    def __init__(self, instructor: User, offers: list[ScenarioOffer], data: Any = None) -> None:
        super().__init__(data)
        cast("forms.ModelChoiceField[Batch]", self.fields["batch"]).queryset = batches_visible_to(instructor)
        cast(ScenarioField, self.fields["scenario"]).offer(offers)


class OpenRoomForm(forms.Form):
    scenario = ScenarioField(label=_("Exercise to share"))

    def __init__(self, offers: list[ScenarioOffer], data: Any = None) -> None:
        super().__init__(data, auto_id="share_%s")
        cast(ScenarioField, self.fields["scenario"]).offer([each for each in offers if each.scenario.file.partners])


class CodeForm(forms.Form):
    code = forms.CharField(
        label=_("Room code"),
        max_length=40,
        widget=forms.TextInput({"autocomplete": "off", "autocapitalize": "characters", "spellcheck": "false"}),
    )
