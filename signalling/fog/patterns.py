"""For the monitors: whether detonators at given distances make the pattern that a rule asks for."""

from itertools import pairwise

from signalling.rulebook import working
from signalling.rulebook.working import Protection
from signalling.text import Text, _
from signalling.world import World

_PACED_TO = 0.05
"""Distances are paced out, so they count as right to within this share."""
_ABOUT_M = 2


def _spaced(world: World, group_m: list[int]) -> bool:
    spacing_m = world.rules[working.DETONATOR_SPACING_M]
    return all(abs(far - near - spacing_m) <= _ABOUT_M for near, far in pairwise(group_m))


def marks_a_signal(world: World, out_m: list[int]) -> bool:
    least_m = world.rules[working.FOG_POST_M]
    return len(out_m) == 2 and least_m <= out_m[0] <= least_m * (1 + _PACED_TO) and _spaced(world, out_m)


def fog_signals_due(world: World) -> Text:
    due = _("Two detonators {apart} m apart, {metres} m outside the first stop signal.")
    return due.fill(apart=world.rules[working.DETONATOR_SPACING_M], metres=world.rules[working.FOG_POST_M])


def protects(world: World, out_m: list[int], protection: Protection) -> bool:
    if len(out_m) != 1 + protection.group:
        return False
    single_m, (nearest_m, *group_m) = world.rules[protection.single_m], out_m
    in_place = abs(nearest_m - single_m) <= single_m * _PACED_TO and group_m[0] >= world.rules[protection.group_m]
    return in_place and _spaced(world, group_m)


def protection_due(world: World, protection: Protection) -> Text:
    due = _("One detonator at {single} m, and {count} more {apart} m apart from {group} m.", count=protection.group)
    due = due.fill(single=world.rules[protection.single_m], group=world.rules[protection.group_m])
    return due.fill(apart=world.rules[working.DETONATOR_SPACING_M])
