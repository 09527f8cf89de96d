"""Passwords that are handed over on paper."""

import secrets

from django.utils.crypto import salted_hmac

# Nothing that is mistaken for something else when copied from a screen or a slip.
_ALPHABET = "abcdefghjkmnpqrstuvwxyz23456789"


def random_password() -> str:
    return _spelt(secrets.randbits(256))


def derived_password(salt: str, staff_number: str) -> str:
    """One that can be printed again without being stored. It needs both the salt and the server's secret key."""
    return _spelt(int.from_bytes(salted_hmac(salt, staff_number, algorithm="sha256").digest()))


def _spelt(number: int) -> str:
    letters = "".join(_ALPHABET[number // len(_ALPHABET) ** place % len(_ALPHABET)] for place in range(12))
    return f"{letters[:4]}-{letters[4:8]}-{letters[8:]}"
