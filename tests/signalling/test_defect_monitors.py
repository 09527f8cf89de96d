"""Each of the Station Master's duties with defective gear: done, and nearly done."""

import pytest

HOME, STARTER, DISTANT = "B.up.home", "B.up.main-starter", "B.up.inner-distant"
CLAMP = ("B.sm clamp B.101", "wait 600")
ACCEPT = ("A.sm ask-line-clear AB.up.block", "B.sm give-line-clear AB.up.block")
NO_CALLING_ON = ("notice B.up.calling-on 60", "B.sm disconnection B.up.calling-on sign")
BLANK_HOME = (f"fail {HOME} blank", *NO_CALLING_ON)
STUCK_HOME = (f"fail {HOME} stuck-off",)
WARN, COVER = f"B.sm forewarn {HOME} main", f"B.sm cover {HOME}"
AT_A = "train T1 at A.up.main-starter rear=20"
LEAVE_A = ("wait 300", "A.sm route A.up.advanced-starter", "A.sm route A.up.main-starter", "wait 90")
LINE_CLEAR = (*ACCEPT, "A.sm take-line-clear AB.up.block")
STUCK_DISTANT = (f"fail {DISTANT} stuck-off", f"B.sm cover {DISTANT}", "wait 1200")
OVERRAN = (f"train T1 at {STARTER} past=15", f"overran T1 {STARTER}", "B.sm clamp B.102", "B.sm clamp B.103")
ON_MAIN = (f"train T2 at {STARTER} rear=20 kind=demu", "wait 90")
COMING = ("train T1 at B.up.distant rear=300 speed=60", "wait 120")
PILOT = (f"B.sm hand-signal {HOME} proceed", "wait 600")
BEHIND_ANOTHER = (*ON_MAIN, f"train T1 at {HOME} rear=20", *CLAMP)
RECONNECTED = ("B.sm disconnection B.101 sign", "wait 300")
TEST, SIGN = ("B.sm test B.101", "wait 600"), "B.sm reconnection B.101 sign"


def case(citation, *commands, line="double-distant"):
    """A command in a list is the one whose absence breaks the rule. A pair in a list is the right and the wrong."""
    right = [each[0] if isinstance(each, list) else each for each in commands]
    wrong = [each for step in commands for each in (step[1:] if isinstance(step, list) else [step])]
    return pytest.param(citation, line, right, wrong, id=citation)


