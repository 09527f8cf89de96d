"""Every check, just inside its limit and just outside."""

import pytest

from signalling.audit.registry import CHECKS
from tests.audit.plans import Drawing

DOUBLE, SINGLE, TWO, JUNCTION, OLDER = "single-distant", "single-token", "double-distant", "junction", "older"
IB, AUTO, COMBINED = "intermediate-block", "automatic-3", "combined-signals"
CASES = []


def case(key, element, line, change, inside, outside, *, rule=None, metres=None, severity=None):
    """``change(drawing, value)`` gives no such finding for ``inside``, and gives one for ``outside``."""
    expected = {"rule": rule, "metres": metres, "severity": severity}
    CASES.append(pytest.param(key, element, line, change, inside, outside, expected, id=f"{key}-{element}-{outside}"))


def moved(key, element, line, name, inside, outside, **expected):
    case(key, element, line, lambda plan, at: plan.move(name, at), inside, outside, **expected)


def removed(key, element, line, *names, **expected):
    case(key, element, line, lambda plan, gone: plan.remove(*names) if gone else plan, False, True, **expected)


def given(key, element, line, name, attribute, inside, outside, **expected):
    case(key, element, line, lambda plan, value: plan.set(name, **{attribute: value}), inside, outside, **expected)


def with_board(key, element, line, change, name, kind, road, inside, outside, **expected):
    def put_up(plan, at):
        return change(plan).post(name, "notices", kind, road, at)

    case(key, element, line, put_up, inside, outside, **expected)


# Distants
removed("distant-needed", "B.S1", DOUBLE, "B.D1", rule="IRSEM 7.1.13(a)")
removed("distant-needed", "BC.G2", DOUBLE, "BC.GD2", rule="IRISET S-1 18.4")
removed("distant-needed", "B.IB1", IB, "B.IBD1")
moved("distant-distance", "B.D1", DOUBLE, "B.D1", 11220, 11221, metres=(999, 1000), rule="IRSEM 7.1.13(a)")
moved("distant-distance", "B.D2", DOUBLE, "B.D2", 14780, 14779, metres=(999, 1000))
moved("distant-distance", "B.D1", TWO, "B.D1", 10220, 10221, metres=(1999, 2000), rule="IRSEM 7.1.13(b)")
moved("distant-distance", "B.ID1", TWO, "B.ID1", 11220, 11221, metres=(999, 1000), rule="IRSEM 7.1.13(b)")
moved("distant-distance", "BC.GD1", DOUBLE, "BC.GD1", 16320, 16321)
moved("distant-distance", "AB.G2", COMBINED, "AB.G2", 5780, 5779)
removed("second-distant", "B.S1", TWO, "B.D1", severity="error")
removed("second-distant", "B.S1", TWO, "B.ID1", severity="error")
given("second-distant", "B.S1", DOUBLE, "", "speed_kmh", 107, 108, severity="advice")
given("second-distant", "B.S1", DOUBLE, "B", "standard", "II", "III", severity="error")
given("caution-aspect", "B.S1", DOUBLE, "B.S1", "aspects", 3, 2)
moved("home-to-starter", "B.S1", DOUBLE, "B.S3", 13220, 13219, metres=(999, 1000))

