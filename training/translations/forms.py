from typing import Any

from django import forms
from django.utils.translation import gettext as _

from languages import Message
from languages.catalogue import Forms
from languages.checking import Flaw, flaw_in, placeholders
from training.translations.parts import Part

MAX_LENGTH = 5000


class CorrectionForm(forms.Form):
    def __init__(self, *args: Any, part: Part, message: Message, current: Forms, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.part, self.message = part, message
        labels = [_("For one"), _("For any other number")] if message.plural else [_("Translation")]
        for index, label in enumerate(labels):
            self.fields[f"form{index}"] = forms.CharField(
                label=label,
                max_length=MAX_LENGTH,
                initial=current[index] if current else "",
                widget=forms.Textarea({"rows": 4, "lang": part.language}),
            )

    def clean(self) -> dict[str, Any]:
        for name, text in list(self.cleaned_data.items()):
            if flaw := flaw_in(text, self.message, self.part.domain):
                self.add_error(name, self._explain(flaw))
        return self.cleaned_data

    @property
    def wordings(self) -> Forms:
        return tuple(self.cleaned_data[name].replace("\r\n", "\n") for name in self.fields)

    def _explain(self, flaw: Flaw) -> str:
        if flaw is Flaw.MARKUP:
            return _("Keep the tags of the English as they are, and add no angle brackets or straight quotation marks.")
        if needed := placeholders(self.message.english):
            return _("Keep these exactly as they are, and add no others: {marks}").format(marks=" ".join(needed))
        return _("Braces and the per cent sign cannot be added to this text.")
