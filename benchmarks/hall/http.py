"""The least HTTP that a candidate needs. A full client would take processor time from the server beside it."""

import asyncio
from collections.abc import Mapping
from typing import NamedTuple


class Reply(NamedTuple):
    status: int
    location: str


async def fetch(port: int, method: str, path: str, headers: Mapping[str, str]) -> Reply:
    sent = {"Host": f"127.0.0.1:{port}", "Accept-Encoding": "gzip", "Connection": "close", **headers}
    reader, writer = await asyncio.open_connection("127.0.0.1", port)
    try:
        lines = [f"{method} {path} HTTP/1.1", *(f"{name}: {value}" for name, value in sent.items()), "", ""]
        writer.write("\r\n".join(lines).encode())
        head = (await reader.read()).partition(b"\r\n\r\n")[0].decode("latin-1")
    finally:
        writer.close()
    if not head:
        raise ConnectionResetError
    status, *fields = head.split("\r\n")
    found = {name.lower(): value for name, _colon, value in (field.partition(": ") for field in fields)}
    return Reply(int(status.split()[1]), found.get("location", ""))
