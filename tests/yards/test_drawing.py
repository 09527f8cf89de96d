from itertools import pairwise
from types import SimpleNamespace

import pytest
from defusedxml import ElementTree

from benchmarks.yards import large_yard
from lineclear.cli import main
from signalling.drafting.content import source_of
from signalling.drawing import as_svg, draw, extents
from signalling.drawing.lettering import overlap
from signalling.lines import bundled_line, bundled_names
from signalling.plan.reader import UnworkableLine, read_line
from signalling.plan.schema import IndicatorKind, LineFile, NoticeKind, SignalForm, SignalKind, Signalling
from simulator.yards.pdf import as_pdf
from tests.yards.samples import crossing


def drawn(content):
    return draw(lambda: read_line(source_of(content)))


def clashes(sheet):
    boxes = sorted((label.box, label.text) for label in sheet.labels)
    found = []
    for number, (box, text) in enumerate(boxes):
        assert 0 < box[0] < box[2] < sheet.width
        assert 0 < box[1] < box[3] < sheet.height
        for other, its_text in boxes[number + 1 :]:
            if other[0] >= box[2]:
                break
            found += [(text, its_text)] if overlap(box, other) else []
    return found


@pytest.mark.parametrize("name", [*bundled_names(), "400 routes"])
def test_every_element_is_labelled_and_no_label_overlaps_another(name):
    line = bundled_line(name) if name in bundled_names() else read_line(large_yard(400))
    for code, sheet in draw(lambda: line).items():
        station, words = line.stations[code], {label.text.split(",")[0] for label in sheet.labels}
        assert {each.id for each in (*station.signals, *station.points, *station.tracks)} <= words
        assert clashes(sheet) == []


def test_labels_stay_apart_when_signals_are_heaped_together_and_names_are_long():
    content = crossing()
    content["stations"][1]["name"] = content["title"] = "<Wमहा> & " * 40
    heap = {"kind": "distant", "direction": "up", "road": "main"}
    content["stations"][1]["signals"] += [{"id": f"WWWWWWWWWW{n}", "at": 12000 + n, **heap} for n in range(40)]
    sheet = drawn(content)["B"]
    assert clashes(sheet) == []
    texts = [each.text for each in ElementTree.fromstring(as_svg([sheet])).iter("{http://www.w3.org/2000/svg}text")]
    assert any(text.startswith("<Wमहा> &") for text in texts)
    assert any("cannot be worked yet" in text for text in texts)
    assert as_pdf([sheet]).startswith(b"%PDF")


@pytest.mark.parametrize("system", Signalling)
def test_every_kind_and_form_of_signal_and_board_is_drawn_in_every_system(system):
    content, where = {**crossing(), "signalling": system}, {"direction": "up", "road": "main"}
    posts = [{"kind": kind, "form": form} for kind in SignalKind for form in (None, *SignalForm)]
    added = {
        "signals": [{"id": f"X{n}", "at": 12000 + 10 * n, **where, **post} for n, post in enumerate(posts)],
        "notices": [{"id": f"N{n}", "at": 11000 + n, "kind": kind, **where} for n, kind in enumerate(NoticeKind)],
        "indicators": [{"id": f"I{n}", "kind": kind, "of": "21"} for n, kind in enumerate(IndicatorKind)],
    }
    content["stations"][1] |= added
    file = LineFile.model_validate(content)

    def build():
        raise UnworkableLine(SimpleNamespace(content=file), [])

    words = {label.text.split()[0] for label in draw(build)["B"].labels}
    assert {each["id"] for group in added.values() for each in group} <= words


def test_a_single_line_station_section_lies_between_the_advanced_starters():
    line = bundled_line("single-token")
    station = line.stations["B"]
    assert {each.ends_m for each in extents.station_sections(line.file, station)} == {(12360, 13640)}
    assert {each.ends_m for each in extents.block_sections(line, station)} == {(4640, 12360), (13640, 21360)}
    assert {each.ends_m for each in extents.block_overlaps(line, station)} == {(12180, 12360), (13640, 13820)}
    assert "Past S5, S7 to the sand hump, 130 m" in {str(each.text) for each in extents.signal_overlaps(line, station)}


def test_a_double_line_station_section_runs_from_the_facing_points_to_the_last_stop_signal():
    line = bundled_line("double-distant")
    station = line.stations["B"]
    up, _down = extents.station_sections(line.file, station)
    blocks = sorted(each.ends_m for each in extents.block_sections(line, station) if str(each.text).startswith("Up"))
    assert up.ends_m == (12420, 13660)
    assert all(one[1] == other[0] for one, other in pairwise([blocks[0], up.ends_m, blocks[1]]))


def test_station_limits_leave_out_an_ib_signal():
    (limits,) = extents.station_limits(bundled_line("intermediate-block").stations["B"])
    signals = bundled_line("intermediate-block")
    assert limits.ends_m[1] == signals.graph.signals[signals.find("B.down.distant")].at_m


def test_the_command_writes_svg_and_pdf(tmp_path, capsys):
    assert main(["plan", "draw", "junction", "--station", "b"]) == 0
    assert ElementTree.fromstring(capsys.readouterr().out)[0].text == "Bhairavgarh Junction (B)"
    assert main(["plan", "draw", "single-token", "-o", str(tmp_path / "plan.PDF")]) == 0
    assert b"/Count 3" in (tmp_path / "plan.PDF").read_bytes()
    for wrong in (["--station", "Z"], ["-o", str(tmp_path / "plan.png")], ["-o", str(tmp_path / "no" / "plan.svg")]):
        assert main(["plan", "draw", "junction", *wrong]) == 2
