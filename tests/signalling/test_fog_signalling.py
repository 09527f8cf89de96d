"""SR 3.61, on a double line with single Distants.

T1> A ----------------- (D) ----- ** ---- (H) -- B
                              280, 270 m
"""

import pytest

from signalling.simulation import Simulation

HOME, OTHER_HOME = "B.up.home", "B.down.home"
FOGMAN = f"{HOME}.fogman"
ASK = "A.sm ask-line-clear AB.up.block"
GIVE = "B.sm give-line-clear AB.up.block"
BOTH_SENT = (f"B.sm send-fogman {HOME}", f"B.sm send-fogman {OTHER_HOME}")
ENTERED = (f"B.sm enter-detonators {HOME} issued 20", f"B.sm enter-detonators {OTHER_HOME} issued 20")
TRAIN = f"train T1 at {HOME} rear=1500 speed=50 kind=demu halts=B"


@pytest.fixture
def foggy(play):
    play("line combined-signals", "weather fog")
    return play


@pytest.fixture
def posted(foggy):
    foggy("B.sm look-out", *BOTH_SENT, *ENTERED, "wait 720")
    return foggy


def heard_at_b(play):
    return [str(message.text) for message in play.simulation.world.state.desks["B"].messages]


def test_fog_signalmen_take_time_to_walk_and_lay_two_each(foggy):
    foggy(*BOTH_SENT, "wait 600")
    assert foggy.show("fog").detonators == []
    foggy("wait 120")
    assert foggy.show("fog").detonators == [11940, 11950, 14050, 14060]
    assert "Detonators are down at 270, 280 m from the signal. I have 18 left." in heard_at_b(foggy)


def test_line_clear_after_the_word_of_the_fog_signalman_breaks_no_rule(posted):
    posted(ASK, GIVE, "finish")
    assert posted.breaches == []


def test_line_clear_just_before_his_word_is_a_breach(foggy):
    foggy("B.sm look-out", *BOTH_SENT, "wait 660", ASK, GIVE)
    assert foggy.show("fog").detonators
    assert foggy.breaches == ["SR 3.61.9(4)"]


@pytest.mark.parametrize(("seconds", "breaches"), [(1799, ["SR 3.61.9(4)"]), (1800, [])])
def test_with_no_word_line_clear_waits_half_an_hour(foggy, seconds, breaches):
    foggy("walkie-talkie B dead", "B.sm look-out", *BOTH_SENT, f"wait {seconds}", ASK, GIVE)
    assert foggy.breaches == breaches
    assert foggy(f"B.sm direct-fogman {HOME}").refused


def test_a_man_goes_each_way(foggy):
    foggy("B.sm look-out", BOTH_SENT[0], "wait 720", ASK, GIVE)
    assert foggy.breaches == ["SR 3.61.9(2)"]


@pytest.mark.parametrize(
    ("particulars", "breaches"),
    [
        ("take=19", ["SR 3.61.9(2)"]),
        ("at=269", ["GR 3.61(1)"]),
        ("at=600", ["GR 3.61(1)"]),
        ("apart=20", ["GR 3.61(1)"]),
        ("apart=0", ["GR 3.61(1)"]),
        ("take=20 at=280 apart=9", []),
    ],
)
def test_the_particulars_are_the_station_masters_to_get_right(foggy, particulars, breaches):
    foggy(f"B.sm send-fogman {HOME} {particulars}", "wait 1200")
    assert foggy.breaches == breaches


@pytest.mark.parametrize(
    ("commands", "breaches"),
    [
        (["weather mist"], ["SR 3.61.9(1)"]),
        (["weather mist", "B.sm look-out"], []),
        (["weather mist", "B.sm look-out", "C.sm ask-line-clear BC.down.block", "B.sm give-line-clear BC.down.block"],
         ["SR 3.61.9(1)"]),
        (["weather clear"], []),
        (["fog-devices notified"], []),
    ],
)  # fmt: skip
def test_the_test_object_is_looked_for_before_each_line_clear_in_thick_weather(foggy, commands, breaches):
    foggy(*commands, ASK, GIVE)
    assert foggy.breaches == breaches


@pytest.mark.parametrize("line", ["double-distant", "automatic-4"])
def test_some_stations_need_no_detonators(play, line):
    play(f"line {line}", "weather fog", "auto B.sm", "wait 60")
    assert play.show("fog").out == []
    assert play("take B.sm", "B.sm look-out").refused_under("SR 3.61.8")


@pytest.mark.parametrize(
    ("weather", "lines", "breaches"),
    [("fog", ["main", "loop"], ["SR 3.61.9(5)"]), ("fog", ["main"], []), ("clear", ["main", "loop"], [])],
)
def test_in_fog_a_line_must_be_free(play, weather, lines, breaches):
    play("line double-distant", f"weather {weather}", *(f"train {n} at B.up.{n}-starter rear=20" for n in lines))
    play(ASK, GIVE)
    assert play.breaches == breaches


@pytest.mark.parametrize(("line", "breaches"), [("main", ["SR 3.61.7(3)"]), ("loop", [])])
def test_in_fog_only_an_isolated_line_is_shunted_after_line_clear(play, line, breaches):
    play("line double-distant", "weather fog", f"train T2 at B.up.{line}-starter rear=200", ASK, GIVE)
    play("B.sm shunt T2 up 50", "wait 60")
    assert play.breaches == breaches


