"""What this process's rooms report to Prometheus."""

from prometheus_client import Counter, Gauge, Histogram

ROOMS = Gauge("lineclear_rooms", "Rooms in memory.", multiprocess_mode="livesum")
FORWARDED = Gauge("lineclear_room_sockets_forwarded", "Sockets whose room is elsewhere.", multiprocess_mode="livesum")
OPENED = Counter("lineclear_rooms_opened", "Rooms restored from the database.")
ABANDONED = Counter("lineclear_rooms_abandoned", "Rooms closed on their people.", ["cause"])
LINKS_BROKEN = Counter("lineclear_room_links_broken", "Links to other processes that fell silent or lost a message.")
REQUEST_SECONDS = Histogram("lineclear_room_request_seconds", "From a request's reaching its room to the answer.")
WRITE_SECONDS = Histogram("lineclear_room_write_seconds", "Transactions that store the progress of rooms.")
