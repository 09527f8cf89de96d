"""Files that are small to send and huge to read, given to each kind of reader in a process with a memory cap."""

import io
import json
import struct
import subprocess
import sys
import zlib
from base64 import b64encode
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
from openpyxl import Workbook

from tests.live_server import ROOT

CAP_BYTES = 512 * 1024 * 1024
# The limit on processor time only stops a hang.
READER = f"""
import contextlib, io, json, resource, sys
resource.setrlimit(resource.RLIMIT_DATA, ({CAP_BYTES}, {CAP_BYTES}))
resource.setrlimit(resource.RLIMIT_CPU, (300, 300))
from lineclear.cli import main
for words in json.load(sys.stdin):
    with contextlib.redirect_stdout(said := io.StringIO()), contextlib.redirect_stderr(said):
        main(words)
    print(json.dumps(said.getvalue()[:2000]))
"""
QUESTIONS, ROSTER, MARKS, LINE = "questions read", "people read", "analyse", "plan check"


def workbook(cells, before="", styles=""):
    Workbook().save(empty := io.BytesIO())
    sheet = f'<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>{cells}'
    with ZipFile(empty) as source, ZipFile(made := io.BytesIO(), "w", ZIP_DEFLATED, compresslevel=1) as target:
        members = {name: source.read(name) for name in source.namelist()}
        members["xl/worksheets/sheet1.xml"] = f"{before}{sheet}</sheetData></worksheet>"
        members["xl/styles.xml"] = styles or members["xl/styles.xml"]
        for name, content in members.items():
            target.writestr(name, content)
    return made.getvalue()


def entities(root):
    levels = "".join(f'<!ENTITY e{level + 1} "{f"&e{level};" * 10}">' for level in range(9))
    return f'<!DOCTYPE {root} [<!ENTITY e0 "signal">{levels}]>'


def vast_picture():
    def chunk(kind, content):
        return struct.pack(">I", len(content)) + kind + content + struct.pack(">I", zlib.crc32(kind + content))

    head = chunk(b"IHDR", struct.pack(">2I5B", 60_000, 60_000, 8, 6, 0, 0, 0))
    png = b"\x89PNG\r\n\x1a\n" + head + chunk(b"IDAT", zlib.compress(bytes(1000))) + chunk(b"IEND", b"")
    return f'[html]<img src="data:image/png;base64,{b64encode(png).decode()}"> Is it?'.replace("=", "\\=") + "{T}"


def files():
    """The name, the content, the commands that read it, and words of the refusal."""
    aliases = "format: 1\na0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n},' * 9}]\n" for n in range(30))
    sheets, yaml = (QUESTIONS, ROSTER, MARKS), (QUESTIONS, LINE)
    far_cells = "".join(f'<row r="{row}"><c r="XFD{row}"><v>1</v></c></row>' for row in range(1, 20_000))
    yield "large.csv", "a" * 10_000_001, (*sheets, LINE), "limit"
    yield "lines.gift", "\n" * 5_000_000, [QUESTIONS], "limit"
    yield "wide.csv", "a" + "," * 9_000_000, [ROSTER], "limit"
    yield "aliases.yaml", aliases, yaml, "Aliases"
    yield "deep.yaml", "format: 1\nquestions: " + "[" * 400_000, yaml, "nested"
    yield "many.yaml", "format: 1\nquestions: [" + "a," * 490_000 + "]", [LINE], "values"
    yield "wrong.yaml", "format: 1\nquestions: [" + "a," * 20_000 + "]", [QUESTIONS], "mistakes"
    yield "entities.xml", f"<?xml version='1.0'?>{entities('quiz')}<quiz>&e9;</quiz>", [QUESTIONS], "entities"
    yield "deep.xml", "<quiz>" + "<a>" * 1_000_000, [QUESTIONS], "nested"
    yield "many.xml", "<quiz>" + "<a/>" * 2_000_000, [QUESTIONS], "limit"
    yield "picture.gift", vast_picture(), [QUESTIONS], "pixels"
    yield "packed.xlsx", workbook(" " * 21_000_000), sheets, "unpacks"
    yield "cells.xlsx", workbook("<row>" + "<c/>" * 2_100_000 + "</row>"), sheets, "too many cells"
    yield "far-cells.xlsx", workbook(far_cells), [ROSTER], "limit"
    yield "far-row.xlsx", workbook('<row r="2000000000"><c><v>1</v></c></row>'), [ROSTER], "limit"
    yield "long-row.xlsx", workbook("<row>" + "<c/>" * 1_900_000 + "</row>"), [ROSTER], "too many cells"
    yield "styles.xlsx", workbook("", styles="<cellXfs>" + "<xf/>" * 1_900_000), [ROSTER], "too many cells"
    yield "entities.xlsx", workbook("<row><c><v>&e9;</v></c></row>", before=entities("worksheet")), sheets, "damaged"


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux holds a process to this cap.")
def test_each_reader_refuses_what_is_past_its_limits_within_a_memory_cap(tmp_path):
    asked = []
    for name, content, commands, words in files():
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        asked += [([*command.split(), str(tmp_path / name)], words) for command in commands]
    commands = json.dumps([command for command, _words in asked])
    reader = subprocess.run([sys.executable, "-c", READER], input=commands, cwd=ROOT, capture_output=True, text=True)
    assert (reader.returncode, reader.stderr) == (0, "")
    for (command, words), said in zip(asked, reader.stdout.splitlines(), strict=True):
        assert words in said, command
