"""The six trains that both simulators run. Each starts from rest at its end of the line."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Booked:
    name: str
    up: bool
    depart_s: int
    kind: str


TRAINS = [
    Booked(f"{'U' if up else 'D'}{number + 1}", up, number * 1500, kind)
    for number, kind in enumerate(("express", "boxn", "passenger"))
    for up in (True, False)
]
