from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from simulator.wording import reader_language
from training.exams.models import Ruling
from training.questions.models import QuestionVersion
from training.questions.types import BaseQuestion, MultipleChoice, Numeric, Short
from training.questions.versions import stored_form
from training.questions.wording import translated
from training.review import rekeying
from training.review.access import Cohort
from training.review.forms.marks import reason_field
from training.review.selectors.items import keys_under

_KEYING = {"replace": _("Correct the key"), "also": _("Accept another answer as well as the present key")}
_DROPPING = {
    Ruling.Drop.REMOVE.value: _("Drop the question from the total"),
    Ruling.Drop.AWARD.value: _("Give everyone full marks for it"),
}
_RESTORING = {"restore": _("Go back to the first key")}


class RegradeForm(forms.Form):
    """It offers only what the question allows, and cleans to an unsaved ``ruling``."""

    action = forms.ChoiceField(label=_("What is to be done?"), widget=forms.RadioSelect)
    options = forms.TypedMultipleChoiceField(
        label=_("The answer to accept"), coerce=int, required=False, widget=forms.CheckboxSelectMultiple
    )
    answers = reason_field(_("The answers to accept, one on each line"), required=False)
    from_bank = forms.BooleanField(label=_("Take the key from the bank's edited version"), required=False)
    reason = reason_field(_("Reason"), help_text=_("It goes into the audit trail."))
    uphold_objections = forms.BooleanField(
        label=_("Uphold the open objections, with this reason as the reply"), required=False, initial=True
    )
    correct_bank = forms.BooleanField(
        label=_("Put the new key into the bank too, for every later paper"), required=False
    )

    def __init__(self, cohort: Cohort, version: QuestionVersion, data: Any = None) -> None:
        super().__init__(data)
        self.version, question, head = version, version.definition, version.question.head
        self.standing = cohort.regrades.filter(version=version).select_related("ruling").last()
        options = question.written_options(reader_language())
        is_typed = isinstance(question, Short | Numeric)
        offered = {
            "options": bool(options),
            "answers": is_typed,
            "from_bank": head is not None and head != version and rekeying.fits(head.definition, question),
            "uphold_objections": cohort.objections.filter(answer__version=version, outcome="").exists(),
            "correct_bank": head == version and (bool(options) or is_typed),
        }
        self.can_rekey = offered["options"] or offered["answers"] or offered["from_bank"]
        fields: Any = self.fields
        fields["action"].choices = (
            (_KEYING if self.can_rekey else {}) | _DROPPING | (_RESTORING if self.standing else {})
        )
        fields["options"].choices = [(place, translated(option.text)) for place, option in enumerate(options)]
        fields["options"].help_text = (
            _("Tick all the options that together make the answer.")
            if isinstance(question, MultipleChoice)
            else _("Tick two to accept either.")
        )
        if isinstance(question, Numeric):
            fields["answers"].help_text = _("In the question's own unit, as 120, 120 +/- 5 or 115..125.")
        for name in (name for name, is_offered in offered.items() if not is_offered):
            del self.fields[name]

    def clean(self) -> None:
        action = self.cleaned_data.get("action", "")
        keys = []
        if action in _KEYING:
            try:
                keys = self._new_keys()
                if action == "also":
                    standing = keys_under(self.standing.ruling if self.standing else None, self.version)
                    keys = rekeying.joined(standing, keys)
            except rekeying.RekeyError as error:
                raise forms.ValidationError(translated(error.args[0])) from error
        if keys == [self.version.definition] and not self.standing:
            raise forms.ValidationError(_("That is the key already."))
        if self.cleaned_data.get("correct_bank") and len(keys) != 1:
            self.add_error("correct_bank", _("This gives no single key for the bank. Edit the question there instead."))
        self.ruling = Ruling(keys=[stored_form(key) for key in keys], drop=action if action in _DROPPING else "")

    def _new_keys(self) -> list[BaseQuestion]:
        given, question, head = self.cleaned_data, self.version.definition, self.version.question.head
        lines = [line.strip() for line in given.get("answers", "").splitlines() if line.strip()]
        if sum(map(bool, (given.get("options"), lines, given.get("from_bank")))) != 1:
            raise forms.ValidationError(_("Say which answer is to be accepted, in one way only."))
        if head and given.get("from_bank"):
            return [head.definition]
        return (
            [rekeying.with_answers(question, lines)]
            if lines
            else rekeying.with_options(question, set(given["options"]))
        )
