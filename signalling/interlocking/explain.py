"""Why a relay is down: the false terms of its equation."""

from signalling.errors import Reason
from signalling.interlocking.logic import Contact, Logic, Parallel, Series, Term
from signalling.interlocking.scan import RelayRoom


def why_not(relays: RelayRoom, logic: Logic) -> list[Reason]:
    """Every reason why ``logic`` does not hold, each said once."""
    return _once_each(_reasons(relays, logic, {}))


def _once_each(reasons: list[Reason]) -> list[Reason]:
    return list({str(reason.text): reason for reason in reasons}.values())


def _reasons(relays: RelayRoom, logic: Logic, explained: dict[str, list[Reason]]) -> list[Reason]:
    if relays.holds(logic):
        return []
    match logic:
        case Term(_condition, reason):
            return [reason]
        case Series(parts):
            return [reason for part in parts for reason in _reasons(relays, part, explained)]
        case Parallel(parts):
            # Of the branches that can be explained, the one nearest to being made.
            return min(filter(None, (_reasons(relays, part, explained) for part in parts)), key=len, default=[])
        case Contact(relay, True) if relay in relays.program.circuits.equations:
            # Each relay is explained once, and says nothing about itself meanwhile.
            if relay not in explained:
                explained[relay] = []
                explained[relay] = _once_each(_reasons(relays, relays.program.circuits.equations[relay], explained))
            return explained[relay]
    return []
