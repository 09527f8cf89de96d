"""A plan judged against the signal manual: see docs/audit.md."""

from collections.abc import Iterator

from signalling.audit import checks  # noqa: F401 - the checks register themselves
from signalling.audit.findings import Finding, Severity, Spot
from signalling.audit.plan import Plan
from signalling.audit.registry import CHECKS
from signalling.plan.checks import Fault
from signalling.plan.graph_builder import build_graph
from signalling.plan.line import Line
from signalling.plan.reader import UnworkableLine, read_line
from signalling.plan.schema import ConnectionEntry, LineFile, Place
from signalling.rulebook import RuleBook
from signalling.text import _

__all__ = ["UNWORKABLE", "Finding", "Severity", "Spot", "audit", "audit_layout", "audit_source", "audit_unworkable"]

UNWORKABLE = "unworkable"


def audit(line: Line, figures: RuleBook | None = None) -> list[Finding]:
    """Errors first, then along the line."""
    return _findings(Plan(line.file, line.graph, figures or line.rules))


def audit_layout(file: LineFile, figures: RuleBook | None = None) -> list[Finding]:
    """For a file with no fault in its layout. It asks nothing about whether the signalling can be worked."""
    rules = figures or RuleBook()
    return _findings(Plan(file, build_graph(file, rules), rules))


def audit_source(source: bytes | str, figures: RuleBook | None = None) -> list[Finding]:
    """Also judges a plan whose signalling cannot be worked. Raises ``FileProblems`` if its track cannot be laid."""
    rules = figures or RuleBook()
    try:
        return audit(read_line(source, rules))
    except UnworkableLine as unworkable:
        return audit_unworkable(unworkable, rules)


def audit_unworkable(unworkable: UnworkableLine, figures: RuleBook | None = None) -> list[Finding]:
    """What stopped the reader is added to the errors."""
    found = [*audit_layout(unworkable.file, figures), *_unworkable(unworkable.file, unworkable.faults)]
    return sorted(found, key=lambda finding: finding.severity is Severity.ADVICE)


def _findings(plan: Plan) -> list[Finding]:
    found = {
        (finding.key, finding.element, str(finding.message)): finding for each in CHECKS for finding in each.run(plan)
    }
    return sorted(found.values(), key=lambda finding: (finding.severity is Severity.ADVICE, finding.place.at_m))


def _unworkable(file: LineFile, faults: list[Fault]) -> Iterator[Finding]:
    places = dict(file.places())
    offices = {station.id: station.at for station in file.stations}
    for at, text in faults:
        place = places.get(at[:2], file.stations[0])
        element, spot = place.id, Spot(None, offices[getattr(place, "start", place.id)])
        if len(at) > 3 and at[:2] in places:
            entry = getattr(place, str(at[2]))[at[3]]
            element = f"{place.id}.{entry.id}"
            where = entry.start if isinstance(entry, ConnectionEntry) else entry
            spot = Spot(where.road, where.at) if isinstance(where, Place) else spot
        message = _("{element}: {message}", element=element, message=text)
        yield Finding(UNWORKABLE, "Line file", Severity.ERROR, element, message, spot)
