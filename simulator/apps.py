from django.apps import AppConfig


class SimulatorConfig(AppConfig):
    name = "simulator"

    def ready(self) -> None:
        from simulator.relay.serving import tell_owner
        from simulator.rooms.store import stored_elsewhere

        stored_elsewhere.connect(tell_owner)
