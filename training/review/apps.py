from django.apps import AppConfig


class ReviewConfig(AppConfig):
    name = "training.review"

    def ready(self) -> None:
        from training.exams.signals import handed_in
        from training.review.services.regrades import catch_up

        handed_in.connect(catch_up)
