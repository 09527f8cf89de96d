"""The bank is shared by all instructors and administrators. Every page of it shows keys, so it is theirs alone."""

from collections.abc import Callable
from functools import wraps
from typing import Any
from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.views.decorators.cache import never_cache

from accounts.access import require_instructor
from accounts.models import User
from training.authoring.models import Upload

View = Callable[..., HttpResponse]


def for_instructors(view: View) -> View:
    """The view is given the instructor after the request. No copy stays in the cache of a classroom's browser."""

    @wraps(view)
    @never_cache
    def guarded(request: HttpRequest, /, **arguments: Any) -> HttpResponse:
        return view(request, require_instructor(request), **arguments)

    return guarded


def get_upload(user: User, upload_id: UUID) -> Upload:
    return get_object_or_404(Upload.objects.select_related("topic"), owner=user, pk=upload_id)
