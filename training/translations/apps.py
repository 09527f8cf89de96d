from celery.signals import task_prerun
from django.apps import AppConfig
from django.core.signals import request_started


class TranslationsConfig(AppConfig):
    name = "training.translations"

    def ready(self) -> None:
        from training.translations import current, hooking

        hooking.install()
        request_started.connect(current.keep_fresh)
        task_prerun.connect(current.keep_fresh)
