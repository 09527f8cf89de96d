"""Reading the files that people write, with every problem reported by line."""

from signalling.files.decoding import MAX_BYTES, decode, read_bytes
from signalling.files.document import Document, FileModel, read_document
from signalling.files.problems import FileProblems, Problem

__all__ = ["MAX_BYTES", "Document", "FileModel", "FileProblems", "Problem", "decode", "read_bytes", "read_document"]
