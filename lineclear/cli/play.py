"""``lineclear play``: run a script on the simulator, with no server or database."""

import argparse
import json
import sys
from pathlib import Path
from typing import Any

from signalling.files import MAX_BYTES, decode, read_bytes
from signalling.script import Player
from simulator.library import scenario_or_file


def register(subparsers: Any) -> None:
    parser = subparsers.add_parser("play", help="run a script on the simulator")
    parser.add_argument("file", metavar="FILE", help="the script, or - for standard input")
    parser.set_defaults(run=play)


def play(arguments: argparse.Namespace) -> int:
    data = sys.stdin.buffer.read(MAX_BYTES + 1) if arguments.file == "-" else read_bytes(Path(arguments.file))
    for reply in Player(scenario_or_file).play(decode(data)):
        print(json.dumps(reply, ensure_ascii=False))
    return 0
