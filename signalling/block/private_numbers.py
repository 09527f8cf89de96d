"""Private numbers, which prove afterwards that a message really passed."""

from functools import lru_cache
from hashlib import sha256


def next_private_number(seed: int, post: str, used: list[int]) -> int:
    """The next two-digit number on a post's sheet. One that repeats the last is passed over."""
    return _printed(seed, post, len(used), used[-1] if used else None)


@lru_cache(maxsize=16384)
def _printed(seed: int, post: str, place: int, last: int | None) -> int:
    sheet = sha256(f"{seed} {post} {place}".encode()).digest()
    return next(number for byte in sheet if (number := 10 + byte % 90) != last)


def sheet_ahead(seed: int, post: str, used: list[int], count: int) -> list[int]:
    """The numbers that are printed next."""
    numbers = list(used)
    for _number in range(count):
        numbers.append(next_private_number(seed, post, numbers))
    return numbers[len(used) :]
