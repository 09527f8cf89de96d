from django.db import models

from accounts.models import Batch
from training.records.syllabus import Syllabus


class Course(Syllabus):
    """Exercises that are set together. Setting it copies them, so a later edit changes nobody's assignments."""


class Assignment(models.Model):
    batch = models.ForeignKey(Batch, models.CASCADE, related_name="assignments")
    exercise = models.CharField(max_length=120)
    course = models.ForeignKey(Course, models.SET_NULL, null=True, related_name="assignments")
    due_on = models.DateField()
    without_help = models.BooleanField(default=False)
    set_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["due_on", "pk"]
        constraints = [models.UniqueConstraint(fields=["batch", "exercise"], name="one_assignment_per_exercise")]

    def __str__(self) -> str:
        return f"{self.exercise} for {self.batch_id}"
