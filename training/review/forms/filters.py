from typing import Any

from django import forms
from django.db.models import Q, QuerySet
from django.utils.translation import gettext_lazy as _

from accounts.access import batches_visible_to
from accounts.models import Batch, User
from training.review.access import Cohort

_COUNTED = {
    "best": _("Best of each"),
    "first": _("First of each"),
    "last": _("Last of each"),
    "all": _("Every attempt"),
}


class CohortFilter(forms.Form):
    """Narrows a cohort. It grants nothing: the cohort decides who may be seen."""

    search = forms.CharField(label=_("Name or staff number"), max_length=150, required=False)
    batch = forms.ModelChoiceField(Batch.objects.none(), label=_("Batch"), required=False, empty_label=_("All batches"))
    attempts = forms.ChoiceField(label=_("Attempts"), choices=_COUNTED)

    def __init__(self, cohort: Cohort, query: Any, *, counted: str = "best", without: tuple[str, ...] = ()) -> None:
        super().__init__({"attempts": counted, **query.dict()})
        batch: Any = self.fields["batch"]
        batch.queryset = cohort.sitting.batches.all() if cohort.sitting else batches_visible_to(cohort.instructor)
        for name in without:
            del self.fields[name]
        self._chosen: dict[str, Any] = {"attempts": counted} | (self.cleaned_data if self.is_valid() else {})

    @property
    def counted(self) -> str:
        return str(self._chosen["attempts"])

    @property
    def narrows(self) -> bool:
        return not self.is_valid() or any(self._chosen.get(name) for name in ("search", "batch"))

    def people(self) -> QuerySet[User]:
        people = User.objects.all() if self.is_valid() else User.objects.none()
        if search := self._chosen.get("search"):
            people = people.filter(Q(name__icontains=search) | Q(staff_number__icontains=search))
        return people.filter(batches=batch) if (batch := self._chosen.get("batch")) else people

    def describe(self) -> str:
        """For the head of a printed list, which must not pass for the whole when it is a part."""
        search = self._chosen.get("search")
        parts = (self._chosen.get("batch"), search and f"“{search}”", f"{_('Attempts')}: {_COUNTED[self.counted]}")
        return " · ".join(str(part) for part in parts if part)
