from typing import Any

from django import forms
from django.core.files.uploadedfile import UploadedFile
from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from training.authoring.formats.draft import MAX_TITLE, TopicName
from training.authoring.formats.limits import MAX_BYTES
from training.authoring.selectors import find_questions, topic_title
from training.authoring.services.bank import find_topic
from training.questions.models import Question, QuestionVersion, Topic
from training.questions.wording import LEVELS, TYPES


class TopicField(forms.ModelChoiceField):  # type: ignore[type-arg]
    def __init__(self, **options: Any) -> None:
        super().__init__(Topic.objects.order_by("pk"), to_field_name="slug", required=False, **options)

    def label_from_instance(self, topic: Topic) -> str:
        return topic_title(topic)


class BankFilter(forms.Form):
    search = forms.CharField(label=_("Search"), max_length=200, required=False)
    topic = TopicField(label=_("Topic"), empty_label=_("All topics"))
    type = forms.ChoiceField(label=_("Type"), required=False, choices=[("", _("All types")), *TYPES.items()])
    level = forms.ChoiceField(label=_("Level"), required=False, choices=[("", _("All levels")), *LEVELS.items()])
    state = forms.ChoiceField(
        label=_("Review"),
        required=False,
        choices=[
            ("", _("All in use")),
            ("unreviewed", _("Unreviewed")),
            ("approved", _("Approved")),
            ("own", _("Written or edited here")),
            ("reserved", _("Reserved for exams")),
            ("withdrawn", _("Withdrawn")),
        ],
    )

    def questions(self) -> QuerySet[Question]:
        return find_questions(**self.cleaned_data) if self.is_valid() else Question.objects.none()


class Selection(forms.Form):
    """Names versions, not questions, so that an approval is of the wording that was on the screen."""

    versions = forms.ModelMultipleChoiceField(
        QuestionVersion.objects.only("pk"), error_messages={"required": _("Tick at least one question first.")}
    )
    action = forms.ChoiceField(
        choices=[(name, name) for name in ("approve", "withdraw", "restore", "reserve", "release", "move")]
    )
    to = TopicField(empty_label=_("Choose a topic"), widget=forms.Select({"aria-label": _("Topic to move to")}))

    def clean_to(self) -> Topic | None:
        topic: Topic | None = self.cleaned_data["to"]
        if self.cleaned_data.get("action") == "move" and topic is None:
            raise forms.ValidationError(_("Choose the topic to move them to."))
        return topic


class TopicForm(forms.Form):
    topic = TopicField()
    title = forms.CharField(max_length=MAX_TITLE, error_messages={"required": _("A topic needs a title.")})

    def clean_title(self) -> str:
        title = " ".join(self.cleaned_data["title"].split())
        if find_topic(TopicName(title), Topic.objects.all()) not in (None, self.cleaned_data.get("topic")):
            raise forms.ValidationError(_("There is already a topic with this title."))
        return title


class UploadForm(forms.Form):
    file = forms.FileField(label=_("Question file"), max_length=255)
    topic = TopicField(
        label=_("Topic for new questions"),
        empty_label=_("As the file says"),
        help_text=_("If the file names none, they go to a topic named after the file."),
    )

    def clean_file(self) -> "UploadedFile[bytes]":
        file: UploadedFile[bytes] = self.cleaned_data["file"]
        if (file.size or 0) > MAX_BYTES:
            raise forms.ValidationError(_("The file is larger than the limit of %d MB.") % (MAX_BYTES // 1_000_000))
        return file


class Saving(forms.Form):
    """What the editor sends beside the question."""

    topic = TopicField()
    based_on = forms.IntegerField(min_value=0, max_value=1_000_000)
    note = forms.CharField(max_length=200, required=False)
    approved = forms.BooleanField(required=False)
    copy_of = forms.SlugField(required=False)

    def clean_note(self) -> str:
        """A browser that cuts a note short can leave half a character, which no database stores."""
        return str(self.cleaned_data["note"]).encode(errors="ignore").decode()


class Trial(forms.Form):
    seed = forms.IntegerField()
    language = forms.CharField(max_length=12)
