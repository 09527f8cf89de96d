"""``lineclear calc``, against sums worked by hand."""

import json

import pytest

from lineclear.cli import main


@pytest.fixture
def calc(capsys):
    def run(words):
        assert main(["calc", *words.split(), "--json"]) == 0
        return json.loads(capsys.readouterr().out)

    return run


def test_a_train_stops_sooner_on_a_rise_and_later_on_a_fall(calc):
    rising, level, falling = (
        calc(f"braking --train mail --speed 100 {slope}")["metres"] for slope in ("--rising 100", "", "--falling 100")
    )
    assert rising < level < falling


@pytest.mark.parametrize(
    ("words", "formula", "trains"),
    [
        ("--running 24 --operation 6", "scott", 19.2),
        ("--running 10 --running-back 24 --operation 6", "scott", 19.2),
        ("--running 14 --operation 4 --double", "scott", 64),
        ("--running 15 --scott-percent 70", "scott", 25.2),
        ("--running 15 --passenger-trains 8 --passenger-running 10", "goods_paths", 15),
        ("--running 15 --passenger-trains 8 --passenger-running 10 --double", "goods_paths", 33),
        ("--running 15 --passenger-trains 200", "goods_paths", 0),
        ("--running 14 --running-back 16 --operation 4 --waiting 4", "steinbeck", 24),
        ("--running 14 --double", "steinbeck", None),
    ],
)
def test_capacity(calc, words, formula, trains):
    assert calc(f"capacity {words}")[formula] == trains


def test_part_of_a_path_is_no_train_and_a_whole_one_is_not_lost_to_rounding(capsys):
    main(["calc", "capacity", "--running", "14", "--running-back", "16", "--operation", "4", "--waiting", "4"])
    assert [line.split(": ")[1][:2] for line in capsys.readouterr().out.splitlines()] == ["28", "18", "24"]


@pytest.mark.parametrize(
    ("words", "name", "remark"),
    [
        ("--trains 1 --motors 50001", "Special", "overbridge"),
        ("--trains 1 --motors 50000", "A", "share this figure"),
        ("--trains 30 --motors 1001", "A", "must be interlocked"),
        ("--trains 40 --motors 1000", "C", "more than 1000 road vehicles"),
        ("--trains 1 --motors 25001", "B1", "must be interlocked"),
        ("--trains 30 --motors 500 --carts 100 --rickshaws 200", "B2", "does not call for"),
        ("--trains 30 --motors 750", "C", "more than 750 road vehicles"),
        ("--trains 1 --motors 6001", "C", "more than 6000 TVU"),
        ("--trains 1 --motors 6000 --poor-view", "C", "view is poor"),
        ("--trains 90 --carts 900 --cattle", "D", "cattle"),
    ],
)
def test_gate_class(calc, words, name, remark):
    found = calc(f"gate {words}")
    assert found["class"] == name
    assert remark in " ".join(found["remarks"])


def test_a_census_is_averaged_day_by_day(calc):
    found = calc("gate --trains 10 30 --motors 100 300 --rickshaws 20")
    assert (found["tvu"], found["road_vehicles"]) == ((10 * 110 + 30 * 310) / 2, 220)
    assert "manned" not in " ".join(found["remarks"])


def test_a_day_on_a_single_line_gives_the_times_for_the_formulae(calc):
    first, second = calc("day single-token --every 240")["sections"]
    assert (first["section"], second["section"]) == ("AB", "BC")
    assert all(4 <= trains <= 9 for trains in first["trains"].values())
    # Nine kilometres, at no more than a goods train's 100 km/h.
    slowest = max(first["slowest_min"].values())
    assert 5.4 < slowest < 20
    assert first["scott"] == pytest.approx(1440 / (slowest + 5) * 0.8 / 2, abs=0.01)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("braking --train 1 --speed 60 --rising 2", "--rising should be 10 or more"),
        ("capacity --running 0", "--running should be from 1 to 600"),
        ("capacity --running 9 --scott-percent nan", "--scott-percent"),
        ("day single-token --every 1", "--every should be from 20"),
        ("day nowhere", "no line called nowhere"),
        ("gate --trains -1", "--trains"),
        ("gate --trains 1 2 3 --motors 1 2", "one for every day"),
        ("gate --trains 1 2 3 4 5 6 7 8", "up to 7 days"),
    ],
)
def test_figures_that_cannot_be_worked_are_refused(capsys, words, cause):
    assert main(["calc", *words.split()]) == 2
    assert cause in capsys.readouterr().err
