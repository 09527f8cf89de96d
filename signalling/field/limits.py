"""The speed limit that is really in force for a train, and the rule that sets it."""

from collections.abc import Iterator
from typing import NamedTuple

from signalling.desk import Form, Paper
from signalling.field import survey
from signalling.field.cab_events import Driven
from signalling.field.motion import after
from signalling.field.stock import KMH
from signalling.field.train import Procedure, Train
from signalling.fog import caution
from signalling.fog.rules import CAUTION_HAND_SIGNAL
from signalling.ids import Aspect
from signalling.rulebook import Rule, block_duties, cab_duties, duties, figures, older_rules
from signalling.state import Weather
from signalling.world import World

_JUST_OVER_KMH = 1
_WATCH_THE_GAP_MS = 2000


class Limit(NamedTuple):
    kmh: int
    rule: Rule


def in_force(world: World, train: Train) -> Limit:
    return min(_limits(world, train), key=lambda limit: limit.kmh)


def sectional_kmh(world: World, train: Train) -> int:
    return min(train.stock.top_kmh, world.line.file.speed_kmh)


def fog_kmh(world: World, train: Train) -> int:
    """SR 3.61.10 gives no figure after one yellow, except that it is below the one for two."""
    if train.last_automatic_aspect in (Aspect.DOUBLE_YELLOW, Aspect.YELLOW):
        return world.rules[figures.FOG_AFTER_ATTENTION_KMH]
    return world.rules[cab_duties.FOG_WITH_DEVICE_KMH if train.fog_safe_device else figures.FOG_KMH]


def past_signal(world: World, train: Train) -> Limit | None:
    """Beyond a signal passed at ON. The gate rules say only "cautiously"."""
    rules, fog = world.rules, world.state.weather is Weather.FOG
    match train.passed_under if train.passed_at_on else None:
        case Procedure.AUTOMATIC | Procedure.AUTOMATIC_GATE if fog and train.passed_at_on:
            single_line = world.graph.signals[train.passed_at_on].single_line
            rule = cab_duties.POOR_VIEW_SPEED_ON_SINGLE_LINE if single_line else cab_duties.POOR_VIEW_SPEED
            return Limit(rules[figures.PAST_AUTOMATIC_POOR_VIEW_KMH], rule)
        case Procedure.AUTOMATIC | Procedure.AUTOMATIC_GATE:
            return Limit(rules[figures.PAST_AUTOMATIC_KMH], block_duties.SPEED_PAST_AUTOMATIC)
        case Procedure.INTERMEDIATE_BLOCK:
            figure = figures.PAST_IB_POOR_VIEW_KMH if fog else figures.PAST_IB_KMH
            return Limit(rules[figure], block_duties.TELEPHONE_AT_IB)
        case Procedure.MODIFIED:
            return Limit(rules[figures.PAST_MODIFIED_KMH], block_duties.TELEPHONE_AT_MODIFIED)
        case Procedure.MANUAL if train.passed_at_on:
            into_block = train.passed_at_on in world.line.block_beyond
            figure = figures.PAST_AUTOMATIC_LSS_KMH if into_block else figures.PASSING_AT_ON_KMH
            return Limit(rules[figure], duties.SPEED_PAST_SIGNAL)
    return None


def on_paper(world: World, paper: Paper) -> Limit | None:
    if not paper.speed_kmh:
        return None
    if paper.form is not Form.PROLONGED_FAILURE:
        return Limit(paper.speed_kmh, cab_duties.CAUTION_ORDER_SPEED)
    in_fog = [world.rules[cab_duties.FIRST_TRAIN_POOR_VIEW_KMH]] * (world.state.weather is Weather.FOG)
    return Limit(min([paper.speed_kmh, *in_fog]), cab_duties.FIRST_TRAIN_SPEED)


def _limits(world: World, train: Train) -> Iterator[Limit]:
    graph = world.graph
    yield Limit(sectional_kmh(world, train), cab_duties.SECTIONAL_SPEED)
    for turnout in filter(None, (graph.edges[edge].turnout for edge in train.edges)):
        yield Limit(graph.points[turnout].speed_kmh, duties.TURNOUT_SPEED)
    yield from (Limit(kmh, older_rules.OUTLYING_SPEED) for kmh in survey.siding_limits_kmh(world, train))
    if world.state.weather is Weather.FOG:
        yield Limit(fog_kmh(world, train), cab_duties.FOG_SPEED)
    if train.running_on and (written := on_paper(world, train.running_on)):
        yield written
    if caution.alongside(world, train):
        yield Limit(caution.slow_kmh(world, train), CAUTION_HAND_SIGNAL)
    if train.shunting:
        yield Limit(world.rules[figures.SHUNTING_KMH], block_duties.SHUNTING_SPEED)
    elif limit := past_signal(world, train):
        yield limit


def record_speed(world: World, train: Train) -> int | None:
    """Tell the monitors, and say when they should next be told though nothing else has happened."""
    now_ms, cab, limit_kmh = world.state.now_ms, train.cab, in_force(world, train).kmh
    if cab.limit_kmh is None or limit_kmh < cab.limit_kmh:
        cab.limit_fell_ms = now_ms
    cab.limit_kmh, speed_kmh, rate = limit_kmh, survey.speed_kmh(world, train), train.motion.rate
    in_time_ms = cab.limit_fell_ms + world.rules.ms(cab_duties.REACTION_S)
    world.emit(Driven(train.id, speed_kmh, train.brake_bites_ms is not None, had_time=now_ms >= in_time_ms))
    times = [in_time_ms if now_ms < in_time_ms and (speed_kmh > limit_kmh or rate > 0) else None]
    if rate > 0 and speed_kmh < limit_kmh + _JUST_OVER_KMH:
        times.append(after(now_ms, (limit_kmh + _JUST_OVER_KMH - speed_kmh) * KMH / rate))
    if train.passed_at_on and speed_kmh and survey.gap_to_train_ahead(world, train, survey.sight_m(world)):
        times.append(now_ms + _WATCH_THE_GAP_MS)
    return min(filter(None, times), default=None)
