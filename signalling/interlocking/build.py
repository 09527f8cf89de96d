"""A line's control table as equations, in the order in which they are scanned."""

from functools import lru_cache

from signalling.block.intermediate import add_resetting
from signalling.block.kinds import instrument_of
from signalling.ids import StationId
from signalling.interlocking import levers
from signalling.interlocking.aspects import add_aspects
from signalling.interlocking.clearing import add_clearing
from signalling.interlocking.holding import add_approach, add_holding, add_section_release, add_signal_buttons
from signalling.interlocking.lineside import add_gate, add_lineside_selection, add_markers
from signalling.interlocking.logic import Circuits, Logic
from signalling.interlocking.points import add_points
from signalling.interlocking.relays import (
    ACKNR,
    DECR,
    GECR,
    HECR,
    HHECR,
    HR,
    NWKR,
    RECR,
    RWKR,
    SHPR,
    SMKR,
    TPR,
    UECR,
    XJR,
    XR,
    XYR,
)
from signalling.interlocking.scan import Program
from signalling.interlocking.setting import add_king_knob, add_selection, lever_lock
from signalling.interlocking.sidings import add_outlying_points
from signalling.interlocking.warners import add_warner_control
from signalling.plan.line import Line
from signalling.plan.schema import IndicatorKind
from signalling.rulebook import figures


@lru_cache(maxsize=32)
def program_for(line: Line) -> Program:
    return Program(circuits_for(line))


def circuits_for(line: Line) -> Circuits:
    circuits = Circuits()
    signals = line.graph.signals.values()
    _add_inputs(circuits, line)
    _add_block_working(circuits, line)
    frames = [*line.frames.values(), *line.slides.values()]
    for frame in frames:
        levers.add_slots(circuits, line, frame)
    _add_routes(circuits, line)
    for gate in line.graph.gates.values():
        add_gate(circuits, line, gate)
    for signal in signals:
        if not signal.permissive:
            add_clearing(circuits, line, signal.id)
        if signal.has_lit_marker:
            add_markers(circuits, line, signal)
    locks: dict[str, Logic] = {
        name: add_warner_control(circuits, line, each) for name, each in line.worked_warners.items()
    }
    locks |= {name: lever_lock(line, route) for name, route in line.routes.items() if route.station in line.slides}
    for frame in frames:
        levers.add_locking(circuits, line, frame, locks)
    # From the farthest signal back, so that a change of aspect travels to the rear in one scan.
    for signal in sorted(signals, key=lambda signal: -signal.reach_m):
        add_aspects(circuits, line, signal)
    _add_alarms(circuits, line)
    return circuits


def _add_block_working(circuits: Circuits, line: Line) -> None:
    for section in line.sections.values():
        instrument_of(line, section).add_circuits(circuits)
    for block in line.blocks.values():
        add_resetting(circuits, line, block)


def _add_routes(circuits: Circuits, line: Line) -> None:
    worked = [signal for signal in line.graph.signals.values() if not signal.permissive and not signal.lineside]
    for signal in sorted(worked, key=lambda signal: signal.reach_m):
        add_signal_buttons(circuits, line, signal.id)
        if signal.under is None:
            add_approach(circuits, line, signal)
        if signal.semi_automatic:
            add_king_knob(circuits, line, signal.id)
    for route in line.routes.values():
        (add_lineside_selection if route.lineside else add_selection)(circuits, line, route)
    for points in line.graph.points.values():
        (add_outlying_points if points.outlying else add_points)(circuits, line, points)
    for route in (route for route in line.routes.values() if not route.lineside):
        add_holding(circuits, line, route)


def _add_alarms(circuits: Circuits, line: Line) -> None:
    for signal in (signal for signal in line.graph.signals.values() if signal.station in line.stations):
        blank = ~GECR(signal.id) & HR(signal.id) if signal.under and signal.subsidiary else ~GECR(signal.id)
        _add_alarm(circuits, signal.station, signal.id, blank, line.rules.ms(figures.BLANK_ALARM_S))
    for points in (points for points in line.graph.points.values() if not points.outlying):
        undetected = ~NWKR(points.id) & ~RWKR(points.id)
        _add_alarm(circuits, points.station, points.id, undetected, line.rules.ms(figures.POINTS_ALARM_S))


def _add_inputs(circuits: Circuits, line: Line) -> None:
    for station in line.stations:
        circuits.input(SMKR(station), up=True)
        circuits.button(ACKNR(station))
    for track, owner in line.graph.tracks.items():
        circuits.input(TPR(track), up=True)
        if owner in line.stations:
            add_section_release(circuits, line, track)
    for indicator in line.graph.indicators.values():
        if indicator.kind is IndicatorKind.SHUNTING_PERMITTED:
            circuits.input(SHPR(indicator.id))
    for signal in line.graph.signals:
        for lamp in (RECR, HECR, HHECR, DECR, UECR):
            circuits.input(lamp(signal))
        circuits.define(GECR(signal), RECR(signal) | HECR(signal) | DECR(signal))


def _add_alarm(circuits: Circuits, station: StationId, element: str, failed: Logic, delay_ms: int) -> None:
    circuits.timer(XJR(element), failed, delay_ms)
    circuits.define(XYR(element), XJR(element) & (ACKNR(station) | XYR(element)))
    circuits.define(XR(element), XJR(element) & ~XYR(element))
