"""Papers and hand signals, as the Loco Pilot meets them."""

import pytest

from signalling.ids import Role
from signalling.posts.seen import view_for
from signalling.script import as_json


def papers(play):
    return as_json(view_for(play.simulation.world, Role("T1.lp"), with_help=False))["cab"]["papers"]


def offered(play, scenario):
    play(f"scenario {scenario} 0")
    play.until("T1", paper_to_answer=True)


def test_a_trainee_is_left_to_read_a_paper_and_a_refused_one_is_taken_away(play):
    offered(play, "wrong-authority-offered")
    play("wait 120")
    [paper] = papers(play)
    assert (paper["form"], paper["signed"]) == ("T/A 912", False)
    assert [action["command"] for action in paper["actions"]] == ["accept", "refuse"]
    play("T1.lp refuse")
    assert (papers(play), play.breaches.count("GR 3.81(1)")) == ([], 0)


def test_signing_for_the_wrong_authority_fails_the_run(play):
    offered(play, "wrong-authority-offered")
    play("T1.lp accept")
    assert "GR 3.81(1)" in play.breaches


def test_refusing_a_sound_paper_costs_only_the_time_that_another_takes(play):
    offered(play, "wrong-authority-offered")
    for answer in ("refuse", "refuse"):
        play(f"T1.lp {answer}")
        play.until("T1", paper_to_answer=True)
    play("T1.lp accept", "wait 90", "T1.lp drive 20")
    play.until("T1", next_stop_signal="AB.up.auto3")
    assert [paper["form"] for paper in papers(play)] == ["T/D 912"]
    assert play("finish", "show result").score == 100


@pytest.mark.parametrize(
    ("weather", "speed", "kept"), [("clear", 25, True), ("clear", 27, False), ("fog", 10, True), ("fog", 12, False)]
)
def test_the_first_train_on_td_912_goes_slowly(play, weather, speed, kept):
    offered(play, "wrong-authority-offered")
    play("T1.lp refuse", f"weather {weather}")
    play.until("T1", paper_to_answer=True)
    play("T1.lp accept", "wait 90", f"T1.lp drive {speed}", "wait 200")
    own = [each for each in play.show("findings").findings if each["role"] == "T1.lp" and not each["kept"]]
    assert [each["rule"] for each in own] == ([] if kept else ["SR 9.12.2(A)"])


def test_an_automatic_loco_pilot_runs_through_on_td_912_without_stopping_and_obeys_the_next_home(play):
    play("scenario wrong-authority-offered 0", "auto T1.lp")
    play.until("T1", next_signal="AB.up.auto1")
    assert play.until("T1", next_signal="B.up.home") == pytest.approx(6000 / 25 * 3.6, abs=5)
    play.until("T1", next_signal="B.up.main-starter")
    assert (play.show("T1").limit, play.incidents) == (110, [])


def stuck_starter(play, *commands):
    play(
        "line double-distant", "fail B.up.main-starter stuck-off", "B.sm hand-signal B.up.main-starter stop", "wait 600"
    )
    play("train T1 at B.up.main-starter rear=150 speed=15", *commands)


def test_an_automatic_loco_pilot_stops_for_a_stop_hand_signal_at_a_signal_that_is_off(play):
    stuck_starter(play, "wait 120")
    assert play.show("T1").standing_at == "B.up.main-starter"


@pytest.mark.parametrize(("commands", "broken"), [([], True), (["wait 33", "T1.lp brake 4"], False)])
def test_a_stop_hand_signal_is_not_ignored(play, commands, broken):
    stuck_starter(play, "take T1.lp", *commands, "wait 45")
    assert play.show("T1").next_signal == "B.up.advanced-starter"
    assert ("GR 3.78(1)" in play.breaches) is broken


@pytest.mark.parametrize(("speed", "broken"), [(20, False), (22, True)])
def test_a_caution_order_holds_from_its_signal_to_the_next(play, speed, broken):
    play("line automatic-4", "train T1 at A.up.advanced-starter rear=20", "take T1.lp")
    play("A.sm issue T/409 T1 A.up.advanced-starter speed=20", "wait 600", f"T1.lp drive {speed}")
    play.until("T1", next_signal="AB.up.auto2")
    assert ("GR 4.09" in play.breaches, play.show("T1").limit) == (broken, 110)


def test_an_automatic_loco_pilot_stops_where_a_caution_order_says_and_goes_on_a_hand_signal(play):
    play("line single-distant", "fail B.up.distant stuck-off", "train T1 at A.up.main-starter rear=20")
    play("A.sm issue T/409 T1 B.up.distant speed=stop", "wait 400", "line-clear AB.up.block")
    play("A.sm route A.up.advanced-starter", "A.sm route A.up.main-starter", "wait 900")
    assert (play.show("T1").speed, play.show("T1").next_signal) == (0, "B.up.distant")
    play("B.sm hand-signal B.up.distant proceed", "wait 1500")
    assert play.show("T1").standing_at == "B.up.home"


AT_THE_HOME = """{
  format: 1, name: own, bank: own, title: Own, summary: Own, briefing: Own, line: double-distant, role: T1.lp,
  stage: [fail B.up.home stuck-on, train T1 at B.up.home rear=20 number=57121],
  goals: [{text: Come in., when: T1 berthed_at=B}], solution: [wait 1]
}"""


@pytest.mark.parametrize(("number", "breached"), [("57121", False), ("57122", True)])
def test_an_authority_to_come_in_is_signed_only_if_it_names_the_train(play, tmp_path, number, breached):
    (path := tmp_path / "own.yaml").write_text(AT_THE_HOME)
    play(f"scenario {path}", "take B.sm", f"B.sm issue T/369(3b) T1 B.up.home number={number}")
    play.until("T1", paper_to_answer=True)
    play("T1.lp accept")
    assert ("GR 3.80(1)" in play.breaches) is breached