# Homes and limit boards
moved("home-outside-connections", "B.S1", DOUBLE, "B.S1", 12419, 12421)
moved("block-overlap", "B.S1", DOUBLE, "B.S1", 12240, 12241, metres=(179, 180), rule="IRSEM 7.1.14(a)")
moved("block-overlap", "B.S2", SINGLE, "B.S9", 13640, 13641, metres=(179, 180))
moved("block-overlap", "B.S1", AUTO, "B.S1", 11740, 11741, metres=(119, 120))
moved("room-to-shunt", "B.S1", SINGLE, "B.S1", 12180, 12181, metres=(299, 300))
case("home-on-a-fall", "B.S1", DOUBLE, lambda p, n: p.slope(11220, 12220, n), 260, 259, metres=(200, 300))
case("home-on-a-fall", "B.S1", DOUBLE, lambda p, at: p.slope(at, 12220, 200), 11221, 11220)
moved("routing-signal", "B.S14", JUNCTION, "B.S14", 14200, 15200)
moved("junction-overlap", "B.S12", JUNCTION, "B.S12", 14360, 14359, metres=(299, 300))
removed("shunting-limit-board", "B.S1", SINGLE, "B.S10", severity="advice")
removed("block-section-limit-board", "B.S2", JUNCTION, "B.BSLB2")
moved("limit-board-distance", "B.BSLB2", JUNCTION, "B.BSLB2", 14100, 14101, metres=(179, 180), rule="IRSEM 7.3.6(b)")
moved("limit-board-distance", "X.SLB", OLDER, "X.SLB", 2800, 2799, metres=(399, 400), rule="IRSEM 7.3.5")
moved("limit-board-outside-points", "B.BSLB2", JUNCTION, "B.BSLB2", 14060, 14059)
given("limit-board-kind", "B.BSLB2", JUNCTION, "B.BSLB2", "kind", "block-section-limit", "shunting-limit")

# Starters and overlaps
moved("starter-protects-adjacent-line", "B.S3", DOUBLE, "B.S3", 13400, 13401)
moved("starter-protects-adjacent-line", "B.S3", DOUBLE, "B.S3", 13400, 13490)
moved("starter-protects-adjacent-line", "B.S6", DOUBLE, "B.S6", 12601, 12599)
moved("starter-at-the-far-end", "B.S3", DOUBLE, "B.S3", 12500, 12499)
moved("starter-at-the-far-end", "B.S6", DOUBLE, "B.S6", 13499, 13501)
moved("advanced-starter-outside-connections", "B.S7", DOUBLE, "B.S7", 13581, 13579)
moved("advanced-starter-distance", "B.S8", DOUBLE, "B.S4", 12460, 12459, metres=(119, 120))
moved("advanced-starter-distance", "B.S9", SINGLE, "B.S9", 13640, 13639, metres=(119, 120))
moved("advanced-starter-distance", "X.S7", OLDER, "X.S7", 4180, 4179, metres=(179, 180))
case(
    "signal-overlap",
    "B.S3",
    SINGLE,
    lambda p, to: p.set("B.103AT", to=to).move("B.S3", 13400),
    13520,
    13519,
    metres=(119, 120),
)
given("signal-overlap", "X.S3", OLDER, "X.MT", "to", 4080, 4079, metres=(179, 180))
case("signal-overlap", "X.S5", OLDER, lambda p, end: p.set("X.MT", to=4010).set("loop", ends=end), "sand-hump", "trap")
given("ib-overlap", "B.IB1", IB, "B.IB1T", "to", 19700, 19699, metres=(399, 400))
moved("ib-halves-the-section", "B.IB1", IB, "B.IB1", 17474, 17473)
moved("automatic-spacing", "AB.A3", AUTO, "AB.A3", 6660, 6659, metres=(999, 1000))
given("four-aspects", "AB.A3", AUTO, "", "speed_kmh", 107, 108, severity="advice")
given("four-aspects", "AB.A3", AUTO, "", "speed_kmh", 100, 111, severity="error")

# Posts
for name, line, due in [("B.D1", DOUBLE, "P"), ("B.C1", DOUBLE, "C"), ("BC.G1", DOUBLE, "G"), ("B.IB1", IB, "IB")]:
    given("markers", name, line, name, "markers", [due], [])
given("markers", "BC.G9", AUTO, "BC.G9", "markers", ["G", "A"], ["G"], rule="IRSEM 7.1.14(h)")
given("markers", "B.S7", DOUBLE, "B.S7", "markers", [], ["G"])
case("markers", "B.S1", DOUBLE, lambda p, on: p.set("B.S1", side="right", markers=on), ["arrow"], [])
given("side-of-line", "B.S1", DOUBLE, "B.S1", "side", "above", "right")
given("route-indicator", "B.S1", DOUBLE, "B.S1", "route_indicator", True, False, severity="error")
given("route-indicator", "B.S5", DOUBLE, "B.S5", "route_indicator", False, True, severity="advice")
for name, line, least in [("B.D1", TWO, 400), ("B.ID1", TWO, 200), ("B.S1", TWO, 200)]:
    given("visibility", name, line, name, "sighting_m", least, least - 1, metres=(least - 1, least))
