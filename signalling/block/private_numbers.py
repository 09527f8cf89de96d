"""Private numbers, which prove afterwards that a message really passed."""

from hashlib import sha256


def next_private_number(seed: int, post: str, used: list[int]) -> int:
    """The next two-digit number on a post's sheet. One that repeats the last is passed over."""
    sheet = sha256(f"{seed} {post} {len(used)}".encode()).digest()
    return next(number for byte in sheet if (number := 10 + byte % 90) not in used[-1:])


def sheet_ahead(seed: int, post: str, used: list[int], count: int) -> list[int]:
    """The numbers that are printed next."""
    numbers = list(used)
    for _number in range(count):
        numbers.append(next_private_number(seed, post, numbers))
    return numbers[len(used) :]
