"""What is on a post, which side it stands, and how far off it is seen."""

from collections.abc import Iterator

from signalling.audit.findings import Severity
from signalling.audit.plan import Plan
from signalling.audit.registry import Flaw, Stretch, check
from signalling.audit.warning import warner_of
from signalling.plan.graph import Signal
from signalling.plan.paths import Path, TooManyPathsError, paths_from
from signalling.plan.schema import Ending, SignalKind
from signalling.rulebook import Figure, planning
from signalling.text import _

_MARKER_RULES = {
    "P": "IRSEM 7.1.13",
    "C": "IRSEM 7.1.18(c)",
    "G": "IRSEM 7.1.14(f)",
    "IB": "IRSEM 7.1.14(g)",
    "A": "IRSEM 7.1.14(h)",
    "AG": "IRISET S-1 7.12",
    "arrow": "IRSEM 7.1.5(c)",
}


def markers_due(plan: Plan, signal: Signal) -> set[str]:
    lights = not signal.semaphore
    due = {
        "P": lights and signal.permissive and not signal.under and signal.kind is not SignalKind.REPEATING,
        "C": lights and signal.kind is SignalKind.CALLING_ON,
        "G": signal.kind is SignalKind.GATE,
        "IB": signal.kind is SignalKind.INTERMEDIATE_BLOCK,
        "A": signal.kind is SignalKind.AUTOMATIC or signal.has_lit_marker,
        "arrow": plan.entries[signal.id].side == "right",
    }
    return {marker for marker, needed in due.items() if needed}


@check("IRSEM 7.1.13")
def markers(plan: Plan) -> Iterator[Flaw]:
    missing = _("{signal} needs the marker '{marker}'.")
    misleading = _("{signal} must not have the marker '{marker}'.")
    for signal in plan.graph.signals.values():
        if (listed := plan.entries[signal.id].markers) is not None:
            due = markers_due(plan, signal)
            gated = signal.semi_automatic and any(edge.ends[signal.direction].gate for edge in plan.beyond(signal))
            allowed = due | {"arrow"} | ({"AG"} if gated else set())
            for wrong, message in ((due.difference(listed), missing), (set(listed) - allowed, misleading)):
                for marker in sorted(wrong):
                    text = message.fill(signal=signal.id, marker=marker)
                    yield Flaw(signal.id, text, plan.spot(signal), rule=_MARKER_RULES[marker])


@check("IRSEM 7.1.5(b)", waivable=True)
def side_of_line(plan: Plan) -> Iterator[Flaw]:
    message = _("{signal} stands on the right. Only special instructions allow that.")
    for signal in plan.graph.signals.values():
        if plan.entries[signal.id].side == "right":
            yield Flaw(signal.id, message.fill(signal=signal.id), plan.spot(signal))


def _diverges(plan: Plan, signal: Signal) -> bool:
    def complete(path: Path) -> bool:
        return bool(path.end.signal and path.end.signal.stops_trains) or path.end.ending is Ending.BOUNDARY

    try:
        return len({path.end for path in paths_from(plan.graph, signal, complete)}) > 1
    except TooManyPathsError:
        return True


@check("IRSEM 7.1.17(a)", waivable=True)
def route_indicator(plan: Plan) -> Iterator[Flaw]:
    for signal in plan.graph.signals.values():
        fitted = plan.entries[signal.id].route_indicator
        if fitted is None or signal.semaphore or fitted == (signal.stops_trains and _diverges(plan, signal)):
            continue
        if fitted:
            message = _("{signal} leads to one line only, so it needs no route indicator.", signal=signal.id)
            yield Flaw(signal.id, message, plan.spot(signal), rule="IRISET S-1 6.5", severity=Severity.ADVICE)
        else:
            message = _("{signal} leads to more than one line, so it needs a route indicator.", signal=signal.id)
            yield Flaw(signal.id, message, plan.spot(signal))


def _least_view(plan: Plan, signal: Signal) -> Figure:
    if signal.signalling.two_aspect:
        if signal.kind is SignalKind.OUTER and not warner_of(plan, signal):
            fast = plan.file.speed_kmh >= plan.rules[planning.FAST_OUTER_KMH]
            return planning.FAST_OUTER_VISIBILITY_M if fast else planning.OUTER_VISIBILITY_M
        main_starter = signal.kind is SignalKind.STARTER and plan.road_of(signal) in plan.through_roads
        chief = main_starter or signal.kind in (SignalKind.WARNER, SignalKind.OUTER, SignalKind.HOME)
        return planning.TWO_ASPECT_VISIBILITY_M if chief else planning.OTHER_VISIBILITY_M
    if signal.kind is SignalKind.INNER_DISTANT:
        return planning.INNER_DISTANT_VISIBILITY_M
    return planning.DISTANT_VISIBILITY_M if signal.distant else planning.STOP_SIGNAL_VISIBILITY_M


@check("IRSEM 7.1.11", waivable=True)
def visibility(plan: Plan) -> Iterator[Flaw]:
    message = _("{element} is in view for {found} m. It needs {needed} m, or a speed restriction.")
    for signal in plan.graph.signals.values():
        sighting_m = plan.entries[signal.id].sighting_m
        if sighting_m is not None and not signal.subsidiary and not signal.under:
            least = _least_view(plan, signal)
            view = Stretch(plan.road_of(signal), signal.direction, signal.reach_m - sighting_m, signal.reach_m)
            yield from view.at_least(plan.rules[least], signal.id, message, least.citation)
