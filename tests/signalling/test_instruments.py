"""Each instrument worked by hand at both ends, as the Block Working Manual sets the drill out."""

from dataclasses import dataclass

import pytest

from signalling.posts.instruments import face


@dataclass(frozen=True)
class Drill:
    """X sends to Y, over section S."""

    line: str
    section: str
    line_clear: tuple
    entering: tuple
    closing: tuple
    cancelling: tuple

    def __call__(self, *steps):
        x, y = self.section
        names = {"X": f"{x}.sm", "Y": f"{y}.sm", "S": self.section, "BLOCK": f"{self.section}.up.block"}
        return [" ".join(names.get(word, word) for word in step.split()) for step in steps]


ATTENTION = ("X bell S 1", "Y bell S 1")
ASKING = (*ATTENTION, "X ask-line-clear BLOCK T1", "Y give-line-clear BLOCK", "X repeat-number BLOCK")
ENTERING = (*ATTENTION, "X bell S 3", "Y bell S 3", "X tell-departure BLOCK")
ARRIVAL = ("Y check-tail BLOCK", "Y bell S 1", "X bell S 1", "Y tell-arrival BLOCK")
AGREEING = (*ATTENTION, "X ask BLOCK cancel", "Y agree BLOCK cancel")
HANDLES_OPEN = ("X bell S 2 hold", "Y instrument S handle coming", "Y bell S 2 hold", "X instrument S handle going")
HANDLES_CLOSE = ("Y bell S 4 hold", "X instrument S handle closed", "X bell S 4 hold", "Y instrument S handle closed")
HANDLES_CANCEL = ("X bell S 5 hold", "Y instrument S handle closed", "Y bell S 5 hold", "X instrument S handle closed")

LOCK_AND_BLOCK = Drill(
    "single-distant",
    "AB",
    line_clear=("X bell S 2", "Y bell S 2 hold", "Y instrument S handle line-clear"),
    entering=(*ATTENTION, "X bell S 3", "Y bell S 3 hold", "Y instrument S handle train-on-line"),
    closing=("Y bell S 4 hold", "Y instrument S handle closed", "X bell S 4"),
    cancelling=("X bell S 5", "Y bell S 5 hold", "Y instrument S handle closed"),
)
TOKEN = Drill(
    "single-token",
    "AB",
    line_clear=(*HANDLES_OPEN, "X tell-token BLOCK", "X hand-token S T1"),
    entering=ENTERING,
    closing=("Y insert-token S", *HANDLES_CLOSE),
    cancelling=("X collect-token S", "X insert-token S", *HANDLES_CANCEL),
)
HANDLE = Drill(
    "single-tokenless",
    "AB",
    line_clear=HANDLES_OPEN,
    entering=ENTERING,
    closing=HANDLES_CLOSE,
    cancelling=("X instrument S s1 reverse", "wait 120", "X instrument S s1 normal", *HANDLES_CANCEL),
)
BUTTONS = Drill(
    "single-tokenless",
    "BC",
    line_clear=("X bell S 2", "X instrument S train-going-to", "Y bell S 2"),
    entering=ENTERING,
    closing=("Y bell S 4", "Y instrument S line-closed", "X bell S 4"),
    cancelling=(
        *("X instrument S cancel", "wait 90", "X bell S 5"),
        *("X instrument S line-closed", "Y instrument S line-closed", "Y bell S 5"),
    ),
)
DRILLS = {"lock-and-block": LOCK_AND_BLOCK, "token": TOKEN, "handle": HANDLE, "push-button": BUTTONS}
every_instrument = pytest.mark.parametrize("drill", DRILLS.values(), ids=DRILLS)


def get_line_clear(play, drill):
    play(f"line {drill.line}", f"train T1 at {drill.section[0]}.up.main-starter rear=20")
    play(*drill(*ASKING, *drill.line_clear))


