"""Every monitor. Importing a module is what puts its monitors on watch."""

from signalling.assessor.monitors import (  # noqa: F401
    authorities,
    bells_and_books,
    between_stations,
    block_working,
    crew_duties,
    driving,
    gates_and_shunting,
    reporting,
    securing,
    speeds,
)
