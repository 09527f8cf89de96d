"""The ``lineclear`` command.

Each subcommand is a module with ``register(subparsers)``, which adds its parser and sets the default ``run`` to a
function that takes the arguments and returns the exit status: 0 for done, 1 for a check that failed. For input
that is not understood it raises ``CommandError`` or ``FileProblems``, and the status is 2.
"""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from lineclear.cli.errors import CommandError
from signalling.files import FileProblems

SUBCOMMANDS = (
    "serve",
    "backup",
    "restore",
    "people",
    "questions",
    "play",
    "scenarios",
    "plan",
    "calc",
    "analyse",
)


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    words = list(sys.argv[1:] if argv is None else argv)
    arguments = _parser(words).parse_args(words)
    try:
        status: int = arguments.run(arguments)
        sys.stdout.flush()
    except (CommandError, FileProblems) as error:
        print(error, file=sys.stderr)
        return 2
    except BrokenPipeError:
        # The reader has had enough. Python flushes once more on exit, so give that somewhere to go.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except KeyboardInterrupt:
        return 130
    return status


def _parser(words: Sequence[str]) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="lineclear", description="Signalling practice and exams for railway staff.")
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    # Only the chosen subcommand is imported, so that none pays for another's start-up.
    for name in words[:1] if words and words[0] in SUBCOMMANDS else SUBCOMMANDS:
        import_module(f"lineclear.cli.{name}").register(subparsers)
    return parser
