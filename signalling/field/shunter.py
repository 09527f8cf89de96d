"""The hand signal that a shunting order stands for (GR 3.56)."""

from enum import StrEnum

from signalling.field import marshalling, survey
from signalling.field.train import Train
from signalling.world import World

_COUPLING_FROM_M = 50
"""An assumption: how near to the vehicles the move is slowed for coupling."""
_AT_THE_MARK_M = 3


class ShuntingSignal(StrEnum):
    AWAY = "away"
    TOWARDS = "towards"
    COUPLE = "couple"
    STOP = "stop"


def signal_to(world: World, train: Train) -> ShuntingSignal | None:
    """An assumption: the shunter is behind an engine that draws forward, and otherwise ahead of it."""
    move = train.shunting
    if move is None:
        return None
    if move.attaching:
        if survey.gap_to_train_ahead(world, train, marshalling.COUPLING_M):
            return ShuntingSignal.STOP
        near = survey.gap_to_train_ahead(world, train, _COUPLING_FROM_M)
        return ShuntingSignal.COUPLE if near else ShuntingSignal.TOWARDS
    if move.as_far_as_m is not None and move.as_far_as_m - survey.head_m(world, train) <= _AT_THE_MARK_M:
        return ShuntingSignal.STOP
    return ShuntingSignal.TOWARDS if train.propelling else ShuntingSignal.AWAY
