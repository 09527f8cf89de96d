"""Emergency braking against RDSO's table (IRISET S-1 chapter 9)."""

import pytest

from signalling.field.braking_trial import braking_distance_m
from signalling.field.stock import RDSO_ROWS, STOCK

FALLS = (250, 200, 150, 100)
MISPRINT = None  # printed as 1045 m, less than on the easier gradient beside it

# Train, then km/h, then metres on each fall.
TABLE = {
    1: {
        65: (709, 742, 777, 867),
        75: (907, 935, 983, 1105),
        80: (1016, 1048, 1104, 1243),
        95: (1376, MISPRINT, 1486, 1666),
    },
    2: {
        65: (588, 597, 634, 680),
        75: (748, 761, 793, 870),
        80: (829, 845, 881, 967),
        95: (1109, 1133, 1182, 1286),
    },
    3: {
        65: (731, 753, 790, 888),
        75: (935, 952, 1016, 1134),
        80: (1034, 1068, 1127, 1263),
        95: (1403, 1438, 1521, 1715),
    },
    4: {
        65: (1005, 1053, 1155, 1397),
        75: (1334, 1405, 1539, 1882),
        80: (1513, 1596, 1743, 2154),
        95: (2154, 2260, 2482, 3094),
    },
    5: {
        75: (578, 593, 610, 662),
        85: (764, 782, 816, 875),
        95: (985, 1001, 1045, 1139),
        105: (1227, 1251, 1308, 1430),
    },
    6: {
        75: (475, 480, 498, 528),
        85: (634, 658, 674, 719),
        95: (833, 843, 877, 941),
        105: (1049, 1067, 1107, 1199),
    },
    7: {
        75: (479, 481, 497, 527),
        85: (642, 656, 672, 729),
        95: (832, 842, 877, 951),
        105: (1050, 1074, 1118, 1199),
    },
}


def test_every_sound_cell_is_met_within_three_per_cent():
    printed = {
        (row, speed, one_in): metres
        for row, speeds in TABLE.items()
        for speed, distances in speeds.items()
        for one_in, metres in zip(FALLS, distances, strict=True)
        if metres is not MISPRINT
    }
    ours = {(row, speed, n): braking_distance_m(RDSO_ROWS[row], speed, 1 / n) for row, speed, n in printed}
    assert len(printed) == 111
    assert ours == pytest.approx(printed, rel=0.03)


@pytest.mark.parametrize("stock", STOCK.values(), ids=STOCK)
def test_between_and_beyond_the_cells_distance_grows_with_speed_and_with_the_fall(stock):
    by_speed = [braking_distance_m(stock, speed, 0) for speed in range(0, 131, 3)]
    by_fall = [braking_distance_m(stock, 70, per_mille / 1000) for per_mille in range(-10, 13)]
    assert by_speed == sorted(set(by_speed))
    assert by_fall == sorted(set(by_fall))


@pytest.mark.parametrize("row", TABLE)
def test_a_train_on_the_line_stops_where_the_calculator_says(yard, row):
    """The Up line falls at 1 in 500 from 16,000 m to 19,000 m."""
    yard(f"train T1 at C.up.distant rear=3200 speed=75 kind={RDSO_ROWS[row].name}", "take T1.lp", "T1.lp drive 0")
    run_m = yard("wait 300", "show T1").chainage - 16020
    assert run_m == pytest.approx(braking_distance_m(RDSO_ROWS[row], 75, 1 / 500), abs=1)
