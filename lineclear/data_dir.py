"""The folder that holds one installation's database and secret key."""

import os
import secrets
from pathlib import Path

from platformdirs import user_data_path

DATABASE_FILE = "lineclear.sqlite3"


def data_dir() -> Path:
    if chosen := os.environ.get("LINECLEAR_DATA"):
        return Path(chosen).expanduser().resolve()
    checkout = Path(__file__).resolve().parent.parent
    if (checkout / "scripts" / "build_frontend.py").exists():
        return checkout / "data"
    return user_data_path("lineclear", appauthor=False)


def secret_key(folder: Path) -> str:
    """The installation's key, made on first use and readable only by its owner."""
    path = folder / "secret.key"
    if not path.exists() or not path.stat().st_size:
        path.touch(mode=0o600)
        path.write_text(secrets.token_urlsafe(50), encoding="ascii")
    return path.read_text(encoding="ascii").strip()
