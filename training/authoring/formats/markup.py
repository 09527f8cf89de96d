"""Moodle's HTML and Markdown as the plain text that questions hold, and back."""

import base64
import html
import re
from collections.abc import Mapping, Sequence
from html.parser import HTMLParser
from urllib.parse import unquote

from signalling.text import LocalText, _
from training.authoring.formats import languages, limits
from training.authoring.formats.draft import Draft, UnusableError
from training.authoring.formats.pictures import picture_address
from training.questions.types import Image
from training.questions.types.images import MAX_IMAGES

_BLOCKS = frozenset("blockquote caption dd div dl dt h1 h2 h3 h4 h5 h6 hr li ol p pre table tr ul".split())  # noqa: SIM905
_INLINE = "a|audio|b|br|code|em|font|i|img|s|script|small|span|strong|style|sub|sup|tbody|td|th|thead|tt|u|video"
_NOT_A_TAG = re.compile(rf"<(?!/?(?:{'|'.join(sorted(_BLOCKS))}|{_INLINE})(?:\s+[\w-]+=[^<>]*)?\s*/?>)", re.IGNORECASE)
_ANY_NON_TAG = re.compile(r"<(?!/?[A-Za-z][^<>]*>)")
_COMMENT = re.compile(r"<!--.*?(?:-->|\Z)|<!\[[^<>]*>", re.DOTALL)
_SCRIPTS = {
    "sup": (str.maketrans("0123456789+-o", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻°"), "^"),
    "sub": (str.maketrans("0123456789+-", "₀₁₂₃₄₅₆₇₈₉₊₋"), "_"),
}
_EMPHASIS = re.compile(r"(?<![\w\\*])(\*\*|__|\*|_|`)(?=[^\s_*])([^\n*`]{1,300}?)(?<=\S)\1(?!\w)")
_LINK = re.compile(r"(!?)\[([^\]\[\n]{0,300})\]\(([^()\s]+)\)")
_SOFT_BREAK = "\x00"
ATTACHED = "@@PLUGINFILE@@"
_UNDESCRIBED = "Figure"


def plain(text: str, style: str, draft: Draft, *, images: str = "", files: Mapping[str, bytes] | None = None) -> str:
    """``style`` is Moodle's name for the markup. ``images`` is the draft's key that takes any pictures in it."""
    limits.check_markup(text)
    if not text or style.startswith("plain"):
        return text.strip()
    if style == "markdown":
        text = _LINK.sub(_link_as_html, _EMPHASIS.sub(r"\2", text))
    if style == "html":
        text = _ANY_NON_TAG.sub("&lt;", _COMMENT.sub("", text))
    else:
        # Moodle's own format is typed text that may hold tags. A line break counts, and "a <b" is no tag.
        text = _NOT_A_TAG.sub("&lt;", re.sub(r"(?<!>)\n", "<br>", text))
    reader = _Reader(draft, images, files or {})
    try:
        reader.feed(text)
        reader.close()
    except (AssertionError, ValueError) as error:
        raise UnusableError(_("The HTML in this question cannot be read.")) from error
    return reader.text()


def image_tags(images: Sequence[Image], addresses: Sequence[str]) -> str:
    tags = zip(addresses, (html.escape(languages.joined(image.alt)) for image in images), strict=True)
    return "".join(f'<p><img src="{address}" alt="{alt}"></p>' for address, alt in tags)


def as_html(text: LocalText) -> str:
    escaped = html.escape(languages.joined(text), quote=False).replace("\n", "<br>")
    escaped = re.sub(r"(?<= ) |(?<=<br>) | (?=<br>)", "&nbsp;", escaped).replace("\t", "&emsp;")
    return languages.BLOCK.sub(r'<span lang="\1" class="multilang">\2</span>', escaped)


def decoded(encoded: str) -> bytes:
    """Base64, or nothing if it is damaged."""
    try:
        return base64.b64decode(encoded)
    except ValueError:
        return b""


def _link_as_html(link: re.Match[str]) -> str:
    return f'<img alt="{html.escape(link[2])}" src="{html.escape(link[3])}">' if link[1] else link[2]


class _Reader(HTMLParser):
    def __init__(self, draft: Draft, images: str, files: Mapping[str, bytes]) -> None:
        super().__init__()
        self.draft, self.images, self.files = draft, images, files
        self.parts: list[str] = []
        self.inside = ""
        self.span_endings: list[str] = []
        self.list_counts: list[int | None] = []

    def text(self) -> str:
        text = re.sub(" +", " ", "".join(self.parts))
        text = re.sub("[ \n\x00]+", lambda gap: self._spacing(gap[0]), text)
        return text.replace("\xa0", " ").replace("\u2003", "\t").strip()

    @staticmethod
    def _spacing(gap: str) -> str:
        return "\n" * max(gap.count("\n"), _SOFT_BREAK in gap) or " "

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name: value or "" for name, value in attrs}
        self.parts.append("\n" if tag == "br" else _SOFT_BREAK if tag in _BLOCKS else "")
        if tag in ("script", "style", *_SCRIPTS):
            self.inside = tag
        elif tag in ("ol", "ul"):
            self.list_counts.append(0 if tag == "ol" else None)
        elif tag == "li":
            self._list_item()
        elif tag == "span":
            language = given.get("lang") if "multilang" in given.get("class", "") else None
            self.parts.append(f"{{mlang {language}}}" if language else "")
            self.span_endings.append("{mlang}" if language else "")
        elif tag == "img":
            self._image(given.get("src", ""), given.get("alt", ""))
        elif tag in ("audio", "video", "iframe", "object", "embed") or given.get("href", "").startswith(ATTACHED):
            self.draft.note(_("A sound, a video or an attached file is left out."))

    def handle_endtag(self, tag: str) -> None:
        self.parts.append(_SOFT_BREAK if tag in _BLOCKS else " \u2003" if tag in ("td", "th") else "")
        if tag == self.inside:
            self.inside = ""
        elif tag in ("ol", "ul") and self.list_counts:
            self.list_counts.pop()
        elif tag == "span" and self.span_endings:
            self.parts.append(self.span_endings.pop())

    def handle_data(self, data: str) -> None:
        if self.inside in _SCRIPTS and data.strip() not in ("st", "nd", "rd", "th"):
            raised, sign = _SCRIPTS[self.inside]
            data = data.translate(raised) if all(ord(letter) in raised for letter in data) else f"{sign}{data}"
        if self.inside not in ("script", "style"):
            self.parts.append(re.sub("[ \t\n\x00]+", " ", data))

    def _list_item(self) -> None:
        count = self.list_counts[-1] if self.list_counts else None
        if count is not None:
            self.list_counts[-1] = count + 1
        self.parts.append("• " if count is None else f"{count + 1}. ")

    def _image(self, address: str, description: str) -> None:
        if not self.images:
            self.draft.note(_("An image in an answer or in its feedback is left out."))
            return
        is_inline = address.startswith("data:")
        name = description[:100] if is_inline else unquote(address.partition("?")[0].rpartition("/")[2])
        data = decoded(address.partition(",")[2]) if is_inline else self.files.get(name)
        held = self.draft.content.setdefault(self.images, [])
        try:
            if not data:
                raise UnusableError(_("It is not inside the file."))
            if len(held) >= MAX_IMAGES:
                raise UnusableError(_("A question may have {limit} images.", limit=MAX_IMAGES))
            held.append({"data": picture_address(data), "alt": description.strip() or _UNDESCRIBED})
        except UnusableError as error:
            self.draft.note(_("The image '{name}' is left out. {cause}", name=name[:100], cause=error.args[0]))
