"""IRSEM 7.1.18."""


def test_it_clears_a_minute_after_the_train_has_stopped_and_the_home_stays_red(yard, end):
    yard(f"fail {end}.main occupied", f"train T1 at {end}.home rear=20", f"{end[0]}.sm route {end}.calling-on main")
    assert yard.until(f"{end}.calling-on", aspect="yellow") == 60
    assert yard.aspects(f"{end}.home", f"{end}.inner-distant") == ["red", "yellow"]
    assert yard.show(end[0]).counters == {"calling-on": 1}


def test_it_stays_dark_with_no_train_on_its_track_circuit(yard):
    yard("train T1 at B.up.home rear=100", "take T1.lp", "B.sm route B.up.calling-on main", "wait 600")
    assert yard.show("B.up.calling-on").aspect == "dark"


def test_it_proves_the_points_of_the_route(yard):
    yard("fail B.up.facing-points no-detection", "train T1 at B.up.home rear=20", "B.sm route B.up.calling-on main")
    assert yard("wait 600", "show B.up.calling-on").aspect == "dark"


def test_it_needs_no_overlap(yard):
    yard("B.sm route B.up.loop-starter", "train T1 at B.up.home rear=20", "B.sm route B.up.calling-on main")
    assert yard("wait 60", "show B.up.calling-on").aspect == "yellow"


def test_it_cannot_be_worked_together_with_the_home(yard):
    home, calling_on = "B.sm route B.up.home main", "B.sm route B.up.calling-on main"
    assert yard(home, calling_on).refused_under("IRSEM 7.1.18")
    assert yard("B.sm put-back B.up.home", calling_on, home).refused_under("IRSEM 7.1.18")


def test_it_goes_back_behind_the_train_even_when_the_first_track_has_failed(yard):
    yard("fail B.1T occupied", "train T1 at B.up.home rear=20", "B.sm route B.up.calling-on main", "wait 600")
    assert yard.show("T1").berthed_on == "B.up.main"
    assert yard.show("B.up.calling-on").aspect == "dark"
    assert yard.breaches == yard.incidents == []


def test_a_train_called_on_to_an_occupied_line_stops_short_even_in_fog(yard):
    yard("weather fog", "train T1 at B.up.main-starter rear=20", "train T2 at B.up.home rear=20")
    yard("B.sm route B.up.calling-on main", "wait 600")
    assert (yard.show("T2").speed, yard.show("T2").next_signal) == (0, "B.up.main-starter")
    assert yard.breaches == yard.incidents == []
