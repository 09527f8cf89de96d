"""The true state of things, as ``show`` reports it and as goals test it."""

from collections.abc import Callable
from typing import Any

from signalling import saving
from signalling.assessor.score import mark
from signalling.block import tokens
from signalling.block.relays import BUZZR, block_state, end_of
from signalling.cab_fields import from_the_cab
from signalling.errors import NotUnderstood, Reason
from signalling.field import indicators, levers, survey
from signalling.field.lamps import back_light, called_aspect, is_out
from signalling.field.machines import indicated_lie
from signalling.field.train import Train
from signalling.fog.summary import summary as fog_summary
from signalling.ids import Aspect, BlockId, CabinId, GateId, PointsId, SectionId, SignalId, StationId, panel_name
from signalling.interlocking.explain import why_not
from signalling.interlocking.logic import all_of, any_of
from signalling.interlocking.relays import (
    AKR,
    ASR,
    DR,
    ESKR,
    HR,
    K1R,
    LXWR,
    LXYR,
    RR,
    SBR,
    SKR,
    SMKR,
    TPR,
    UHR,
    UNR,
    WLR,
)
from signalling.interlocking.terms import gate_locked
from signalling.papers.showing import shown
from signalling.plan.blocks import BlockSection
from signalling.plan.graph import Signal
from signalling.rulebook import duties, equipment
from signalling.text import _
from signalling.world import World

Fields = dict[str, Any]
_NOT_FREED = Reason(_("The gateman has not freed the signal for this train."), equipment.GATE_PROVED)

SUMMARIES: dict[str, Callable[[World], Fields]] = {
    "breaches": lambda world: {"rules": list(dict.fromkeys(f.citation for f in world.state.findings if not f.kept))},
    "findings": lambda world: {"findings": world.state.findings},
    "fog": fog_summary,
    "incidents": lambda world: {"kinds": list(dict.fromkeys(each.kind for each in world.state.incidents))},
    "result": lambda world: {"score": (result := mark(world.state)).score, "passed": result.passed},
    "state": lambda world: {"digest": saving.digest(world), "seconds": world.state.now_ms / 1000},
}


def inspect(world: World, subject: str) -> Fields:
    wanted = subject.lower()
    if wanted in SUMMARIES:
        return SUMMARIES[wanted](world)
    if train := _train_called(world, wanted):
        return {**_train(world, train), **from_the_cab(world, train), **shown(world, train.id)}
    if wanted in map(str.lower, world.state.departed):
        return {
            "speed": None,
            "next_signal": None,
            "standing_at": None,
            "berthed_on": None,
            "berthed_at": None,
            "gone": True,
        }
    name = world.line.find(subject)
    if name is None:
        raise NotUnderstood(_("Line {line} has nothing called {name}.", line=world.line.file.name, name=subject))
    return {**_element(world, name), **shown(world, name)}


def field_of(world: World, subject: str, field: str) -> Any:
    """Goals ask after every event, and seldom for what is seen from the cab, which costs most."""
    train = None if subject.lower() in SUMMARIES else _train_called(world, subject.lower())
    if train and field in (fields := _train(world, train)):
        return fields[field]
    if train and field in (fields := from_the_cab(world, train)):
        return fields[field]
    return inspect(world, subject).get(field)


def _train_called(world: World, wanted: str) -> Train | None:
    return next((each for each in world.state.trains.values() if each.id.lower() == wanted), None)


def _element(world: World, name: str) -> Fields:
    line, state = world.line, world.state
    if name in line.graph.signals:
        return _signal(world, line.graph.signals[SignalId(name)])
    if name in line.graph.points:
        return _points(world, PointsId(name))
    if name in line.graph.tracks:
        return {"occupied": not world.relays[TPR.of(name)]}
    if name in line.graph.gates:
        return _gate(world, GateId(name))
    if name in line.blocks:
        return _block(world, BlockId(name))
    if name in line.stations:
        desk = state.desks[StationId(name)]
        return {"key_in": world.relays[SMKR.of(name)], "counters": dict(desk.counters), "overhaul": bool(desk.overhaul)}
    if name in line.levers or name in line.frames:
        return _levers(world, name)
    if fields := _fitting(world, name):
        return fields
    return _section(world, line.sections[SectionId(name.partition(".")[0])])


def _levers(world: World, name: str) -> Fields:
    if frame := world.line.frames.get(CabinId(name)):
        return {"levers_reversed": [each.number for each in frame.levers if levers.is_reversed(world, each)]}
    lever = world.line.levers[name]
    fields: Fields = {"reversed": levers.is_reversed(world, lever), "free": levers.is_free(world, lever)}
    if lever.controls_another:
        fields["given_for"] = next((each for each in lever.lines if levers.slot_given(world, lever, each)), None)
    return fields


def _fitting(world: World, name: str) -> Fields:
    if indicator := world.graph.indicators.get(name):
        return {"shows": indicators.reading(world, indicator)}
    if name in world.graph.halts:
        return {"train": next((each.id for each in world.state.trains.values() if each.halted_at == name), None)}
    return {"aspect": Aspect.DARK} if name in world.graph.out_of_use else {}


