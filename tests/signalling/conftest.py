import pytest

from tests.signalling.playing import Play


@pytest.fixture
def play():
    play = Play()
    yield play
    play.check_last_reply()
