from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("exams", "0002_outages"),
        ("questions", "0003_reserved"),
    ]

    operations = [
        migrations.AlterField(
            model_name="attemptquestion",
            name="doubtful",
            field=models.BooleanField(default=False, help_text="An instructor should check the mark."),
        ),
        migrations.AddIndex(
            model_name="attemptquestion",
            index=models.Index(condition=models.Q(("doubtful", True)), fields=["attempt"], name="doubtful_answers"),
        ),
    ]
