"""Everything that a person, a script or automatic staff can do, as one line of text each."""

from signalling.commands.registry import VERBS, Reply, perform
from signalling.discovery import import_modules_of

__all__ = ["VERBS", "Reply", "perform"]

import_modules_of(__name__)
