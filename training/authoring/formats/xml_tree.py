"""XML as a tree that knows its lines, with no entities and within limits."""

import codecs
import re
from dataclasses import dataclass, field
from xml.sax import ContentHandler, SAXParseException
from xml.sax.xmlreader import AttributesImpl

from defusedxml import DefusedXmlException
from defusedxml.expatreader import DefusedExpatParser

from signalling.files import FileProblems, Problem
from signalling.text import Text, _

MAX_DEPTH = 40
MAX_ELEMENTS = 400_000
_DECLARATION = re.compile(r"\s*<\?xml[^>]*>")
_DECLARED_ENCODING = re.compile(rb"""\s*<\?xml[^>]{0,100}encoding=["']([\w-]{1,30})""")


@dataclass
class Node:
    tag: str
    line: int = 0
    attributes: dict[str, str] = field(default_factory=dict)
    children: list["Node"] = field(default_factory=list)
    pieces: list[str] = field(default_factory=list)

    def all(self, tag: str) -> list["Node"]:
        return [child for child in self.children if child.tag == tag]

    def __getitem__(self, tag: str) -> "Node":
        """The last such child, or an empty node."""
        return next((child for child in reversed(self.children) if child.tag == tag), Node(tag))

    @property
    def text(self) -> str:
        """Moodle wraps most values in ``<text>``, and files written by hand often do not."""
        wrapped = self.all("text")
        return "".join((wrapped[0] if wrapped else self).pieces).strip()


def in_utf8(data: bytes) -> bytes:
    """Follow the encoding that the file declares, unless an editor has since saved it as UTF-8."""
    declared = _DECLARED_ENCODING.match(data)
    try:
        data.decode()
    except UnicodeDecodeError:
        try:
            name = codecs.lookup(declared[1].decode()).name if declared else "utf-8"
            return data if name == "iso8859-1" or name.startswith("utf") else data.decode(name).encode()
        except (LookupError, ValueError):
            return data
    return data


def parse(text: str) -> Node:
    """Raises ``FileProblems``."""
    if declaration := _DECLARATION.match(text):
        text = "\n" * declaration[0].count("\n") + text[declaration.end() :]
    parser = DefusedExpatParser()
    builder = _Builder(parser)
    parser.setContentHandler(builder)
    try:
        parser.feed(text)
        parser.close()
    except SAXParseException as error:
        message = _("This is not valid XML: {cause}.", cause=error.getMessage())
        raise FileProblems([Problem(message, error.getLineNumber())]) from error
    except DefusedXmlException as error:
        raise builder.refusal(_("The XML declares entities or refers to another file, which is refused.")) from error
    return builder.open[0].children[0]


class _Builder(ContentHandler):
    def __init__(self, parser: DefusedExpatParser) -> None:
        super().__init__()
        self.parser, self.open, self.count = parser, [Node("")], 0
        self.text: Node | None = None

    def refusal(self, message: Text) -> FileProblems:
        return FileProblems([Problem(message, self.parser.getLineNumber())])

    def startElement(self, name: str, attrs: AttributesImpl) -> None:  # noqa: N802
        self.count += 1
        if len(self.open) > MAX_DEPTH:
            raise self.refusal(_("Values are nested more than {limit} deep.", limit=MAX_DEPTH))
        if self.count > MAX_ELEMENTS:
            raise self.refusal(_("The XML has more than the limit of {limit} elements.", limit=MAX_ELEMENTS))
        node = Node(name.lower(), self.parser.getLineNumber() or 0, dict(attrs.items()))
        if self.text:
            # HTML that should have been escaped stays part of the text.
            source = node.attributes.get("src", "").replace('"', "&quot;")
            self.text.pieces.append(f'<{name} src="{source}">' if source else f"<{name}>")
        else:
            self.open[-1].children.append(node)
            self.text = node if node.tag == "text" else None
        self.open.append(node)

    def endElement(self, name: str) -> None:  # noqa: N802
        if self.open.pop() is self.text:
            self.text = None
        elif self.text:
            self.text.pieces.append(f"</{name}>")

    def characters(self, content: str) -> None:
        (self.text or self.open[-1]).pieces.append(content)
