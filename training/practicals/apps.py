from django.apps import AppConfig


class PracticalsConfig(AppConfig):
    name = "training.practicals"

    def ready(self) -> None:
        from training.exams.signals import handed_in
        from training.practicals.services import mark_runs

        handed_in.connect(mark_runs)
