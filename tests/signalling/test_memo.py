import random

from signalling.interlocking import memo
from signalling.interlocking.memo import Memo


def reads_by_turns(values):
    return [values[number] for number in range(2, 8)] if values[1] else [values[8] and values[9]]


def test_a_memo_gives_what_the_function_would_whichever_relays_it_reads(monkeypatch):
    monkeypatch.setattr(memo, "MAX_STATES", 20)
    dice, remembered, values = random.Random(0), Memo(), [False] * 12
    for _ in range(2000):
        values[dice.randrange(12)] ^= True
        assert remembered.recall(values, reads_by_turns) == reads_by_turns(values)


def test_a_relay_that_was_never_read_causes_no_work():
    remembered, values = Memo(), [False] * 12
    first = remembered.recall(values, reads_by_turns)
    values[11] = True
    assert remembered.recall(values, reads_by_turns) is first
