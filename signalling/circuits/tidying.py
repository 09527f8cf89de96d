"""An equation as it would be wired: without the terms that are there only to word a refusal."""

from signalling.interlocking.logic import ALWAYS, NEVER, Contact, Logic, Parallel, Series, Term, all_of, any_of


def tidy(logic: Logic, made: frozenset[Logic] = frozenset()) -> Logic:
    """The same function of the relays. ``made`` are contacts in series with it, which need not be proved again."""
    match logic:
        case Term(condition):
            return tidy(condition, made)
        case Parallel(parts):
            branches = dict.fromkeys(_parts(any_of(tidy(part, made) for part in parts)))
            return ALWAYS if ALWAYS in branches else _bare(Parallel(tuple(branches)))
        case Series(parts):
            return _tidy_series([tidy(part, made) for part in parts], made)
    return ALWAYS if logic in made else NEVER if ~logic in made else logic


def _tidy_series(parts: list[Logic], made: frozenset[Logic]) -> Logic:
    flat = _parts(all_of(parts))
    made |= {part for part in flat if isinstance(part, Contact)}
    kept: list[Logic] = []
    for part in (part if isinstance(part, Contact) else tidy(part, made) for part in flat):
        if kept and (common := _either_way(kept[-1], part)):
            kept[-1] = common
        else:
            kept.append(part)
    once = dict.fromkeys(_parts(all_of(kept)))
    return NEVER if NEVER in once else _bare(Series(tuple(once)))


def _either_way(first: Logic, second: Logic) -> Logic | None:
    """``(a | b) & (a | ~b)`` is ``a``."""
    if not (isinstance(first, Parallel) and isinstance(second, Parallel)):
        return None
    common = [part for part in first.parts if part in second.parts]
    one, other = (any_of(part for part in each.parts if part not in common) for each in (first, second))
    return _bare(any_of(common)) if common and tidy(~one) == tidy(other) else None


def _parts(logic: Logic) -> tuple[Logic, ...]:
    return logic.parts if isinstance(logic, Series | Parallel) else (logic,)


def _bare(logic: Logic) -> Logic:
    parts = _parts(logic)
    return parts[0] if len(parts) == 1 else logic
