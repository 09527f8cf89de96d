from typing import Any

from django.http import HttpRequest
from django.utils import translation


def language_of(scope: Any) -> str:
    """A socket speaks the language that its page was shown in."""
    request = HttpRequest()
    request.COOKIES = scope["cookies"]
    request.META["HTTP_ACCEPT_LANGUAGE"] = dict(scope["headers"]).get(b"accept-language", b"").decode("latin-1")
    return translation.get_language_from_request(request)
