def test_points_take_five_seconds_and_show_no_position_meanwhile(yard):
    assert yard("B.sm points B.101 reverse", "wait 4.999", "show B.101").position == "none"
    assert yard("wait 0.001", "show B.101").position == "reverse"


def test_a_signal_waits_for_its_points(yard):
    yard("B.sm route B.up.home loop")
    assert yard.until("B.up.home", aspect="yellow") == 5


def test_points_can_be_called_back_while_they_move(yard):
    yard("B.sm points B.101 reverse", "wait 2", "B.sm points B.101 normal", "wait 10")
    assert yard.show("B.101").position == "normal"


def test_an_occupied_track_at_either_end_locks_a_crossover(yard):
    for track in ("B.103T", "B.104AT"):
        assert yard(f"fail {track} occupied", "B.sm points B.103 reverse").refused_under("IRSEM 7.6.4(a)")
        yard(f"repair {track}")
    assert not yard("B.sm points B.103 reverse").refused


def test_lost_detection_puts_the_signal_back_and_leaves_the_points_locked(yard):
    yard("B.sm route B.up.home main", "fail B.up.facing-points no-detection")
    assert yard.show("B.up.home").aspect == "red"
    assert yard("B.sm points B.up.facing-points reverse").refused
    assert yard.show("B.up.facing-points").position == "none"


def test_clamped_points_do_not_answer_the_panel(yard):
    yard("B.sm clamp B.101")
    yard.until("B.101", clamped=True)
    yard("B.sm route B.up.home loop", "wait 60")
    assert yard.show("B.up.home").aspect == "red"
    yard("B.sm unclamp B.101", "wait 600")
    assert yard.show("B.101").position == "reverse"
