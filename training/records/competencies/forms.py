from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from accounts.access import batches_visible_to
from accounts.models import Batch, User
from signalling.rulebook.competence import AUTOMATIC_BLOCK_MONTHS
from simulator.catalogue import scenarios_open_to
from simulator.figures.selectors import amendments_in_force
from training.records.competencies.models import Competency
from training.records.exercises import scenario_exercise
from training.records.fields import SyllabusForm


class CompetencyForm(SyllabusForm):
    for_batches = forms.ModelMultipleChoiceField(
        Batch.objects.none(),
        label=_("Batches that work towards it"),
        required=False,
        widget=forms.CheckboxSelectMultiple,
    )

    class Meta:
        model = Competency
        fields = ["name", "exercises", "exams_only", "months", "basis"]
        help_texts = {"months": _("It runs from the oldest of the passes. Issued certificates keep their dates.")}

    def __init__(self, user: User, *arguments: Any, **options: Any) -> None:
        super().__init__(user, *arguments, **options)
        self.fields["exercises"].help_text = _("Each must be passed. A scenario counts only when worked without help.")
        self._batches = self.fields["for_batches"].queryset = batches_visible_to(user)  # type: ignore[attr-defined]
        if self.instance.pk:
            self.initial["for_batches"] = list(self.instance.batches.all())

    def save(self, commit: bool = True) -> Any:
        """Other instructors' batches are left as they are."""
        competency = super().save(commit)
        competency.batches.set([*competency.batches.exclude(pk__in=self._batches), *self.cleaned_data["for_batches"]])
        return competency


class WithdrawalForm(forms.Form):
    reason = forms.CharField(label=_("Why it is withdrawn"), max_length=200)


def automatic_block(user: User) -> dict[str, Any]:
    """A start for the competency that running staff need in automatic block."""
    amended = amendments_in_force().get(AUTOMATIC_BLOCK_MONTHS.key)
    printed = _("%(rule)s (South Central Railway)") % {"rule": AUTOMATIC_BLOCK_MONTHS.citation}
    return {
        "name": _("Automatic block, for running staff"),
        "months": amended.value if amended else AUTOMATIC_BLOCK_MONTHS.value,
        "basis": amended.source if amended else printed,
        "exercises": [
            scenario_exercise(each).key
            for each in scenarios_open_to(user).values()
            if each.file.line.startswith("automatic") and each.file.role.endswith((".lp", ".guard"))
        ],
    }