def send_the_train(play, drill):
    x = drill.section[0]
    play(f"{x}.sm route {x}.up.advanced-starter", f"{x}.sm route {x}.up.main-starter", "wait 120")


def receive_the_train(play, drill):
    y = drill.section[1]
    play(f"{y}.sm route {y}.up.home loop", "wait 900")


def state(play, drill):
    return play.show(f"{drill.section}.up.block").state


def face_at(play, section, station):
    world = play.simulation.world
    return face(world, world.line.sections[section], station)


def lamps_at(play, section, station):
    return {lamp["name"]: lamp["shows"] for lamp in face_at(play, section, station)["lamps"]}


@every_instrument
def test_a_train_is_signalled_through_with_no_breach(play, drill):
    get_line_clear(play, drill)
    assert state(play, drill) == "line-clear"
    send_the_train(play, drill)
    play(*drill(*drill.entering))
    assert state(play, drill) == "train-on-line"
    receive_the_train(play, drill)
    play(*drill(*ARRIVAL, *drill.closing), "finish")
    assert (state(play, drill), play.breaches, play.incidents) == ("closed", [], [])
    for station in drill.section:
        entries = face_at(play, drill.section, station)["register"].values()
        assert [(each["kind"], each["train"]) for each in entries if each["kind"] != "asked"] == [
            (kind, "T1") for kind in ("line-clear", "entered", "out")
        ]


@every_instrument
def test_one_line_clear_serves_one_train(play, drill):
    get_line_clear(play, drill)
    send_the_train(play, drill)
    x = drill.section[0]
    assert play(f"{x}.sm route {x}.up.advanced-starter").refused_under("IRSEM 7.6.7")


@every_instrument
def test_the_section_will_not_close_with_the_train_in_it(play, drill):
    get_line_clear(play, drill)
    send_the_train(play, drill)
    play.attempt(*drill(*drill.entering, "Y bell S 1", "X bell S 1", *drill.closing, *drill.cancelling))
    assert state(play, drill) == "train-on-line"
    assert "GR 14.10(2)" in play.breaches


@every_instrument
def test_line_clear_is_cancelled_by_the_drill(play, drill):
    get_line_clear(play, drill)
    play(*drill(*AGREEING, *drill.cancelling))
    assert (state(play, drill), play.breaches) == ("closed", [])


@pytest.mark.parametrize(("drill", "wait"), [(HANDLE, "wait 120"), (BUTTONS, "wait 90")])
def test_a_tokenless_cancellation_is_timed_and_counted(play, drill, wait):
    get_line_clear(play, drill)
    early = [f"wait {int(wait[5:]) - 1}" if step == wait else step for step in drill.cancelling]
    play.attempt(*drill(*AGREEING, *early))
    assert state(play, drill) == "cancelling"
    assert list(play.show(drill.section[0]).counters.values()) == [1]
    play("wait 1")
    assert lamps_at(play, drill.section, drill.section[0])["free"] == "green"


@every_instrument
@pytest.mark.parametrize("automatic_end", [0, 1])
def test_automatic_staff_cancel_with_a_person_or_for_a_train_that_is_gone(play, drill, automatic_end):
    get_line_clear(play, drill)
    play(*drill(*AGREEING) if automatic_end else ["remove T1"], *(f"auto {end}.sm" for end in drill.section))
    play.until(f"{drill.section}.up.block", state="closed", within_s=400)
    assert play.breaches == []


@every_instrument
def test_closing_without_a_look_at_the_tail_is_a_breach(play, drill):
    get_line_clear(play, drill)
    send_the_train(play, drill)
    play(*drill(*drill.entering))
    receive_the_train(play, drill)
    play(*drill(*ARRIVAL[1:], *drill.closing))
    assert play.breaches == ["GR 4.17"]


