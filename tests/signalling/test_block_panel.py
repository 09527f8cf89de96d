"""The axle-counter block panel, and its interlocking with the signals (IRSEM 7.6.7)."""

import pytest

BLOCK = "BC.up.block"


def test_the_last_stop_signal_needs_line_clear(yard):
    assert yard("B.sm route B.up.advanced-starter").refused_under("IRSEM 7.6.7(a)")
    assert (
        yard(f"line-clear {BLOCK}", "B.sm route B.up.advanced-starter", "show B.up.advanced-starter").aspect == "green"
    )


def test_line_clear_one_way_frees_nothing_the_other_way(yard):
    assert yard("line-clear BC.down.block", "B.sm route B.up.advanced-starter").refused


@pytest.mark.parametrize(
    ("obstacle", "rule"),
    [
        ("train T1 at C.up.distant rear=1000", "GR 8.01"),
        ("train T1 at C.up.home past=600", "GR 8.01"),
        (f"line-clear {BLOCK}", "GR 8.01"),
        ("C.sm route C.up.home main", "IRSEM 7.6.7(b)"),
        ("fail C.up.home blank", "IRSEM 7.6.7(b)"),
        ("fail C.up.home stuck-off", "IRSEM 7.6.7(b)"),
        (f"C.sm lcb-key {BLOCK} out", "BWM"),
        ("B.sm key out", "IRSEM 7.7.2"),
    ],
)
def test_line_clear_is_refused(yard, obstacle, rule):
    assert yard(obstacle, f"line-clear {BLOCK}").refused_under(rule)


def test_a_train_clear_of_the_block_overlap_is_no_obstacle(yard):
    assert not yard("train T1 at C.up.home past=701", f"line-clear {BLOCK}").refused


def test_one_line_clear_passes_one_train_and_the_section_closes_itself(yard):
    yard("train T1 at B.up.advanced-starter rear=20", f"B.sm ask-line-clear {BLOCK} T1")
    yard(f"C.sm give-line-clear {BLOCK}", f"B.sm take-line-clear {BLOCK}", "B.sm route B.up.advanced-starter")
    yard.until(BLOCK, state="train-on-line", sender_buzzer=True, receiver_buzzer=True)
    assert yard.show("B.up.advanced-starter").aspect == "red"
    assert yard("B.sm route B.up.advanced-starter").refused

    yard(f"C.sm acknowledge {BLOCK}")
    assert (yard.show(BLOCK).sender_buzzer, yard.show(BLOCK).receiver_buzzer) == (True, False)
    yard("C.sm route C.up.home main", "wait 600")
    assert yard.show(BLOCK).state == "closed"
    assert yard("B.sm route B.up.advanced-starter").refused
    assert yard.breaches == []


def test_the_section_does_not_close_while_the_lcb_key_is_out(yard):
    yard("train T1 at C.up.home rear=20", f"C.sm lcb-key {BLOCK} out", "C.sm route C.up.home main", "wait 600")
    assert yard.show(BLOCK).state == "closing"
    assert yard(f"C.sm lcb-key {BLOCK} in", f"show {BLOCK}").state == "closed"


def test_cancelling_needs_both_ends_and_is_timed_and_counted(yard):
    cancel = f"C.sm cancel-line-clear {BLOCK}"
    assert yard(f"line-clear {BLOCK}", cancel).refused
    assert yard("B.sm route B.up.advanced-starter", f"B.sm cancel-co-op {BLOCK} hold", cancel).refused
    assert yard("B.sm put-back B.up.advanced-starter", cancel, "B.sm route B.up.advanced-starter").refused
    assert yard.until(BLOCK, state="closed") == 120
    assert yard.show("C").counters == {BLOCK: 1}


def test_an_axle_counter_that_fails_puts_the_last_stop_signal_back(yard):
    yard(f"line-clear {BLOCK}", "B.sm route B.up.advanced-starter", f"fail {BLOCK} occupied")
    assert yard.show("B.up.advanced-starter").aspect == "red"


def test_a_calling_on_signal_stuck_at_off_stops_line_clear(yard):
    assert yard("fail C.up.calling-on stuck-off", f"line-clear {BLOCK}").refused_under("IRSEM 7.6.7(b)")
