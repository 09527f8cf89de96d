from typing import Any

import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


def set_heads(apps: Any, schema_editor: Any) -> None:
    newest = apps.get_model("questions", "QuestionVersion").objects.filter(question=models.OuterRef("pk"))
    apps.get_model("questions", "Question").objects.update(head=newest.order_by("-number").values("pk")[:1])


class Migration(migrations.Migration):
    dependencies = [
        ("questions", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.AddField(
            model_name="question",
            name="head",
            field=models.OneToOneField(
                help_text="Stays set while withdrawn.",
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="head_of",
                to="questions.questionversion",
            ),
        ),
        migrations.AddField(
            model_name="question",
            name="moved_here",
            field=models.BooleanField(default=False, help_text="Whether an instructor chose the topic."),
        ),
        migrations.AddField(
            model_name="question",
            name="use_decided_here",
            field=models.BooleanField(default=False, help_text="Whether an instructor withdrew or restored it."),
        ),
        migrations.AddField(
            model_name="questionversion",
            name="approved_at",
            field=models.DateTimeField(null=True),
        ),
        migrations.AddField(
            model_name="questionversion",
            name="approved_by",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
            ),
        ),
        migrations.AddField(
            model_name="questionversion",
            name="author",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
            ),
        ),
        migrations.AddField(
            model_name="questionversion",
            name="note",
            field=models.CharField(blank=True, help_text="Why this version was made.", max_length=200),
        ),
        migrations.AddField(
            model_name="questionversion",
            name="wording",
            field=models.TextField(default="", help_text="Every word of the content in lower case, for searching."),
        ),
        migrations.AddField(
            model_name="topic",
            name="named_here",
            field=models.BooleanField(default=False, help_text="Whether an instructor chose the title."),
        ),
        migrations.RunPython(set_heads, migrations.RunPython.noop),
    ]
