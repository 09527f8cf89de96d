from django.apps import AppConfig


class CircuitsConfig(AppConfig):
    name = "simulator.circuits"
