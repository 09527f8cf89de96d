from typing import Any, cast

from django import forms
from django.contrib.auth.forms import AuthenticationForm
from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from accounts.access import batches_visible_to
from accounts.models import Batch, User
from accounts.selectors import find_people


class SignInForm(AuthenticationForm):
    error_messages = {
        **AuthenticationForm.error_messages,
        "invalid_login": _("That staff number and password do not match."),
    }


class NewPersonForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = User
        fields = ["staff_number", "name", "role", "batches"]
        widgets = {"batches": forms.CheckboxSelectMultiple}
        help_texts = {"batches": _("An instructor sees the trainees of these batches and no others.")}


class PersonForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta(NewPersonForm.Meta):
        fields = ["name", "role", "batches", "is_active"]


class BatchForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Batch
        fields = ["name"]


class PeopleFilter(forms.Form):
    """Narrows a list to some of the people whom a user may see."""

    search = forms.CharField(label=_("Name or staff number"), max_length=150, required=False)
    batch = forms.ModelChoiceField(Batch.objects.none(), label=_("Batch"), required=False, empty_label=_("All batches"))

    def __init__(self, user: User, data: Any) -> None:
        super().__init__(data)
        self.user = user
        cast("forms.ModelChoiceField[Batch]", self.fields["batch"]).queryset = batches_visible_to(user)

    def people(self) -> QuerySet[User]:
        if not self.is_valid():
            return User.objects.none()
        return find_people(self.user, search=self.cleaned_data["search"], batch=self.cleaned_data["batch"])