AUTOMATIC_LSS = ("B.sm put-back B.up.advanced-starter", "fail B.up.advanced-starter blank")
AT_THE_LAST = "train T1 at B.up.advanced-starter rear=20"
CASES = [
    case("GR 3.69(1)", *BLANK_HOME, [WARN], *ACCEPT),
    case("GR 3.69(1)", *BLANK_HOME, [f"post-telephone {HOME}"], *ACCEPT),
    case("GR 3.69(3)(a)", *BLANK_HOME, [WARN, WARN.replace("main", "loop")], *ACCEPT),
    case("SR 3.68.6", *STUCK_HOME, COVER, *CLAMP, [WARN], *ACCEPT),
    case("SR 3.68.7", *STUCK_HOME, [COVER], *CLAMP, WARN, *ACCEPT),
    case("SR 3.69.4", *STUCK_HOME, COVER, WARN, [CLAMP[0], f"{CLAMP[0]} pointsman"], CLAMP[1], *ACCEPT),
    case("SR 3.69.1", f"fail {HOME} stuck-on", AT_A, WARN, *LINE_CLEAR, [f"A.sm issue T/369(1) T1 {HOME}"], *LEAVE_A),
    case(
        "SR 3.69.5",
        *(*STUCK_HOME, COVER, *CLAMP, AT_A, WARN, "A.sm suspend-block AB", *ACCEPT),
        ["A.sm issue T/C 1425 T1 A.up.advanced-starter"],
        *("wait 300", "A.sm route A.up.main-starter", "wait 120", "finish"),
    ),
    case("GR 3.71(1)", *STUCK_DISTANT, [f"B.sm forewarn {DISTANT}"], *ACCEPT),
    case("GR 3.71(1)", STUCK_DISTANT[0], [STUCK_DISTANT[1]], f"B.sm forewarn {DISTANT}", *ACCEPT),
    case(
        "GR 3.71(1)",
        *(*STUCK_DISTANT, AT_A, f"B.sm forewarn {DISTANT}", *LINE_CLEAR),
        [f"A.sm issue T/409 T1 {DISTANT}"],
        *LEAVE_A,
    ),
    case(
        "GR 3.71(1)",
        *STUCK_DISTANT,
        f"train T1 at {DISTANT} rear=400 speed=20",
        ["wait 200"],
        f"B.sm hand-signal {DISTANT} proceed",
        "wait 5",
    ),
    case("SR 3.70.3", f"fail {STARTER} stuck-off", [f"B.sm route {HOME} loop", f"B.sm route {HOME} main"], "wait 9"),
    case(
        "GR 3.70(1)",
        *(f"train T1 at {STARTER} rear=20", f"fail {STARTER} blank", f"B.sm issue T/369(3b) T1 {STARTER}"),
        [f"B.sm hand-signal {STARTER} proceed"],
        *("wait 240", "finish"),
    ),
    case(
        "SR 3.70.2",
        *(*OVERRAN, "wait 600", f"B.sm issue T/369(3b) T1 {STARTER}", f"B.sm hand-signal {STARTER} proceed"),
        ["B.sm restart T1"],
        *("wait 300", "finish"),
    ),
    case(
        "SR 3.69.7",
        *(f"train T1 at {HOME} past=15", f"overran T1 {HOME}", *CLAMP, "B.sm restart T1"),
        [f"B.sm issue T/369(3b) T1 {HOME}"],
        *(*PILOT, "finish"),
    ),
    case(
        "GR 3.38(1)(c)",
        *("fail B.up.main occupied", "B.sm record B.up.main", ["B.sm inspect B.up.main"], "wait 300"),
        *(f"train T1 at {HOME} rear=20", "B.sm route B.up.calling-on main", "wait 70"),
    ),
    case("GR 3.38(2)", *ON_MAIN, ["B.sm points B.101 reverse"], *COMING),
    case("GR 3.38(2)", *ON_MAIN, ["train T3 at B.up.loop-starter rear=20"], *COMING),
    case("GR 5.09(2)", *BEHIND_ANOTHER, [f"B.sm issue {form} T1 {HOME}" for form in ("T/509", "T/369(3b)")]),
    case("GR 5.09(2)", *BEHIND_ANOTHER, f"B.sm issue T/509 T1 {HOME}", [PILOT[0]], PILOT[1], "finish"),
    case(
        "GR 3.70(2)",
        *(f"train T1 at {STARTER} rear=20", "line-clear BC.up.block", "fail B.up.advanced-starter blank"),
        [f"B.sm issue {form} T1 B.up.advanced-starter" for form in ("T/369(3b)", "T/C 1425")],
        line="single-token",
    ),
    case(
        "SR 3.69.2",
        *(f"fail {HOME} stuck-on", *CLAMP, AT_A, WARN, *LINE_CLEAR, f"A.sm issue T/369(1) T1 {HOME}", *LEAVE_A),
        *([PILOT[0]], "wait 900", "finish"),
    ),
    case(
        "GR 5.09(4)",
        *(*ON_MAIN, f"train T1 at {HOME} rear=20", *CLAMP, ["B.sm flag-obstruction B.up.main"]),
        *(f"B.sm issue T/509 T1 {HOME}", *PILOT),
    ),
    case(
        "GR 3.36(2)",
        *(f"B.sm route {HOME} main", f"train T1 at {HOME} rear=2400 speed=60"),
        ["fail B.up.overlap occupied"],
        f"B.sm put-back {HOME}",
    ),
    case("GR 3.36(2)", *COMING, "notice B.101 5", ["wait 1", f"B.sm route {HOME} main"], "wait 1", RECONNECTED[0]),
    case(
        "GR 3.36(2)(aa)",
        *(f"train T1 at {STARTER} rear=20 halts=B", f"B.sm route {STARTER}", f"B.sm put-back {STARTER}"),
        *("B.sm put-back-memo T1", ["wait 300", "wait 100"], f"B.sm release {STARTER}"),
    ),
    case("SR 3.51.6", "notice B.101 5", *RECONNECTED, [TEST[0]], TEST[1], SIGN),
    case("SR 3.51.6", ["notice B.101 5", "notice B.101 5 crossed"], *RECONNECTED, *TEST, SIGN),
    case(
        "GR 3.76",
        *("fail B.101 no-detection", "B.sm record B.101", "notice B.101 5", *RECONNECTED, *TEST, SIGN),
        *(["B.sm rectified B.101"], "finish"),
    ),
    case(
        "GR 3.70",
        *(*AUTOMATIC_LSS, AT_THE_LAST, ["B.sm issue T/409 T1 B.up.advanced-starter"]),
        *("B.sm issue T/369(3b) T1 B.up.advanced-starter", "wait 600"),
        line="automatic-4",
    ),
    case(
        "SR 9.12.2(A)",
        *(*AUTOMATIC_LSS, AT_THE_LAST, "controller prolonged BC", "B.sm suspend-block BC"),
        *("B.sm ask-line-clear BC.up.block T1", "C.sm give-line-clear BC.up.block"),
        [f"B.sm issue {form} T1 B.up.advanced-starter" for form in ("T/D 912", "T/A 912")],
        line="automatic-4",
    ),
]


