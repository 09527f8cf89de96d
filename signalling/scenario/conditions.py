"""Reading ``SUBJECT FIELD=VALUE``."""

import re
from collections.abc import Container

from signalling.assessor.findings import Condition
from signalling.commands import arguments
from signalling.errors import NotUnderstood
from signalling.inspection import inspect
from signalling.text import _
from signalling.world import World

_LARGEST = 10**9


def read_condition(world: World, text: str, yet_to_come: Container[str] = ()) -> Condition:
    """``yet_to_come`` are the trains, in lower case, that cannot be checked because they are placed later."""
    match = re.fullmatch(r"(\S+) +([a-z_]+)(=|!=|<|>)(\S+)", text)
    if not match:
        raise NotUnderstood(_("A condition is written: {usage}", usage="SUBJECT FIELD=VALUE"))
    subject, field, test, values = match.groups()
    if subject.lower() not in yet_to_come:
        arguments.choice(field, inspect(world, subject))
    if test in "<>":
        arguments.number(values, most=_LARGEST)
    return Condition(subject, field, tuple(values.split("|")), test)
