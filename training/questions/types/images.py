"""Pictures, held inside their question as ``data:`` addresses.

So a picture travels with its question through files and versions, is seen by exactly those who may see the question,
is already in the browser when the network drops, and has no file name to give a key away. It is only ever shown by
``<img>``, where an SVG can run no script and load nothing.
"""

import base64
import re
from typing import Annotated, Self

from pydantic import Field, field_validator

from signalling.files import FileModel
from signalling.text import LocalText, _, in_language

MAX_IMAGE_BYTES = 300_000
MAX_IMAGES = 6

_ADDRESS = re.compile(r"data:image/[a-z+]+;base64,(.*)", re.DOTALL)
_SIGNATURES = {
    "image/png": re.compile(rb"\x89PNG\r\n\x1a\n"),
    "image/jpeg": re.compile(rb"\xff\xd8\xff"),
    "image/gif": re.compile(rb"GIF8[79]a"),
    "image/webp": re.compile(rb"RIFF....WEBP", re.DOTALL),
    "image/svg+xml": re.compile(rb"(\xef\xbb\xbf)?\s*(<[?!][^>]*>\s*)*<svg[\s>]"),
}


class Image(FileModel):
    data: str
    alt: LocalText

    @classmethod
    def of(cls, content: bytes, *, alt: LocalText) -> Self:
        """Raises ``ValueError`` with a ``Text``."""
        return cls(data=_address_of(content), alt=alt)

    @field_validator("data")
    @classmethod
    def _is_a_picture(cls, data: str) -> str:
        encoded = _ADDRESS.fullmatch(data)
        try:
            content = base64.b64decode("".join(encoded[1].split()), validate=True) if encoded else None
        except ValueError:
            content = None
        if content is None:
            raise ValueError(_("An image is written as 'data:image/png;base64,' and then its bytes in base64."))
        return _address_of(content)

    @property
    def media_type(self) -> str:
        return self.data.removeprefix("data:").partition(";")[0]

    @property
    def content(self) -> bytes:
        return base64.b64decode(self.data.partition(",")[2])

    def shown(self, language: str) -> dict[str, str]:
        return {"src": self.data, "alt": in_language(self.alt, language)}


Images = Annotated[tuple[Image, ...], Field(max_length=MAX_IMAGES)]


def _address_of(content: bytes) -> str:
    if len(content) > MAX_IMAGE_BYTES:
        raise ValueError(_("An image may have at most {limit} bytes.", limit=MAX_IMAGE_BYTES))
    for media_type, signature in _SIGNATURES.items():
        if signature.match(content):
            return f"data:{media_type};base64,{base64.b64encode(content).decode()}"
    raise ValueError(_("This is not a PNG, JPEG, GIF, WebP or SVG image."))