for name, least in [("X.O", 800), ("X.S1", 400), ("X.S3", 400), ("X.S5", 200), ("Y.W", 400)]:
    given("visibility", name, OLDER, name, "sighting_m", least, least - 1, rule="IRISET S-1 10.6(a)")
case("visibility", "X.O", OLDER, lambda p, kmh: p.set("X.O", sighting_m=1199).set("", speed_kmh=kmh), 99, 100)
moved("calling-on-post", "B.C1", DOUBLE, "B.C1", 12220, 13660)
given("calling-on-track", "B.C1", DOUBLE, "B.1AT", "from_", 12155, 12156, metres=(64, 65), severity="error")
given("calling-on-track", "B.C1", DOUBLE, "B.1AT", "from_", 12155, 12154, severity="advice")
moved("shunt-signal-post", "B.SH3", JUNCTION, "B.SH3", 13380, 12080)

# Warning and indication boards
removed("goods-warning-board", "B.S1", DOUBLE, "B.WS1")
moved("goods-warning-board", "B.WS1", DOUBLE, "B.WS1", 10820, 10821, metres=(1399, 1400))
moved("goods-warning-board", "BC.WG2", DOUBLE, "BC.WG2", 19080, 19079)
moved("close-signals", "B.S7", DOUBLE, "BC.G1", 15060, 15059, metres=(1399, 1400))
given("board-beside-its-line", "B.WS1", DOUBLE, "B.WS1", "road", "up", "down")
for onward, kind, rule in [("token", "token", "IRSEM 7.3.3"), ("direction-of-traffic", "automatic", "IRSEM 7.3.4")]:

    def change(plan, onward=onward):
        return plan.set("BC", instrument=onward)

    where = ("B.N", f"{kind}-territory", "main", 12150, 12149)
    with_board("change-of-block-working", "B.S1", "single-tokenless", change, *where, rule=rule)
with_board(
    "change-of-block-working",
    "B.S1",
    AUTO,
    lambda p: p.set("BC", instrument="block-panel"),
    *("B.N", "absolute-territory", "up", 11690, 11691),
)
with_board(
    "gates-ahead-board",
    "BC.G1",
    DOUBLE,
    lambda p: p.add("BC", "gates", "LC2", at=17520, roads=["up"]),
    *("BC.N", "gates-ahead", "up", 17290, 17289),
)
with_board(
    "gates-ahead-board",
    "B.IB1",
    IB,
    lambda p: p.add("BC", "gates", "LC2", at=19500, roads=["up"]),
    *("BC.N", "gates-ahead", "up", 19270, 19269),
)
with_board(
    "speed-restriction-board",
    "B.D1",
    DOUBLE,
    lambda p: p.set("B", run_through_kmh=50),
    *("B.N", "speed-restriction", "up", 11190, 11189),
)

# Gates
removed("gate-signal-needed", "BC.LC41", DOUBLE, "BC.G1")
moved("gate-signal-distance", "BC.G1", DOUBLE, "BC.G1", 17320, 17321, metres=(179, 180))
moved("gate-signal-distance", "B.S1", "automatic-gates", "B.LC21", 11840, 11839, metres=(179, 180))
case("gate-signal-distance", "X.O", OLDER, lambda p, at: p.add("X", "gates", "LC", at=at, roads=["main"]), 2800, 2799)
given("gate-interlocking", "BD.LC5", JUNCTION, "BD.LC5", "class_", "B2", "B1")
given("gate-interlocking", "BC.LC12", AUTO, "BC.LC12", "interlocked", True, False, rule="IRISET S-1 18.8")
case("gate-warning-bell", "BC.LC41", DOUBLE, lambda p, c: p.remove("BC.G1AT").set("BC.LC41", class_=c), "A", "special")


