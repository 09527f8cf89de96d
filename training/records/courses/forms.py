from datetime import date
from typing import Any

from django import forms
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from accounts.models import Batch
from simulator.catalogue import scenarios_open_to_batch
from training.records.courses.models import Course
from training.records.exercises import SCENARIO, all_exercises
from training.records.fields import DayInput, SyllabusForm, exercises_field


class CourseForm(SyllabusForm):
    class Meta:
        model = Course
        fields = ["name", "exercises"]


class WorkForm(forms.Form):
    course = forms.ModelChoiceField(
        Course.objects.all(), label=_("A whole course"), required=False, empty_label=_("None: I will choose below")
    )
    due_on = forms.DateField(label=_("Due by"), widget=DayInput)
    without_help = forms.BooleanField(label=_("Scenarios must be passed without help"), required=False)

    def __init__(self, batch: Batch, data: Any) -> None:
        super().__init__(data)
        self._scenarios = scenarios_open_to_batch(batch)
        self.fields["exercises"] = exercises_field(self._scenarios.values(), required=False)
        self.order_fields(["course", "exercises"])

    def clean_course(self) -> Course | None:
        course: Course | None = self.cleaned_data["course"]
        known = all_exercises()
        for exercise in (known[key] for key in (course.exercises if course else ())):
            if exercise.key not in known or (exercise.kind == SCENARIO and exercise.name not in self._scenarios):
                message = _("This course has %(title)s, which is not open to this batch.")
                raise forms.ValidationError(message, params={"title": exercise.title})
        return course

    def clean_due_on(self) -> date:
        day: date = self.cleaned_data["due_on"]
        if day < timezone.localdate():
            raise forms.ValidationError(_("This day has passed."))
        return day

    def clean(self) -> None:
        if not self.errors and not (self.cleaned_data["course"] or self.cleaned_data["exercises"]):
            raise forms.ValidationError(_("Choose a course, or tick at least one scenario or paper."))
