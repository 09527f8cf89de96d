"""Everything that a person, a script or automatic staff can do, as one line of text each."""

from signalling.commands import block, cab, failures, panel, stage
from signalling.commands.registry import VERBS, Reply, perform

__all__ = ["VERBS", "Reply", "block", "cab", "failures", "panel", "perform", "stage"]
