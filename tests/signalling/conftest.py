import pytest

from tests.signalling.playing import Play


@pytest.fixture
def play():
    play = Play()
    yield play
    play.check_last_reply()


@pytest.fixture
def yard(play):
    """``play``, already on the double-distant line."""
    play("line double-distant")
    return play


@pytest.fixture(params=[f"{station}.{way}" for station in "ABC" for way in ("up", "down")])
def end(request):
    """Each direction at each station, as the start of a designation."""
    return request.param
