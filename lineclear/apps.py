from importlib import import_module

from django.apps import AppConfig


class LineClearConfig(AppConfig):
    name = "lineclear"

    def ready(self) -> None:
        # Shared tasks bind to the Celery app that exists when they are first used.
        import_module("lineclear.celery")