def why_not_off(world: World, signal: Signal) -> list[Reason]:
    """Why a signal shows nothing better than it does."""
    aspect = world.state.lamps[signal.id].aspect
    if aspect is not called_aspect(world, signal):
        text = _("The interlocking has done its part, but the lamps do not answer. The signal is defective.")
        return [Reason(text, duties.WHAT_IS_DEFECTIVE)]
    permits = world.relays.program.circuits.permits
    if not signal.permissive and not world.relays[HR.of(signal.id)]:
        routes = world.line.routes_of[signal.id]
        route = next((each for each in routes if world.relays[RR.of(each.id)]), None)
        if route is None and signal.lineside:
            return why_not(world.relays, all_of(map(gate_locked, routes[0].gates))) or [_NOT_FREED]
        if route is None:
            unset = Reason(_("No route is set from {signal}.", signal=panel_name(signal.id)), equipment.ROUTE_PROVED)
            return [unset, *why_not(world.relays, any_of(permits[UNR.of(each.id)] for each in routes))]
        wanted = UHR(route.id)
    elif aspect is Aspect.GREEN or signal.subsidiary:
        return []
    else:
        wanted = DR(signal.id)
    return why_not(world.relays, wanted)


def _signal(world: World, signal: Signal) -> Fields:
    lamps, routes = world.state.lamps[signal.id], world.line.routes_of[signal.id]
    markers = {"a_marker": lamps.a_marker} if signal.has_lit_marker else {}
    if signal.semi_automatic and routes[0].all_gates:
        markers["ag_marker"] = lamps.ag_marker
    arm = {"arm": lamps.arm, "drooping": lamps.drooping, "back_light": back_light(world, signal)}
    return {
        "aspect": Aspect.DARK if is_out(world, signal) else lamps.aspect,
        **(arm if signal.semaphore else {}),
        **{name: "lit" if lit else "dark" for name, lit in markers.items()},
        **(
            {"king_knob": "automatic" if world.relays[AKR.of(signal.id)] else "manual"} if signal.semi_automatic else {}
        ),
        "flickering": lamps.flickering,
        "route_indicator": lamps.route_indicator,
        "route": next((route.destination for route in routes if world.relays[RR.of(route.id)]), None),
        "route_locked": any(not world.relays[ASR.of(route.id)] for route in routes),
        "hand_signal": world.state.hand_signals.get(signal.id),
    }


def _points(world: World, points: PointsId) -> Fields:
    clamped = world.state.machines[points].clamped
    locked = clamped or not world.relays[WLR.of(points)]
    fields = {"position": indicated_lie(world, points) or "none", "locked": locked, "clamped": clamped}
    fields["blades"] = world.state.machines[points].lie or "none"
    relays, kind = world.relays, world.graph.points[points]
    if kind.siding or kind.outlying:
        fields["key"] = "out" if relays[SKR.of(points)] else "in"
    if kind.siding:
        fields |= {"reminder": relays[SBR.of(points)], **({"key": "emergency"} if relays[ESKR.of(points)] else {})}
    return fields


def _block(world: World, name: BlockId) -> Fields:
    block, enquiry = world.line.blocks[name], world.state.enquiries.get(name)
    return {
        "state": block_state(world.relays, name),
        "occupied": not world.relays[TPR.of(name)] if block.counted else bool(survey.trains_on(world, block.edges)),
        **({"k1": world.relays[K1R.of(name)]} if block.intermediate else {}),
        "private_number": enquiry and enquiry.private_number,
        "train": passage.train if (passage := world.state.passages.get(name)) else None,
        "arrived": passage is not None and passage.arrived_ms is not None,
        "asked": enquiry is not None,
        "given": enquiry is not None and enquiry.private_number is not None,
        "sender_buzzer": world.relays[BUZZR.of(end_of(name, block.sender))],
        "receiver_buzzer": world.relays[BUZZR.of(end_of(name, block.receiver))],
    }


def _section(world: World, section: BlockSection) -> Fields:
    bells, token = world.state.bells[section.id], tokens.token_out(world, section.blocks[0])
    return {
        "instrument": section.instrument,
        "suspended": section.id in world.state.suspended,
        "bell": bells.awaiting and bells.awaiting.beats,
        "bell_from": bells.awaiting and bells.awaiting.by,
        "attention": bells.attention,
        "token": token and token.number,
        "token_with": token and (token.station or token.train or "next-train"),
    }


def _gate(world: World, gate: GateId) -> Fields:
    barrier = world.state.barriers[gate]
    return {
        "closed": barrier.closed,
        "locked": not world.relays[LXYR.of(gate)] and barrier.closed,
        "bell": world.relays[LXWR.of(gate)],
        "hand_signal": barrier.hand_signal,
    }


def _train(world: World, train: Train) -> Fields:
    ahead, berth = next(survey.signals_ahead(world, train), None), survey.berth_of(world, train)
    standing_at = train.stood_at if train.stood_since_ms is not None else None
    return {
        "speed": round(survey.speed_kmh(world, train), 2),
        "next_signal": world.line.designation(ahead.id) if ahead else None,
        "standing_at": world.line.designation(standing_at) if standing_at else None,
        "berthed_on": world.line.designation(berth, train.direction) if berth else None,
        "berthed_at": world.graph.tracks[berth] if berth else None,
        "gone": False,
        "direction": train.direction,
        "length": train.length_m,
        "shunting": train.shunting is not None,
        "chainage": round(abs(survey.head_m(world, train)), 1),
        "rolling": train.rolling,
        "caught": train.caught,
        "secured": train.secured,
        "wrong_line": train.astray_from_m is not None,
        "siding": train.call and train.call.stage,
    }