@every_instrument
def test_the_script_s_line_clear_closes_the_section_behind_the_last_train(play, drill):
    block, back = f"{drill.section}.up.block", f"{drill.section}.down.block"
    play(f"line {drill.line}", f"train T1 at {drill.section[0]}.up.main-starter rear=20", f"line-clear {block}")
    send_the_train(play, drill)
    before = play.show("state").digest
    assert play(f"line-clear {block}").refused_under("GR 8.01")
    assert play.show("state").digest == before
    receive_the_train(play, drill)
    play(f"line-clear {block if drill is LOCK_AND_BLOCK else back}")
    assert (play.breaches, play.incidents) == ([], [])


@every_instrument
def test_a_failed_instrument_gives_no_line_clear(play, drill):
    play(f"line {drill.line}", f"fail {drill.section} instrument")
    assert play(f"line-clear {drill.section}.up.block").refused_under("GR 14.13")


@pytest.mark.parametrize("drill", [TOKEN, HANDLE])
def test_a_handle_turns_only_on_the_other_station_s_long_beat(play, drill):
    play(f"line {drill.line}", "B.sm bell AB 2 hold")
    assert play("B.sm instrument AB handle coming").refused_under("SCR BWM")
    assert play("A.sm instrument AB handle going").refused_under("SCR BWM")
    play("B.sm let-go AB")
    assert play("A.sm instrument AB handle coming").refused_under("SCR BWM")


def test_the_dials_of_lock_and_block_follow_the_receiver_s_handle(play):
    get_line_clear(play, LOCK_AND_BLOCK)
    assert lamps_at(play, "AB", "A") == {"train-going-to": "line-clear", "train-coming-from": "closed"}
    assert lamps_at(play, "AB", "B") == {"train-going-to": "closed", "train-coming-from": "line-clear"}


def test_a_loco_pilot_will_not_enter_a_token_section_on_the_signal_alone(play):
    play("line single-token", "train T1 at A.up.main-starter rear=20", *TOKEN(*ASKING, *HANDLES_OPEN))
    send_the_train(play, TOKEN)
    assert play.show("T1").standing_at == "A.up.advanced-starter"
    play("take T1.lp", "T1.lp drive 10", "wait 60")
    assert play.breaches == ["GR 14.08"]


def test_the_shunt_key_keeps_the_section_closed(play):
    play("line single-tokenless", "B.sm instrument BC shunt-key out")
    assert play("line-clear BC.down.block").refused_under("1.2(l)")
    play("B.sm instrument BC shunt-key in", "line-clear BC.down.block")
    assert play("B.sm instrument BC shunt-key out").refused


def test_a_code_is_rung_after_call_attention_and_not_repeated_in_haste(play):
    play("line single-distant", "A.sm bell AB 1", "wait 20", "A.sm bell AB 1")
    assert (play.show("AB").bell, play.breaches) == ("1", [])
    play("wait 19", "A.sm bell AB 1", "A.sm bell AB 2")
    assert play.breaches == ["GR 14.06(4)", "SCR BWM Part C 3.2"]


def test_automatic_staff_acknowledge_only_what_they_understand(play):
    play("line single-distant", "auto B.sm", "A.sm bell AB 16", "wait 10", "A.sm bell AB 7", "wait 10")
    rings = face_at(play, "AB", "A")["bell"]["rings"].values()
    assert [(ring["beats"], ring["own"]) for ring in rings] == [("16", True), ("16", False), ("7", True)]


def test_obstruction_danger_holds_trains_until_it_is_removed(play):
    play("line single-distant", "auto A.sm", "B.sm bell AB 6", "wait 5", "train T1 at A.up.main-starter rear=20")
    play("wait 300")
    assert not play.show("AB.up.block").asked
    play("B.sm bell AB 1", "wait 5", "B.sm bell AB 4", "wait 10", "B.sm bell AB 1", "wait 20")
    assert play.show("AB.up.block").asked