@pytest.mark.parametrize(("citation", "line", "right", "wrong"), CASES)
def test_one_step_makes_the_difference(play, citation, line, right, wrong):
    play(f"line {line}", *right)
    assert citation not in play.breaches
    play(f"line {line}", *wrong)
    assert citation in play.breaches


def test_a_loco_pilot_is_not_blamed_for_an_obstruction_that_the_paper_does_not_mention(yard):
    yard(*BEHIND_ANOTHER, f"B.sm issue T/369(3b) T1 {HOME}", "wait 600")
    assert "GR 5.09(2)" in yard.breaches
    assert "GR 3.80(1)" not in yard.breaches


def test_points_signed_for_with_their_wires_crossed_send_a_train_into_the_loop(yard):
    yard("train T2 at B.up.loop-starter rear=20 kind=box", "B.sm points B.101 normal", "wait 10")
    yard("notice B.101 5 crossed", *RECONNECTED, SIGN, "wait 10", f"B.sm route {HOME} main")
    assert (yard.show("B.101").position, yard.show(HOME).aspect) == ("normal", "yellow")
    yard("train T1 at B.up.distant rear=300 speed=100", "wait 600")
    assert yard.show("T1").next_signal == "B.up.loop-starter"


def test_gear_that_is_disconnected_for_maintenance_is_no_failure_to_report(yard):
    yard("notice B.101 60", RECONNECTED[0], "wait 60", "finish")
    assert (yard.show("B.101").position, yard.breaches) == ("none", [])


@pytest.mark.parametrize("signal", [HOME, STARTER, DISTANT, "B.up.advanced-starter"])
def test_automatic_staff_work_trains_past_a_signal_stuck_at_off(yard, signal):
    yard("auto A.sm", "auto B.sm", "auto C.sm", f"fail {signal} stuck-off", "wait 1200")
    yard(AT_A, "train T2 at A.up.loop-starter rear=20", "wait 14400", "finish")
    assert (yard.show("T1").gone, yard.show("T2").gone, yard.breaches, yard.incidents) == (True, True, [], [])


@pytest.mark.parametrize(
    ("scenario", "commands"),
    [
        (
            "starter-fails-at-on",
            (
                *(f"route {STARTER}", "clamp B.103", "clamp B.102", f"hand-signal {STARTER} stop"),
                *("ask-line-clear BC.up.block T1", "wait 900", "take-line-clear BC.up.block"),
                *("route B.up.advanced-starter", f"hand-signal {STARTER} proceed", f"record {STARTER}"),
                *(f"issue T/369(3b) T1 {STARTER}", f"report {STARTER} controller", f"report {STARTER} maintainer"),
            ),
        ),
        (
            "wrong-after-reconnection",
            ("clamp B.101", "wait 600", f"issue T/369(3b) T1 {HOME}", f"hand-signal {HOME} proceed"),
        ),
    ],
)
def test_another_lawful_way_scores_full_marks(play, scenario, commands):
    play(f"scenario {scenario}", *(each if each.startswith("wait") else f"B.sm {each}" for each in commands))
    assert play("wait 900", "finish", "show result").score == 100
