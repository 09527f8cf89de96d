import re
from fractions import Fraction
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from accounts.models import User
from training.exams.models import AttemptQuestion
from training.exams.services.marks import MarksRefusedError
from training.questions.types.typed import plain
from training.review.models import Objection
from training.review.services.overrides import override_mark, state_of

_EXACT = re.compile(r"[-+]?(\d{1,4}/[1-9]\d{0,3}|\d{1,4}|\d{0,4}\.\d{1,4})")


def reason_field(label: Any, **options: Any) -> forms.CharField:
    return forms.CharField(label=label, max_length=2000, widget=forms.Textarea({"rows": 2}), **options)


class MarkForm(forms.Form):
    marks = forms.CharField(label=_("Marks"), max_length=12, required=False)
    reason = reason_field(_("Reason, which the candidate will see"))
    seen = forms.CharField(widget=forms.HiddenInput)

    def __init__(self, answer: AttemptQuestion, data: Any = None, *, in_queue: bool = False) -> None:
        """The queue has several on one page, and starts each empty so that only those filled in are saved."""
        initial = {"marks": "" if in_queue else answer.awarded, "seen": state_of(answer)}
        if answer.doubtful:
            initial["reason"] = str(_("Read and marked by an instructor."))
        super().__init__(
            None if data is None else data.copy(),
            initial=initial,
            prefix=str(answer.pk) if in_queue else None,
        )
        self.answer = answer

    def save(self, by: User) -> bool:
        """Whether it was saved. If not, the form has the reason."""
        if not self.is_valid():
            return False
        given = self.cleaned_data
        try:
            override_mark(answer=self.answer, awarded=given["marks"], reason=given["reason"], seen=given["seen"], by=by)
        except MarksRefusedError as refusal:
            self.add_error(None, str(refusal))
            # They have now been told of any change, so sending it again is meant.
            self.data[self.add_prefix("seen")] = state_of(self.answer)  # type: ignore[index]
        return not self.errors

    def clean_marks(self) -> Fraction | None:
        """None when the button that gives the answer back to the key was pressed."""
        if "by_key" in self.data:
            return None
        typed = plain(self.cleaned_data["marks"]).replace(",", ".")
        if not _EXACT.fullmatch(typed):
            raise forms.ValidationError(_("Give a number, such as 2, 0.5 or 1/3."))
        return Fraction(typed)


class ObjectionForm(forms.Form):
    grounds = reason_field(
        _("Why do you object?"), help_text=_("Give the answer you hold to be right, and its source.")
    )


class ReplyForm(forms.Form):
    reply = reason_field(_("Your reply"))
    outcome = forms.ChoiceField(choices=Objection.Outcome.choices)
    objections = forms.ModelMultipleChoiceField(Objection.objects.none())

    def __init__(self, objections: Any, data: Any = None) -> None:
        super().__init__(data)
        field: Any = self.fields["objections"]
        field.queryset = objections
        field.error_messages["required"] = _("Tick the objections that this reply is for.")
