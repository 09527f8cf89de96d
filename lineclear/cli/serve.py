"""``lineclear serve``: the whole product in one process."""

import argparse
import errno
import gc
import os
import socket
import sys
from contextlib import suppress
from typing import Any

from lineclear.cli.errors import CommandError
from lineclear.cli.installation import add_data_option, open_installation

# Far above the consumers' own limits, so that they can answer an oversized message instead of losing the socket.
MAX_FRAME_BYTES = 2 * 1024 * 1024
OPEN_FILES = 65_536
_EVERY_ADDRESS = ("0.0.0.0", "::")


def register(subparsers: Any) -> None:
    parser = subparsers.add_parser("serve", help="run the server")
    parser.add_argument("--host", default="127.0.0.1", help="the address to listen on; 0.0.0.0 for a whole network")
    parser.add_argument("--port", type=_port, default=8000, metavar="N", help="8000 unless given; 0 picks a free one")
    add_data_option(parser)
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    import uvicorn
    from django.conf import settings

    allow_many_sockets()
    host = arguments.host
    # The port comes first: a start that fails must not use up the only showing of the first passwords.
    with _listen(host, arguments.port) as listener:
        if host not in ("127.0.0.1", "localhost", "::1"):
            # A hall's computers reach the server by names and addresses that it cannot know.
            os.environ.setdefault("LINECLEAR_ALLOWED_HOSTS", "*")
        open_installation(arguments.data, create=True)
        _prepare(_address(host, listener.getsockname()[1]))
        config = uvicorn.Config(
            "lineclear.asgi:application",
            ws="websockets-sansio",
            ws_max_size=MAX_FRAME_BYTES,
            # Compression would keep some 100 kB for each socket, and the messages are small.
            ws_per_message_deflate=False,
            lifespan="on",
            log_config=None,
            access_log=False,
            forwarded_allow_ips=settings.PROXIES or None,
            server_header=False,
            timeout_graceful_shutdown=5,
        )
        config.load()
        _settle()
        uvicorn.Server(config).run(sockets=[listener])
    return 0


def _prepare(address: str) -> None:
    from django.conf import settings
    from django.db import connections

    from accounts.services import create_first_people
    from lineclear.database import turn_to_prepare
    from lineclear.library import load_library

    with turn_to_prepare():
        load_library()
        first_people = create_first_people()
    connections.close_all()
    print(f"Line Clear is at {address}")
    print(f"Its data is in {settings.DATA_DIR}\n")
    if first_people:
        print("Sign in with these first passwords. They are shown only this once.\n")
        print(f"  {'Role':<15}{'Staff number':<15}Password")
        for person, password in first_people:
            print(f"  {person.role:<15}{person.staff_number:<15}{password}")
        print()
    print("For a lost password, run: lineclear people reset-password STAFF_NUMBER")
    print("Press Ctrl+C to stop.", flush=True)


def _settle() -> None:
    """What has been loaded stays for good, and the collector would stop every socket to look through it again."""
    from django.urls import reverse

    reverse("health")
    gc.collect()
    gc.freeze()
    gc.set_threshold(20_000, 10, 20)
    # After each call to the database a save waits this long for the interpreter, if a page is being made.
    sys.setswitchinterval(0.001)


def allow_many_sockets() -> None:
    """The usual limit of 1,024 open files is less than one large hall needs."""
    if sys.platform != "win32":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        wanted = OPEN_FILES if hard == resource.RLIM_INFINITY else min(OPEN_FILES, hard)
        if 0 <= soft < wanted:
            with suppress(OSError, ValueError):
                resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))


def _listen(host: str, port: int) -> socket.socket:
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, TypeError) as error:
        if getattr(error, "errno", None) == errno.EADDRINUSE:
            raise CommandError(f"Port {port} is already in use. Choose another with --port.") from error
        raise CommandError(f"Cannot listen on {host}, port {port}: {error}") from error
    # Accepted sockets inherit this. Without it a small reply can wait 40 ms for the one before.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _address(host: str, port: int) -> str:
    name = socket.gethostname() if host in _EVERY_ADDRESS else f"[{host}]" if ":" in host else host
    return f"http://{name}:{port}/"


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError("a port is a number from 0 to 65535")
    return int(text)