def test_detonators_explode_and_are_renewed_and_accounted_for(posted):
    posted(f"B.sm route {HOME} main", TRAIN)
    posted.until("fog", heard=["T1"])
    posted("wait 2")
    assert posted.show("fog").detonators == [14050, 14060]
    posted("wait 300")
    assert posted.show("fog").detonators == [11940, 11950, 14050, 14060]
    posted(f"B.sm recall-fogman {HOME}", "wait 800", f"B.sm enter-detonators {HOME} returned 18", "finish")
    assert heard_at_b(posted)[-1] == "I am back, with 18 detonators unused."
    office = posted.simulation.world.state.fog.offices["B"]
    assert (office.cases[0].count, office.turns[0].used) == (78, {"T1": 2})
    assert posted.breaches == []


@pytest.mark.parametrize("entry", ["issued 19", "returned 19"])
def test_a_wrong_entry_in_the_register_is_a_breach(posted, entry):
    posted(f"B.sm recall-fogman {HOME}", "wait 800", f"B.sm enter-detonators {HOME} returned 20")
    posted(f"B.sm enter-detonators {HOME} {entry}", "finish")
    assert posted.breaches == ["SR 3.61.9(13)"]


@pytest.mark.parametrize(
    ("lot", "breaches"),
    [("2019 40", ["SR 3.64.5(3)"]), ("2019 40 extended=3", []), ("2022 40", []), ("2025 40", ["SR 3.64.3(3)"])],
)
def test_the_oldest_detonators_that_are_in_date_are_issued(foggy, lot, breaches):
    foggy(f"stock B {lot}", f"B.sm send-fogman {HOME} lot={lot[:4]}")
    assert foggy.breaches == breaches


def test_time_expired_detonators_give_no_warning(foggy):
    foggy(
        "stock B 2016 40", f"B.sm send-fogman {HOME} lot=2016", "wait 720", f"B.sm route {HOME} main", TRAIN, "wait 300"
    )
    assert foggy.show("fog").heard == []
    assert "Failed to explode under the last train: 2." in heard_at_b(foggy)[-1]


def lay_by_hand(play, stand_at_m):
    play(f"take {FOGMAN}", BOTH_SENT[0], ENTERED[0], f"{FOGMAN} walk 270", "wait 640", f"{FOGMAN} lay")
    play(f"{FOGMAN} walk 280", "wait 10", f"{FOGMAN} lay", f"{FOGMAN} tell", f"{FOGMAN} walk {stand_at_m}", "wait 40")


@pytest.mark.parametrize(("stand_at_m", "breaches"), [(324, ["SR 3.61.9(6)"]), (325, [])])
def test_a_fog_signalman_stands_clear(foggy, stand_at_m, breaches):
    lay_by_hand(foggy, stand_at_m)
    foggy(f"B.sm route {HOME} main", TRAIN, "wait 200")
    assert foggy.breaches == breaches


@pytest.mark.parametrize(("then", "breaches"), [("take", ["SR 3.61.9(7)"]), ("auto", [])])
def test_a_fog_signalman_renews_after_each_train(foggy, then, breaches):
    lay_by_hand(foggy, 330)
    foggy(f"B.sm route {HOME} main", TRAIN, "wait 200", "remove T1", f"{then} {FOGMAN}", "wait 300")
    assert foggy.breaches == breaches


def test_a_fog_signalman_is_judged_on_where_he_lays_them_and_can_come_in(foggy):
    foggy(f"take {FOGMAN}", BOTH_SENT[0], f"{FOGMAN} walk 100")
    assert foggy(f"{FOGMAN} lay").refused
    foggy("wait 600", f"{FOGMAN} lay", f"{FOGMAN} tell", f"{FOGMAN} lift", f"{FOGMAN} come-in", "wait 600")
    assert foggy.breaches == ["GR 3.61(1)"]
    assert foggy.show("fog").back == [HOME]


@pytest.mark.parametrize(("shown", "breaches"), [("none", ["SR 3.61.9(7)"]), ("proceed", [])])
def test_on_a_single_line_a_departing_train_is_shown_proceed(play, shown, breaches):
    play("line single-tokenless", "weather fog", BOTH_SENT[0], ENTERED[0], "wait 900", f"take {FOGMAN}")
    play(f"{FOGMAN} hand-signal {shown}", "train T1 at B.down.advanced-starter past=10 speed=40", "wait 80")
    assert play.show("fog").heard == ["T1"]
    assert play.breaches == breaches


def test_the_line_clear_of_the_stage_asks_nothing_about_fog(play):
    play("line single-distant", "weather fog", "line-clear AB.up.block", "finish")
    assert play.breaches == []


@pytest.mark.parametrize("line", ["single-distant", "single-token"])
def test_automatic_staff_keep_trains_moving_in_fog_even_when_the_store_runs_out(play, line):
    play(f"line {line}", "weather fog", "stock B 2024 20", "stock B 2015 50")
    play(*(f"auto {role}" for role in list(play.simulation.world.state.worked_by_people)))
    play("train T1 at A.up.main-starter rear=20", "train T2 at C.down.main-starter rear=20", "wait 7200")
    assert play.show("T1").gone
    assert play.show("T2").gone
    play("weather clear", "wait 1200", "finish")
    assert (play.show("fog").out, play.show("fog").detonators, play.breaches) == ([], [], [])


def test_a_run_that_is_saved_with_men_out_goes_on_the_same(foggy):
    foggy(*BOTH_SENT, "wait 650", TRAIN)
    copy = Simulation.restore(foggy.simulation.world.line, foggy.simulation.save())
    copy.run_until(copy.now_ms + 400_000)
    foggy("wait 400")
    assert copy.save() == foggy.simulation.save()


def test_a_different_lawful_order_scores_full_marks(play):
    play("scenario fog-sets-in 0", *reversed(BOTH_SENT), "wait 720", "B.sm look-out", GIVE, "wait 120", *ENTERED)
    play(f"B.sm route {HOME} main", "wait 900", "finish")
    assert (play.show("result").score, play.show("result").passed) == (100, True)
