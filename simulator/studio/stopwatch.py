"""The limit on the work that one request may do for a scenario. It needs no Django."""

from time import thread_time

from signalling.files import FileProblems, Problem
from signalling.scenario.metering import Meter
from signalling.text import _

LIMIT_S = 10


def stopwatch() -> Meter:
    """It counts this thread's processor time, so a busy server refuses nothing that a quiet one would accept."""
    ends_at = thread_time() + LIMIT_S

    def look() -> None:
        if thread_time() > ends_at:
            text = _("Playing this takes more than {limit} seconds. Use fewer trains or a shorter time limit.")
            raise FileProblems([Problem(text.fill(limit=LIMIT_S))])

    return look
