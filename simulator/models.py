from typing import Any, Self
from uuid import uuid4

from django.db import models
from django.db.models.signals import post_delete
from django.dispatch import receiver
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import User
from signalling.text import in_language
from simulator.wording import reader_language


class Source(models.Model):
    """The text of a line or scenario file. Runs share it, and it never changes."""

    digest = models.CharField(max_length=64, primary_key=True)
    text = models.TextField()

    def __str__(self) -> str:
        return self.digest[:12]


class Mode(models.TextChoices):
    WATCH = "watch", _("Demonstration")
    PRACTICE = "practice", _("Practice")
    ASSESSMENT = "assessment", _("Assessment")


class Railway(models.Model):
    """The world that a run is worked in. The runs of a shared room have one between them."""

    id = models.UUIDField(primary_key=True, default=uuid4, editable=False)
    shared = models.BooleanField(default=False)

    # What it runs on.
    scenario = models.ForeignKey(Source, models.PROTECT, related_name="+")
    line = models.ForeignKey(Source, models.PROTECT, related_name="+")
    figures = models.JSONField(help_text="The rule book's figures when it began.")
    seed = models.PositiveIntegerField()
    staged_ms = models.BigIntegerField(default=0, help_text="The clock when the stage had been set.")

    # Where it has got to.
    fence = models.PositiveIntegerField(default=0, help_text="Rises with each owner. Only the latest may write.")
    owner = models.CharField(max_length=32, default="", db_default="", help_text="Empty once its room has been closed.")
    clock_ms = models.BigIntegerField(default=0)
    paused = models.BooleanField(default=True, help_text="Every railway begins so, for the briefing to be read.")
    held = models.BooleanField(default=False, help_text="Paused by an instructor, which no trainee can undo.")

    def __str__(self) -> str:
        return str(self.pk)


class Lease(models.Model):
    """While it lasts, no other web process takes over the railways that this one owns."""

    owner = models.CharField(max_length=32, primary_key=True)
    until = models.DateTimeField(help_text="By the database's clock, which all processes share.")

    def __str__(self) -> str:
        return self.owner


class RunQuerySet(models.QuerySet["Run"]):
    def results(self) -> Self:
        return self.filter(finished_at__isnull=False, trial=False).exclude(mode=Mode.WATCH)


class Run(models.Model):
    """One person at one post, and their result."""

    id = models.UUIDField(primary_key=True, default=uuid4, editable=False)
    railway = models.ForeignKey(Railway, models.CASCADE, related_name="runs")
    trainee = models.ForeignKey(User, models.PROTECT, related_name="runs")
    role = models.CharField(max_length=60)
    mode = models.CharField(max_length=20, choices=Mode, default=Mode.PRACTICE)
    examined = models.BooleanField(default=False, help_text="Part of a paper, which decides who sees the result.")
    trial = models.BooleanField(default=False, help_text="An author trying a draft. It is nobody's result.")
    scenario_name = models.SlugField(max_length=60)
    title_wording = models.JSONField()
    briefing_wording = models.JSONField()
    started_at = models.DateTimeField(auto_now_add=True)

    # How it went.
    opened = models.BooleanField(default=False, help_text="The trainee has been to the post.")
    rewinds = models.PositiveIntegerField(default=0)
    steered = models.BooleanField(default=False, help_text="An instructor changed the railway or took a post.")
    covered = models.BooleanField(default=False, help_text="Automatic staff worked the post for a time.")
    finished_at = models.DateTimeField(null=True, blank=True)
    score = models.PositiveSmallIntegerField(null=True, blank=True)
    passed = models.BooleanField(null=True, blank=True)

    objects = RunQuerySet.as_manager()

    class Meta:
        indexes = [models.Index(fields=["trainee", "-finished_at"], name="runs_by_trainee")]
        constraints = [
            models.UniqueConstraint(fields=["railway", "role"], name="one_trainee_to_a_post"),
            models.UniqueConstraint(fields=["railway", "trainee"], name="one_post_to_a_trainee"),
        ]

    def __str__(self) -> str:
        return f"{self.scenario_name} {self.role}"

    def get_absolute_url(self) -> str:
        return reverse("simulator:room" if self.is_open else "simulator:debrief", args=[self.pk])

    @property
    def is_open(self) -> bool:
        return self.finished_at is None

    @property
    def gives_help(self) -> bool:
        return self.mode != Mode.ASSESSMENT

    @property
    def can_rewind(self) -> bool:
        """A finished assessment can be taken up again as practice, unless it was part of a paper."""
        if self.railway.shared:
            return False
        return self.mode == Mode.PRACTICE or (self.mode == Mode.ASSESSMENT and not self.is_open and not self.examined)

    @property
    def title(self) -> str:
        """A title often names the fault, so an assessment keeps it back until the debrief."""
        if not self.gives_help and (self.is_open or self.examined):
            return str(Mode.ASSESSMENT.label)
        return in_language(self.title_wording, reader_language())

    @property
    def briefing(self) -> str:
        return in_language(self.briefing_wording, reader_language())


@receiver(post_delete, sender=Run)
def _take_up_unused_railway(instance: Run, **signal: Any) -> None:
    Railway.objects.filter(pk=instance.railway_id, runs=None).delete()


class Snapshot(models.Model):
    """The latest saved world. With the commands since, it gives the present one."""

    railway = models.OneToOneField(Railway, models.CASCADE, primary_key=True)
    state = models.TextField()
    commands = models.PositiveIntegerField(default=0, help_text="How many commands had been given.")

    def __str__(self) -> str:
        return f"{self.railway_id} after {self.commands}"


class Command(models.Model):
    railway = models.ForeignKey(Railway, models.CASCADE, related_name="commands")
    by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+", help_text="Empty for the room's own.")
    number = models.PositiveIntegerField()
    client_id = models.CharField(max_length=64)
    at_ms = models.BigIntegerField()
    text = models.CharField(max_length=500)
    reply = models.JSONField()

    class Meta:
        ordering = ["number"]
        constraints = [
            models.UniqueConstraint(fields=["railway", "number"], name="one_command_per_number"),
            models.UniqueConstraint(fields=["railway", "by", "client_id"], name="a_resend_counts_once"),
        ]

    def __str__(self) -> str:
        return self.text


class Moment(models.Model):
    """A line in the story of a run."""

    run = models.ForeignKey(Run, models.CASCADE, related_name="moments")
    at_ms = models.BigIntegerField()
    kind = models.CharField(max_length=20)
    place = models.CharField(max_length=60, blank=True)
    text = models.JSONField()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.kind} at {self.at_ms}"


class Frame(models.Model):
    """One change in what the trainee's post showed. In order, they are the replay."""

    run = models.ForeignKey(Run, models.CASCADE, related_name="frames")
    at_ms = models.BigIntegerField()
    edits = models.JSONField()
    line_edits = models.JSONField(help_text="The change in the whole line, which only the debrief shows.")

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"frame at {self.at_ms}"


class Debrief(models.Model):
    """Goals, findings and the picture of the post, as they stood when the run ended."""

    run = models.OneToOneField(Run, models.CASCADE, primary_key=True)
    content = models.JSONField()

    def __str__(self) -> str:
        return str(self.run_id)
