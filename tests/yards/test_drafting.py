import json
from copy import deepcopy

import pytest

from signalling.audit import Severity, audit
from signalling.drafting.content import content_of, source_of
from signalling.drafting.templates import TEMPLATES, template
from signalling.drafting.vocabulary import vocabulary
from signalling.files import FileProblems, read_document
from signalling.lines import bundled_line, bundled_names
from signalling.plan.reader import read_line
from signalling.plan.schema import LineFile, SignalEntry
from tests.yards.samples import bundled, crossing, with_tracks


@pytest.mark.parametrize("name", bundled_names())
def test_no_key_is_lost_between_the_file_and_the_editor(name):
    line = bundled_line(name)
    source = source_of(json.loads(json.dumps(content_of(line.source))), after=line.source)
    assert read_document(source, LineFile).content == line.file
    assert source.split("\n")[0] == line.source.split("\n")[0]


@pytest.mark.parametrize(
    "title", ["null", "~", "007", 'a: {b} # "c" \\', "- x", "*x", "भीमसागर 🚂", {"hi": "क", "en": "K"}]
)
def test_any_title_stays_text(title):
    assert content_of(source_of({**crossing(), "title": title}))["title"] == title


def test_characters_that_no_file_or_database_holds_become_spaces():
    assert content_of(source_of({**crossing(), "title": "a\x00b\ud800c\x85d"}))["title"] == "a b c d"
    with pytest.raises(FileProblems, match="nested"):
        source_of({"title": [[[[[[[[[[1]]]]]]]]]]})


def test_the_editor_is_offered_every_key_of_the_schema():
    fields = {field["key"]: field for field in vocabulary()["fields"]["signals"]}
    assert fields.keys() == SignalEntry.model_fields.keys()
    assert {"value": "calling-on", "label": "Calling-on"} in fields["kind"]["options"]
    assert (fields["aspects"]["least"], fields["aspects"]["most"], fields["aspects"]["required"]) == (2, 4, False)


@pytest.mark.parametrize("name", TEMPLATES)
def test_a_template_leaves_station_b_to_be_drawn(name):
    content = template(name)
    assert [station["id"] for station in content["stations"] if "signals" not in station] == ["B"]
    assert not [road for road in content["roads"] if road["id"].startswith("B")]


def test_a_crossing_station_with_laid_track_circuits_passes_the_audit():
    line = read_line(source_of(crossing()))
    assert [str(each.message) for each in audit(line) if each.severity is Severity.ERROR] == []
    assert (line.find("B.up.main"), line.find("B.down.loop")) == ("B.MT", "B.L1T")


@pytest.mark.parametrize("name", bundled_names())
def test_laid_track_circuits_give_a_bundled_line_the_same_routes(name):
    content, line = bundled(name), bundled_line(name)
    for place in {"B", "BC"} & {*line.stations, *line.sections}:
        with_tracks(content, place)

    def routes(of):
        return {(route.signal, route.exit, route.kind) for route in of.routes.values()}

    assert routes(read_line(source_of(content))) == routes(line)


def test_a_track_circuit_that_is_laid_again_keeps_its_name_and_keys():
    content = crossing()
    content["stations"][1]["tracks"][1] |= {"id": "OURS", "axle_counter": True}
    before = deepcopy(content)
    assert with_tracks(content, "B") == before