def gate_at(plan, at, **keys):
    return plan.add("B", "gates", "LC", at=at, roads=[plan.content["roads"][0]["id"]], **keys)


case(
    "gate-near-its-cabin",
    "B.LC",
    DOUBLE,
    lambda p, at: gate_at(p, at).add("B", "cabins", "E", name="East", at=13500),
    13650,
    13651,
)
case("gate-in-the-yard", "B.LC", DOUBLE, lambda p, at: gate_at(p.move("B.S3", 13350), at), 13470, 13469)
case("gate-in-the-yard", "B.LC", DOUBLE, gate_at, 12660, 12661, severity="advice")
case(
    "gate-in-the-yard", "B.LC", DOUBLE, lambda p, at: gate_at(p, at, interlocked=False), 13490, 13470, severity="error"
)
case("gate-clear-of-shunting", "B.LC", DOUBLE, gate_at, 13661, 13659)
case("gate-clear-of-shunting", "B.LC", DOUBLE, lambda p, at: gate_at(p.remove("B.S7"), at), 13830, 13829)
case("gate-clear-of-a-waiting-train", "B.LC", DOUBLE, gate_at, 11520, 11521, metres=(699, 700))


# Isolation and gradients
def untrapped(plan, road="B-up-loop", at=12500):
    return plan.set(road, from_=at, begins=None).set("B.101BT" if road == "B-up-loop" else "B.106BT", from_=at)


case("isolation-for-speed", "B.101", DOUBLE, lambda p, kmh: untrapped(p).set("B", run_through_kmh=kmh), 50, 51)
case(
    "isolation-of-passenger-lines",
    "B.106",
    JUNCTION,
    lambda p, use: untrapped(p, "B-up-loop-2").set("B-up-loop-2", use=use),
    "passenger",
    "goods",
    severity="error",
)
case(
    "isolation-of-passenger-lines",
    "B.106",
    JUNCTION,
    lambda p, use: untrapped(p, "B-up-loop-2").set("B-up-loop", use="goods").set("B-up-loop-2", use=use),
    "goods",
    "siding",
    severity="advice",
)


def main_line_ending_in(plan, ending):
    plan.remove("X.S7", "X.MT").set("main", to=4050, ends=ending).set("loop", to=20000, ends="boundary", direction="up")
    return plan.set("", stations=[plan.place("X")], sections=[])


case("trap-in-through-line", "X", OLDER, main_line_ending_in, "buffer-stop", "sand-hump")
case("sand-hump-length", "X.102", OLDER, lambda p, to: p.remove("X.LT").set("loop", to=to), 3933, 3932, metres=(12, 13))
case("yard-gradient", "B", DOUBLE, lambda p, n: p.slope(12000, 14000, n), 400, 399, severity="advice")
case("yard-gradient", "B", DOUBLE, lambda p, n: p.slope(12000, 14000, n), 400, 259, severity="error")
case("yard-gradient", "B", DOUBLE, lambda p, n: p.slope(12000, 14000, n), 400, 260, severity="advice")
case("catch-siding-needed", "B", SINGLE, lambda p, n: p.slope(9000, 12000, n), 80, 79)
case("catch-siding-needed", "B", SINGLE, lambda p, to: p.slope(9000, to, 50), 11180, 11181)
case("slip-siding-needed", "B", SINGLE, lambda p, n: p.slope(14000, 17000, n), 100, 99)
for key, start, at, right, wrong in [("catch", 9000, 12380, "catch", "slip"), ("slip", 14000, 13560, "slip", "catch")]:

    def with_siding(plan, kind, start=start, at=at):
        return plan.slope(start, start + 3000, 50).spur("B", "points", at, 60, siding=kind)

    case(f"{key}-siding-needed", "B", SINGLE, with_siding, right, wrong)
case(
    "catch-siding-protection",
    "B.S1",
    SINGLE,
    lambda p, at: p.remove("B.S10").spur("B", "points", at, 60, siding="catch"),
    12360,
    12359,
)


def outlying(plan):
    return plan.spur("AB", "sidings", 8000, 300, name="Quarry", release="token")


