"""A looped, disconnected or enormous plan is refused by the reader, so in the editor, on import and by the command."""

import random

import pytest

from lineclear.cli import main
from signalling.drafting.content import content_of, source_of
from signalling.errors import Refusal
from signalling.files import FileProblems
from signalling.plan import reader
from signalling.simulation import Simulation
from simulator.yards.findings import findings_of
from simulator.yards.models import Plan
from tests.yards.samples import bundled, crossing, scissors, with_tracks

ENDS = {"begins": "buffer-stop", "ends": "buffer-stop"}


def changed(change):
    content = crossing()
    change(content, content["stations"][1])
    return source_of(content)


def many_signals(content, _station):
    for number in range(6):
        signals = [
            {"id": f"S{n}", "kind": "distant", "direction": "up", "road": "main", "at": n + 1} for n in range(400)
        ]
        content["stations"].append({"id": f"X{number}", "name": "X", "at": 5, "signals": signals})


BAD = {
    "loop road main back onto itself": lambda: changed(lambda _c, b: b["points"][0]["to"].update(road="main")),
    "loops from station B back to itself": lambda: changed(lambda c, _b: c["sections"][1].update(to="B")),
    "cannot loop back on itself": lambda: changed(
        lambda c, _b: c["sections"].append({"from": "C", "to": "A", "instrument": "token"})
    ),
    "Road loop is disconnected": lambda: changed(lambda _c, b: b["points"].clear()),
    "Station C is disconnected": lambda: changed(lambda c, _b: c["sections"].pop()),
    "the rails before it end at 26000": lambda: changed(
        lambda c, _b: c["roads"].append({**c["roads"][0], "id": "far", "from": 30000, "to": 40000})
    ),
    "too many ways on": lambda: scissors(200),
    "more than 2000 signals": lambda: changed(many_signals),
}


@pytest.mark.parametrize("cause", BAD)
def test_it_is_refused_everywhere_before_any_route_is_followed(
    cause, tmp_path, capsys, client_for, trainee, monkeypatch
):
    source = BAD[cause]()
    monkeypatch.setattr(reader, "routes_from", lambda *_: pytest.fail("Its routes were followed."))
    (path := tmp_path / "plan.yaml").write_text(source)
    for action in ("check", "table", "prove", "draw"):
        assert main(["plan", action, str(path)]) == 2
        assert cause in capsys.readouterr().err

    assert cause in client_for(trainee).post("/lines/import/", {"text": source}).text
    assert not Plan.objects.exists()

    shown = findings_of(source, content_of(source))
    assert not shown["drawable"]
    assert any(cause in finding["message"] for finding in shown["findings"])


def test_a_refusal_points_to_its_place(db):
    source = BAD["Road loop is disconnected"]()
    (finding,) = findings_of(source, content_of(source))["findings"]
    assert (finding["element"], finding["place"]["at_m"]) == ("road:loop", 12500)


def test_what_stops_a_plan_from_being_worked_is_listed_first(db):
    content = crossing()
    content["stations"][1]["notices"].clear()
    content["stations"][1]["signals"][3]["at"] += 5
    keys = [each["key"] for each in findings_of(source_of(content), content)["findings"]]
    assert keys[0] == "unworkable" != keys[-1]


def test_up_and_down_lines_need_no_crossover_between_them():
    content = bundled("double-distant")
    for station in content["stations"]:
        station["points"] = [each for each in station["points"] if each["id"] != "103"]
    assert "B.103" not in reader.read_line(source_of(content)).graph.points


def test_a_crossover_however_joined_is_refused_or_can_be_worked():
    """Pitfall 3. Its ends fall on road ends, joints, posts and other points as often as in the clear."""
    draw, outcomes = random.Random(3), set()
    for _ in range(30):
        content = bundled("double-distant")
        station = content["stations"][1]
        near = [track[end] for track in station["tracks"] for end in ("from", "to")]
        roads = ["B-up-loop", "up", "down", "B-down-loop"]
        first, at = draw.randrange(4), draw.choice(near) + draw.choice((0, 0, 15, -15, 40))
        second = roads[(first + draw.choice((1, 1, -1, -1, 0, 2))) % 4]
        ends = {
            "from": {"road": roads[first], "at": at},
            "to": {"road": second, "at": at + draw.choice((-80, 80, 1, 300))},
        }
        station["points"].append({"id": "199", **ends})
        try:
            line = reader.read_line(source_of(with_tracks(content, "B") if draw.random() < 0.3 else content))
        except FileProblems:
            outcomes.add("refused")
            continue
        simulation = Simulation.start(line, 0)
        for route in (route for route in line.routes.values() if route.station == "B" and route.kind == "main"):
            for command in (
                f"route {route.signal} {route.destination}",
                f"put-back {route.signal}",
                f"release {route.signal}",
            ):
                try:
                    simulation.command(f"B.sm {command}")
                    outcomes.add("worked")
                except Refusal:
                    outcomes.add("locked")
                simulation.run_until(simulation.now_ms + 125_000)
    assert outcomes >= {"refused", "worked"}
