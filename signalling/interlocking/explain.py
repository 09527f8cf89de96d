"""Why a relay is down: the false terms of its equation."""

from signalling.errors import Reason
from signalling.interlocking.logic import Contact, Logic, Parallel, Series, Term
from signalling.interlocking.scan import RelayRoom


def why_not(relays: RelayRoom, logic: Logic) -> list[Reason]:
    """Every reason why ``logic`` does not hold, each said once."""
    return list({str(reason.text): reason for reason in _reasons(relays, logic, frozenset())}.values())


def _reasons(relays: RelayRoom, logic: Logic, inside: frozenset[str]) -> list[Reason]:
    if relays.holds(logic):
        return []
    match logic:
        case Term(_condition, reason):
            return [reason]
        case Series(parts):
            return [reason for part in parts for reason in _reasons(relays, part, inside)]
        case Parallel(parts):
            # Of the branches that can be explained, the one nearest to being made.
            return min(filter(None, (_reasons(relays, part, inside) for part in parts)), key=len, default=[])
        case Contact(relay, True) if relay in relays.program.circuits.equations and relay not in inside:
            return _reasons(relays, relays.program.circuits.equations[relay], inside | {relay})
    return []