with_board("siding-marker", "AB.SP", SINGLE, outlying, "AB.N", "siding-marker", "main", 7970, 7969)
case("siding-marker", "AB.SP", SINGLE, lambda p, kmh: outlying(p).set("", speed_kmh=kmh), 50, 51)
with_board("siding-speed-indicator", "AB.N", SINGLE, outlying, "AB.N", "speed-restriction", "main", 7970, 7971)

# Standards and equipment
for standard, kmh in [("I", 50), ("II", 110), ("III", 140), ("IV", 160)]:
    case(
        "standard-for-speed",
        "B",
        TWO,
        lambda p, v, s=standard: p.set("B", standard=s).set("", speed_kmh=v),
        kmh,
        kmh + 1,
    )
given("block-working-for-standard", "AB", SINGLE, "", "speed_kmh", 50, 51, severity="advice")
given("block-working-for-standard", "AB", DOUBLE, "", "speed_kmh", 110, 111, severity="error")
given("train-detection", "B", DOUBLE, "B.UMT", "to", 13360, 13359)
case("train-detection", "B", DOUBLE, lambda p, s: p.remove("B.ULT").set("B", standard=s), "I", "II")
given("signals-for-standard", "X", OLDER, "X", "standard", "II", "III", severity="error")
given("uniform-signalling", "AB", DOUBLE, "B", "signalling", "colour-light", "upper-quadrant")
removed("home-needed", "B", DOUBLE, "B.S1", "B.C1")
removed("starter-needed", "B", DOUBLE, "B.S3")
removed("starter-needed", "B", SINGLE, "B.S8")
case("starter-needed", "X", OLDER, lambda p, c: p.remove("X.S3").set("X", class_=c), "B", "A")
given("class-and-signals", "B", DOUBLE, "B", "class_", "B", "A")
given("block-hut-yard", "X", OLDER, "X", "class_", "B", "C")

# Two aspects
given("signals-of-the-system", "Y.W", OLDER, "Y.W", "kind", "warner", "distant")
removed("outer-needed", "X.S1", OLDER, "X.O")
removed("warner-needed", "Y.S1", OLDER, "Y.W")
case("warner-needed", "X.O", OLDER, lambda p, kmh: p.remove("X.W").set("", speed_kmh=kmh), 50, 51)
given("warner-needed", "B.S1", DOUBLE, "", "signalling", "upper-quadrant", "modified-lower-quadrant")
moved("warner-post", "X.W", OLDER, "X.W", 2400, 2980)
moved("warner-distance", "Y.W", OLDER, "Y.W", 10800, 10801, metres=(1199, 1200))
moved("block-overlap", "X.O", OLDER, "X.O", 2700, 2701, metres=(399, 400))
moved("room-to-shunt", "X.O", OLDER, "X.S1", 2980, 2979, metres=(579, 580))
moved("starter-distance", "X.S5", OLDER, "X.S5", 3380, 3379, metres=(399, 400))
moved("passenger-warning-board", "X.PW", OLDER, "X.PW", 1400, 1401, metres=(999, 1000))
with_board(
    "unwarned-signal-board",
    "Y.N",
    OLDER,
    lambda p: p.move("X.W", 1200).remove("Y.W"),
    *("Y.N", "unwarned-signal", "main", 10600, 10601),
)


@pytest.mark.parametrize(("key", "element", "line", "change", "inside", "outside", "expected"), CASES)
def test_the_limit(key, element, line, change, inside, outside, expected):
    def found(value):
        return [each for each in change(Drawing(line), value).findings() if (each.key, each.element) == (key, element)]

    assert found(inside) == []
    finding = found(outside)[0]
    actual = {"rule": finding.rule, "metres": (finding.found_m, finding.needed_m), "severity": finding.severity}
    assert {name: actual[name] for name in expected if expected[name]} == {n: v for n, v in expected.items() if v}
    assert "{" not in str(finding.message)


def test_every_check_has_a_case():
    assert {each.key for each in CHECKS} == {each.values[0] for each in CASES}
