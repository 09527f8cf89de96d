"""Static files are compressed once, when first asked for, because there is no collectstatic step to do it in."""

import gzip
import re
from pathlib import PurePosixPath
from typing import Any

from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.middleware.gzip import GZipMiddleware
from django.utils.cache import patch_vary_headers
from whitenoise.middleware import WhiteNoiseMiddleware  # type: ignore[import-untyped]

_WORTH_IT = {".css", ".js", ".json", ".svg", ".ttf", ".txt"}
_TAKES_GZIP = re.compile(r"\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))")


class CompressedStaticFiles(WhiteNoiseMiddleware):  # type: ignore[misc]
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._packed: dict[tuple[str, str], bytes] = {}

    def serve(self, static_file: Any, request: HttpRequest) -> HttpResponseBase:
        response: HttpResponseBase = super().serve(static_file, request)
        if PurePosixPath(request.path).suffix not in _WORTH_IT:
            return response
        patch_vary_headers(response, ["Accept-Encoding"])
        whole = (request.method, response.status_code) == ("GET", 200) and "Content-Encoding" not in response
        if not whole or not _TAKES_GZIP.search(request.headers.get("Accept-Encoding", "")):
            return response
        key = request.path, response["ETag"]
        with response.file_to_stream as file:  # type: ignore[attr-defined]
            if key not in self._packed:
                self._packed[key] = gzip.compress(file.read(), mtime=0)
        packed = {"Content-Encoding": "gzip", "Content-Length": len(self._packed[key])}
        return HttpResponse(self._packed[key], headers={**response.headers, **packed})


class CompressedPages(GZipMiddleware):
    """Workbooks, pictures and PDFs are compressed already."""

    def process_response(self, request: HttpRequest, response: HttpResponseBase) -> HttpResponseBase:
        is_text = re.match(r"text/|image/svg|application/\S*(json|openapi|yaml)", response.get("Content-Type", ""))
        return super().process_response(request, response) if is_text else response
