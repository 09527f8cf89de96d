"""Private numbers, which prove afterwards that a message really passed."""

from hashlib import sha256

from signalling.ids import StationId


def next_private_number(seed: int, station: StationId, used: list[int]) -> int:
    """The next two-digit number on a station's sheet. One that repeats the last is passed over."""
    sheet = sha256(f"{seed} {station} {len(used)}".encode()).digest()
    return next(number for byte in sheet if (number := 10 + byte % 90) not in used[-1:])
