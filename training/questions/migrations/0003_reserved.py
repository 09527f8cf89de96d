from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("questions", "0002_authorship")]

    operations = [
        migrations.AddField(
            model_name="question",
            name="reserved",
            field=models.BooleanField(default=False, help_text="Kept for exams: never in practice papers or study."),
        )
    ]
