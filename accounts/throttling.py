from typing import Any

from django.http import HttpRequest

from accounts.models import User


def staff_number_tried(request: HttpRequest, credentials: dict[str, Any] | None) -> str:
    """One spelling for django-axes to count, so that changing the case earns no more guesses."""
    tried = (credentials or {}).get("username") or request.POST.get("username", "")
    return User.normalize_username(str(tried)).strip().lower()[:255]
