import re
from datetime import timedelta
from typing import Any, cast

from django import forms
from django.contrib.auth import authenticate
from django.db.models import Q
from django.db.models.functions import Upper
from django.http import HttpRequest
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from accounts.access import batches_visible_to, people_visible_to
from accounts.models import Batch, Role, User
from training.exams.access import current_papers
from training.exams.models import PaperVersion, Sitting
from training.exams.slips import seat_with

MAX_NAMED = 2000
MAX_ATTEMPTS = 20


class SlipForm(forms.Form):
    # The throttle knows the staff number by this name.
    username = forms.CharField(label=_("Staff number"), max_length=40, widget=forms.TextInput({"autofocus": True}))
    code = forms.CharField(label=_("Access code"), max_length=40, widget=forms.TextInput({"spellcheck": "false"}))

    def __init__(self, request: HttpRequest, data: Any) -> None:
        super().__init__(data)
        self.request = request

    def clean(self) -> dict[str, Any]:
        typed = self.cleaned_data
        if self.errors:
            return typed
        seat = authenticate(self.request, **typed) and seat_with(typed["username"], typed["code"])
        if not seat:
            raise forms.ValidationError(_("That staff number and access code do not match. Check your slip."))
        return {"seat": seat}


class PaperChoice(forms.ModelChoiceField):  # type: ignore[type-arg]
    def label_from_instance(self, obj: PaperVersion) -> str:
        facts = {"title": obj.title, "count": obj.definition.question_count, "minutes": obj.definition.minutes}
        return _("%(title)s (%(count)d questions, %(minutes)d min, version %(version)d)") % (
            facts | {"version": obj.number}
        )


class RulesForm(forms.ModelForm):  # type: ignore[type-arg]
    paper_version = PaperChoice(PaperVersion.objects.none(), label=_("Paper"))
    attempt_limit = forms.IntegerField(label=_("Attempts allowed"), min_value=1, max_value=MAX_ATTEMPTS, initial=1)

    class Meta:
        model = Sitting
        fields = [
            *("title", "paper_version", "opens_at", "closes_at", "entry", "attempt_limit"),
            *("show_marks", "show_keys", "examiners", "invigilators"),
        ]
        widgets = {
            "opens_at": forms.DateTimeInput({"type": "datetime-local"}, "%Y-%m-%dT%H:%M"),
            "closes_at": forms.DateTimeInput({"type": "datetime-local"}, "%Y-%m-%dT%H:%M"),
            "examiners": forms.CheckboxSelectMultiple,
            "invigilators": forms.CheckboxSelectMultiple,
        }
        labels = {"examiners": _("Other examiners"), "invigilators": _("Invigilators")}
        help_texts = {
            "opens_at": _("Each candidate's clock starts when they do."),
            "closes_at": _("All papers end by then, apart from extra time."),
            "show_marks": _("To the candidates. Instructors see them at once."),
            "show_keys": _("With the explanations, and never before the marks."),
            "examiners": _("They can change the exam, mark it and see its results."),
            "invigilators": _("They can print the slips and use the live board."),
        }

    def __init__(self, user: User, data: Any, *, paper: str = "", instance: Sitting | None = None) -> None:
        super().__init__(data, instance=instance)
        papers = PaperVersion.objects.filter(
            Q(pk__in=current_papers()) | Q(pk=instance.paper_version_id if instance else 0)
        )
        _offer(self, "paper_version", papers.order_by("bundled", "paper__slug", "number"))
        colleagues = User.objects.exclude(role=Role.TRAINEE).filter(is_active=True)
        _offer(self, "examiners", colleagues if user.is_administrator and instance else colleagues.exclude(pk=user.pk))
        _offer(self, "invigilators", colleagues.exclude(pk=user.pk))
        if instance is None:
            self._suggest(next((version for version in papers if version.content["id"] == paper), None))

    def _suggest(self, paper: PaperVersion | None) -> None:
        now = timezone.now()
        length = timedelta(minutes=60 + (paper.definition.minutes if paper else 60))
        self.initial.update({"opens_at": now, "closes_at": now + length})
        if paper:
            self.initial.update({"paper_version": paper.pk, "title": paper.title})

    def clean(self) -> dict[str, Any]:
        rules = self.cleaned_data
        for field in ("opens_at", "closes_at"):
            if field in rules and not 2000 <= rules[field].year < 2200:
                self.add_error(field, _("Check the year."))
        if "opens_at" in rules and "closes_at" in rules:
            if rules["closes_at"] <= rules["opens_at"]:
                self.add_error("closes_at", _("The exam must close after it opens."))
            elif rules["closes_at"] <= timezone.now() and not self.instance.pk:
                self.add_error("closes_at", _("That time has passed."))
        return rules


class CandidatesForm(forms.Form):
    batches = forms.ModelMultipleChoiceField(
        Batch.objects.none(),
        label=_("Batches"),
        help_text=_("Every trainee who is in them now."),
        required=False,
        widget=forms.CheckboxSelectMultiple,
    )
    named = forms.CharField(
        label=_("Named candidates"),
        help_text=_("Staff numbers, separated by spaces, commas or lines."),
        required=False,
        widget=forms.Textarea({"rows": 3}),
    )

    def __init__(self, user: User, data: Any) -> None:
        super().__init__(data)
        self.user = user
        _offer(self, "batches", batches_visible_to(user))

    def clean_named(self) -> list[User]:
        numbers = set(re.findall(r"[^\s,;\ufeff]+", self.cleaned_data["named"].upper()))
        if len(numbers) > MAX_NAMED:
            raise forms.ValidationError(_("Name at most %(limit)d at a time.") % {"limit": MAX_NAMED})
        trainees = people_visible_to(self.user).filter(role=Role.TRAINEE, is_active=True)
        found: list[User] = list(trainees.alias(number=Upper("staff_number")).filter(number__in=numbers))
        if unknown := sorted(numbers - {person.staff_number.upper() for person in found}):
            raise forms.ValidationError(_("You have no trainee with these staff numbers: %s") % ", ".join(unknown[:20]))
        return found

    def clean(self) -> dict[str, Any]:
        if not self.errors and not any(self.cleaned_data.values()):
            raise forms.ValidationError(_("Choose a batch, or name a candidate."))
        return self.cleaned_data


def _offer(form: forms.BaseForm, field: str, choices: Any) -> None:
    cast("forms.ModelChoiceField[Any]", form.fields[field]).queryset = choices
