from django import forms
from django.utils.translation import gettext_lazy as _

from signalling.files import FileProblems
from training.questions.wording import translated
from training.review.analysis.marks_file import MarksFile, read_marks_file
from training.sheets import MAX_BYTES


class MarksFileForm(forms.Form):
    file = forms.FileField(label=_("File of marks"), widget=forms.FileInput({"accept": ".csv,.tsv,.txt,.xlsx"}))

    def clean_file(self) -> MarksFile:
        try:
            return read_marks_file(self.cleaned_data["file"].read(MAX_BYTES + 1))
        except FileProblems as refusal:
            raise forms.ValidationError([translated(problem.text) for problem in refusal.problems]) from refusal
