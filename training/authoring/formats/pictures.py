"""Any picture that an instructor has, made fit to be held in a question."""

import io
import warnings

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import ParseError, fromstring
from PIL import Image as Pillow
from PIL import ImageOps

from signalling.text import _
from training.authoring.formats.draft import UnusableError
from training.questions.types import Image
from training.questions.types.images import MAX_IMAGE_BYTES

MAX_UPLOAD_BYTES = 10_000_000
MAX_PIXELS = 40_000_000
_SHOWN_BY_BROWSERS = ("PNG", "JPEG", "GIF", "WEBP")
_LONGEST_SIDES = (1600, 1200, 800, 400)
_NO_PICTURE = _("This is not a PNG, JPEG, GIF, WebP, BMP or SVG image, or it is damaged.")
_TOO_MANY_PIXELS = _("An image may have at most {limit} million pixels.", limit=MAX_PIXELS // 1_000_000)


def picture_address(content: bytes) -> str:
    """A ``data:`` address. A picture that fits is kept byte for byte, and a larger one is scaled down."""
    if len(content) > MAX_UPLOAD_BYTES:
        raise UnusableError(_("An image may have at most {limit} bytes.", limit=MAX_UPLOAD_BYTES))
    is_drawing = content.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<")
    fitted = _drawing(content) if is_drawing else _fitted(content)
    try:
        return Image.of(fitted, alt="-").data
    except ValueError as error:
        raise UnusableError(error.args[0]) from error


def _drawing(content: bytes) -> bytes:
    try:
        if len(content) <= MAX_IMAGE_BYTES:
            fromstring(content)
    except (ParseError, DefusedXmlException, ValueError, LookupError) as error:
        raise UnusableError(_NO_PICTURE) from error
    return content


def _fitted(content: bytes) -> bytes:
    try:
        with warnings.catch_warnings(action="ignore"):
            picture = Pillow.open(io.BytesIO(content), formats=(*_SHOWN_BY_BROWSERS, "BMP"))
            if picture.width * picture.height > MAX_PIXELS:
                raise Pillow.DecompressionBombError
            picture.load()
            if picture.format in _SHOWN_BY_BROWSERS and len(content) <= MAX_IMAGE_BYTES:
                return content
            return _scaled_down(picture)
    except Pillow.DecompressionBombError as error:
        raise UnusableError(_TOO_MANY_PIXELS) from error
    except (OSError, ValueError, SyntaxError, EOFError) as error:
        raise UnusableError(_NO_PICTURE) from error


def _scaled_down(picture: Pillow.Image) -> bytes:
    upright = ImageOps.exif_transpose(picture).convert("RGBA" if picture.has_transparency_data else "RGB")
    for side in _LONGEST_SIDES:
        upright.thumbnail((side, side))
        upright.save(output := io.BytesIO(), "WEBP", quality=85)
        if output.tell() <= MAX_IMAGE_BYTES:
            break
    return output.getvalue()
