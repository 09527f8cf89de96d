"""A line's control table as equations, in the order in which they are scanned."""

from functools import lru_cache

from signalling.block.panel import add_block_panel
from signalling.ids import StationId
from signalling.interlocking.aspects import add_aspects
from signalling.interlocking.clearing import add_clearing
from signalling.interlocking.holding import add_approach, add_holding, add_signal_buttons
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
    SMKR,
    TPR,
    UECR,
    XJR,
    XR,
    XYR,
)
from signalling.interlocking.scan import Program
from signalling.interlocking.setting import add_selection
from signalling.plan.line import Line
from signalling.plan.schema import SignalKind
from signalling.rulebook import figures


@lru_cache(maxsize=32)
def program_for(line: Line) -> Program:
    return Program(circuits_for(line))


def circuits_for(line: Line) -> Circuits:
    circuits = Circuits()
    signals = line.graph.signals.values()
    controlled = [signal for signal in signals if not signal.permissive]
    _add_inputs(circuits, line)
    for block in line.blocks.values():
        add_block_panel(circuits, line, block)
    for signal in sorted(controlled, key=lambda signal: signal.reach_m):
        add_signal_buttons(circuits, line, signal.id)
        if signal.stops_trains:
            add_approach(circuits, line, signal)
    for route in line.routes.values():
        add_selection(circuits, line, route)
    for points in line.graph.points.values():
        add_points(circuits, line, points)
    for route in line.routes.values():
        add_holding(circuits, line, route)
    for signal in controlled:
        add_clearing(circuits, line, signal.id)
    # From the farthest signal back, so that a change of aspect travels to the rear in one scan.
    for signal in sorted(signals, key=lambda signal: -signal.reach_m):
        add_aspects(circuits, line, signal)
    _add_alarms(circuits, line)
    return circuits


def _add_alarms(circuits: Circuits, line: Line) -> None:
    for signal in line.graph.signals.values():
        blank = ~GECR(signal.id) & HR(signal.id) if signal.kind is SignalKind.CALLING_ON else ~GECR(signal.id)
        _add_alarm(circuits, signal.station, signal.id, blank, line.rules.ms(figures.BLANK_ALARM_S))
    for points in line.graph.points.values():
        undetected = ~NWKR(points.id) & ~RWKR(points.id)
        _add_alarm(circuits, points.station, points.id, undetected, line.rules.ms(figures.POINTS_ALARM_S))


def _add_inputs(circuits: Circuits, line: Line) -> None:
    for station in line.stations:
        circuits.input(SMKR(station), up=True)
        circuits.button(ACKNR(station))
    for track in line.graph.tracks:
        circuits.input(TPR(track), up=True)
    for signal in line.graph.signals:
        for lamp in (RECR, HECR, HHECR, DECR, UECR):
            circuits.input(lamp(signal))
        circuits.define(GECR(signal), RECR(signal) | HECR(signal) | DECR(signal))


def _add_alarm(circuits: Circuits, station: StationId, element: str, failed: Logic, delay_ms: int) -> None:
    circuits.timer(XJR(element), failed, delay_ms)
    circuits.define(XYR(element), XJR(element) & (ACKNR(station) | XYR(element)))
    circuits.define(XR(element), XJR(element) & ~XYR(element))