@pytest.mark.parametrize(
    ("beats", "kind", "red"),
    [("2", "asked", False), ("6", "danger", True), ("6-3", "divided", True), ("16", "testing", True)],
)
def test_a_bell_code_is_entered_at_both_ends_once_it_is_acknowledged(play, beats, kind, red):
    play("line single-distant", "A.sm bell AB 1", "B.sm bell AB 1", f"A.sm bell AB {beats}")
    assert face_at(play, "AB", "A")["register"] == {}
    play(f"B.sm bell AB {beats}")
    for station in "AB":
        assert [(each["kind"], each["red"]) for each in face_at(play, "AB", station)["register"].values()] == [
            (kind, red)
        ]


def test_the_next_private_number_on_the_sheet_is_no_breach(play):
    play("line single-distant", "A.sm ask-line-clear AB.up.block", "B.sm give-line-clear AB.up.block")
    number = play.show("AB.up.block").private_number
    play("line single-distant", "A.sm ask-line-clear AB.up.block", f"B.sm give-line-clear AB.up.block {number}")
    assert play.breaches == []


def test_a_private_number_out_of_order_is_a_breach(play):
    play("line single-distant", "A.sm ask-line-clear AB.up.block", "B.sm give-line-clear AB.up.block 5")
    assert play.breaches == ["SCR BWM Part C 3.13"]


@pytest.mark.parametrize(("time", "breaches"), [("12:01", []), ("12:00", ["GR 14.07"])])
def test_a_register_kept_by_hand_counts_part_of_a_minute_as_a_whole_one(play, time, breaches):
    play("line single-distant", "registers by-hand", "wait 1", "line-clear AB.up.block")
    number = play.show("AB.up.block").private_number
    play("A.sm enter AB.up.block line-clear 11:00", "A.sm strike AB 1")
    play(*(f"{end}.sm enter AB.up.block line-clear {time} number={number}" for end in "AB"), "finish")
    assert play.breaches == breaches


def test_a_dead_block_telephone_is_replaced_by_the_control_telephone(play):
    play("line single-distant", "fail AB telephone")
    assert play("A.sm ask-line-clear AB.up.block").refused_under("8.6")
    play("A.sm call-by AB control", "A.sm ask-line-clear AB.up.block")
    assert play.show("AB.up.block").asked


def push_back(play, drill):
    x = drill.section[0]
    get_line_clear(play, drill)
    send_the_train(play, drill)
    play(*drill(*drill.entering), "take T1.lp", "T1.lp drive 0", "wait 120", "T1.lp reverse", "auto T1.lp")
    play(f"{x}.sm route {x}.down.home loop", "wait 900")
    assert play.show("T1").berthed_at == x


@pytest.mark.parametrize(
    ("drill", "closing"),
    [
        (TOKEN, ("X insert-token S", *(step.replace("5", "4") for step in HANDLES_CANCEL))),
        (HANDLE, ("X instrument S s2 reverse", *(step.replace("5", "4") for step in HANDLES_CANCEL))),
        (BUTTONS, ("X instrument S cancel", "X bell S 4", "X instrument S line-closed", "Y instrument S line-closed")),
    ],
)
def test_the_section_is_closed_behind_a_train_that_pushes_back(play, drill, closing):
    push_back(play, drill)
    play(*drill("X check-tail BLOCK", *ATTENTION, *closing))
    assert (state(play, drill), play.breaches, play.incidents) == ("closed", [], [])


@pytest.mark.parametrize("drill", [TOKEN, HANDLE, BUTTONS])
def test_automatic_staff_close_the_section_behind_a_train_that_pushes_back(play, drill):
    push_back(play, drill)
    play("remove T1", *(f"auto {end}.sm" for end in drill.section), "wait 300")
    assert (state(play, drill), play.show(drill.section).suspended, play.breaches) == ("closed", False, [])


def test_a_station_master_can_choose_to_write_the_register(play):
    play("line single-distant", "B.sm registers by-hand", "line-clear AB.up.block")
    assert (face_at(play, "AB", "B")["register_by_hand"], face_at(play, "AB", "B")["register"]) == (True, {})
