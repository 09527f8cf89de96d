import re
from html import unescape

import pytest

from training.calculators import days


@pytest.fixture
def page(client_for, trainee):
    def get(address):
        response = client_for(trainee).get(address if address.startswith("/") else f"/calculators/{address}")
        assert response.status_code == 200
        return unescape(response.content.decode())

    return get


@pytest.mark.parametrize(
    ("address", "shown", "charted"),
    [
        ("braking/", "It stops in", True),
        ("braking/?train=boxn&speed=0&slope=level&one_in=", "It stops in 0 m", True),
        ("braking/?train=boxn&speed=120&slope=rising&one_in=100", "75 km/h at most", True),
        ("braking/?train=emu&speed=60&slope=falling&one_in=15", "It runs away", True),
        ("braking/?train=boxn&speed=60&slope=falling&one_in=10", "cannot stop that train", False),
        ("braking/?train=boxn&speed=60&slope=falling", "Say how steep", False),
        ("braking/?train=boxn&speed=nan&slope=level", "Enter a number", False),
        ("capacity/?tracks=single&running=24&operation=6", "= 19.2", True),
        ("capacity/?tracks=double&running=600&passenger_trains=500", "cannot all run", True),
        ("capacity/?tracks=single&running=", "required", False),
        ("gate/?trains3=30&motors3=500&carts3=100&rickshaws3=200", "<h2>Class B2", True),
        ("gate/?trains1=0", "<h2>Class C", True),
        ("gate/?trains1=30&motors2=5", "number of trains on this day", False),
        ("gate/?trains1=", "at least one day", False),
        ("capacity/day/?line=nowhere&every=60", "Choose a line", False),
    ],
)
def test_a_page_gives_its_result_and_chart_or_says_what_is_wrong(page, address, shown, charted):
    text = page(address)
    assert shown in text
    assert ('role="img"' in text) == charted


def test_a_day_is_charted_a_slice_at_a_time_and_its_times_fill_the_formulae(page, monkeypatch):
    address = "capacity/day/?line=double-distant&every=240"
    monkeypatch.setattr(days, "SLICE_S", 0)
    assert "data-unfinished" in page(address)
    monkeypatch.setattr(days, "SLICE_S", 600)
    text = page(address)
    assert "data-unfinished" not in text
    assert text.count('role="img"') == 4
    scott, link = re.search(r'formula">(\d+)</td>\s*<td><a href="([^"#]+)', text).groups()
    assert f"<b>{scott}</b>" in page(link)
