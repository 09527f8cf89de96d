"""Keeps a checkout's ``.venv`` installed and its front end built. It uses only the standard library."""

import hashlib
import os
import signal
import subprocess
import sys
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
PYTHON = VENV / "Scripts" / "python.exe" if os.name == "nt" else VENV / "bin" / "python"
FRONTEND = ROOT / "frontend"
_MANIFEST = ROOT / "lineclear" / "static" / "built" / "manifest.json"


def install(*, dev: bool = False) -> None:
    """Does nothing if nothing that it depends on has changed since the last time."""
    # Leaving by an exception makes subprocess.run end the step that is under way.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(143))
    stamp = VENV / ("installed-dev" if dev else "installed")
    fingerprint = _fingerprint()
    if PYTHON.exists() and _MANIFEST.exists() and stamp.exists() and stamp.read_text() == fingerprint:
        return

    print("Installing Line Clear into .venv. The first time takes a minute or two.", file=sys.stderr, flush=True)
    for old in VENV.glob("installed*"):
        old.unlink()
    if not PYTHON.exists() or subprocess.run([PYTHON, "-m", "pip", "--version"], capture_output=True).returncode:
        _step("create .venv (on Debian or Ubuntu, install python3-venv)", sys.executable, "-m", "venv", "--clear", VENV)
    pip: list[str | Path] = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    pip += ["--constraint", "constraints.txt"]
    # The build tools stay in .venv, so that a rebuild needs no network.
    build_tools = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["build-system"]["requires"]
    _step("install the build tools", *pip, *build_tools, "editables")
    _step("install Line Clear", *pip, "--no-build-isolation", "--editable", ".[dev]" if dev else ".")
    for written in (stamp, VENV / "installed"):
        written.write_text(fingerprint)


def _step(purpose: str, *command: str | Path) -> None:
    if subprocess.run(command, cwd=ROOT, stdin=subprocess.DEVNULL, stdout=sys.stderr).returncode:
        sys.exit(f"Could not {purpose}. The cause is above.")


def _fingerprint() -> str:
    paths = [ROOT / "pyproject.toml", ROOT / "constraints.txt", ROOT / "scripts" / "build_frontend.py"]
    paths += [*FRONTEND.glob("*"), *(FRONTEND / "src").rglob("*")]
    digest = hashlib.sha256()
    for path in sorted(filter(Path.is_file, paths)):
        digest.update(os.fsencode(path) + path.read_bytes())
    return digest.hexdigest()
