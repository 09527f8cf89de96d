"""Everything that a person, a script or automatic staff can do, as one line of text each."""

from signalling.commands import (  # noqa: F401 - importing a module registers its verbs
    arranging,
    bells,
    block,
    block_panel,
    books,
    cab,
    failures,
    gates,
    line_clear,
    panel,
    stage,
    telephone,
    yard,
)
from signalling.commands.registry import VERBS, Reply, perform

__all__ = ["VERBS", "Reply", "perform"]
