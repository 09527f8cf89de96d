"""The file: a ZIP with a manifest, a member of JSON lines for each table, and the data folder's files."""

import hashlib
import lzma
import zlib
from collections.abc import Iterable
from datetime import datetime
from pathlib import Path, PurePosixPath, PureWindowsPath
from zipfile import BadZipFile, ZipFile

from pydantic import BaseModel, ValidationError

FORMAT = 1
MARK = b"Line Clear backup"
MANIFEST = "manifest.json"
_MAX_MANIFEST_BYTES = 20_000_000
_DAMAGE = (BadZipFile, zlib.error, lzma.LZMAError, EOFError, KeyError, ValueError, RuntimeError, OSError)


class BackupError(Exception):
    """Its message is for whoever ran the command."""


class Table(BaseModel):
    columns: list[str]
    rows: int
    sha256: str


class Versioned(BaseModel):
    format: int


class Manifest(Versioned):
    made_at: datetime
    migrations: list[tuple[str, str]]
    tables: dict[str, Table]
    files: dict[str, str]
    """The SHA-256 of each, by its path within the data folder."""


def table_member(name: str) -> str:
    return f"tables/{name}.jsonl"


def file_member(path: str) -> str:
    return f"files/{path}"


def write_member(archive: ZipFile, name: str, chunks: Iterable[bytes]) -> tuple[int, str]:
    """How many chunks there were, and their SHA-256."""
    digest, count = hashlib.sha256(), 0
    with archive.open(name, "w", force_zip64=True) as member:
        for chunk in chunks:
            member.write(chunk)
            digest.update(chunk)
            count += 1
    return count, digest.hexdigest()


def is_backup(path: Path) -> bool:
    with path.open("rb") as file:
        file.seek(max(0, path.stat().st_size - len(MARK)))
        return file.read() == MARK


def verified(path: Path) -> Manifest:
    """The manifest, once every byte that it lists has been read and found whole."""
    if not path.is_file():
        raise BackupError(f"There is no file {path}.")
    try:
        with ZipFile(path) as archive:
            manifest = _manifest_of(archive)
            digests = {table_member(name): table.sha256 for name, table in manifest.tables.items()}
            for name, digest in (digests | {file_member(each): sha for each, sha in manifest.files.items()}).items():
                with archive.open(name) as member:
                    if hashlib.file_digest(member, "sha256").hexdigest() != digest:  # type: ignore[call-overload]
                        raise BackupError(f"{path} is damaged: {name} is not as it was written.")
    except PermissionError:
        raise
    except ValidationError as error:
        raise BackupError(f"{path} is damaged: its manifest cannot be read.") from error
    except _DAMAGE as error:
        raise BackupError(f"{path} is damaged, or is not a Line Clear backup: {error}") from error
    return manifest


def _manifest_of(archive: ZipFile) -> Manifest:
    with archive.open(MANIFEST) as member:
        text = member.read(_MAX_MANIFEST_BYTES)
    if (found := Versioned.model_validate_json(text).format) != FORMAT:
        raise BackupError(f"The backup is in format {found}, and this Line Clear reads format {FORMAT}. Upgrade it.")
    manifest = Manifest.model_validate_json(text)
    for name in manifest.files:
        ways = PurePosixPath(name), PureWindowsPath(name)
        if any(way.anchor or ".." in way.parts or not way.parts for way in ways):
            raise BackupError(f"The backup names a file outside the data folder: {name!r}.")
    return manifest
