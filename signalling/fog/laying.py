"""The automatic fog signalman, Guard or flagman: he does as he was told, right or wrong, and says what he has done."""

from collections.abc import Callable
from functools import partial

from signalling.field.equipment import HandSignal
from signalling.fog import figures, flagmen, ground
from signalling.fog.records import Flagman, Job
from signalling.world import World

Step = Callable[[], None]

_WITHIN_EARSHOT_M = 1200


def next_step(world: World, flagman: Flagman) -> Step | None:
    if flagman.shows is not (signal := _signal_due(world, flagman)):
        return partial(flagmen.show, world, flagman, signal)
    here_m, down_m = flagman.walk.at(world.state.now_ms), ground.down_m(world, flagman)
    wanted_m = _left_down(flagman) if flagman.recalled else flagman.orders
    jobs: dict[int, Step] = {at: partial(flagmen.lift, world, flagman) for at in down_m if at not in wanted_m}
    if flagman.pouch and not flagman.recalled:
        jobs |= {at: partial(flagmen.lay, world, flagman) for at in wanted_m if at not in down_m}
    if flagman.banner_m is not None and flagman.banner_up is flagman.recalled:
        jobs[flagman.banner_m] = partial(_work_banner, world, flagman)
    if free := [at for at in jobs if _is_safe(world, flagman, at)]:
        at_m = max(free) if flagman.recalled else min(free)
        return _at(world, flagman, at_m, jobs[at_m])
    if flagman.recalled and not jobs:
        return _at(world, flagman, flagman.base_m, partial(flagmen.come_in, world, flagman))
    # Splinters fly forwards, so he stands on the side from which the train comes.
    post_m = max([*flagman.orders, *down_m], default=here_m) + world.rules[figures.SAFETY_RADIUS_M]
    report = partial(flagmen.report, world, flagman) if flagman.owes_word and not jobs else None
    return _at(world, flagman, post_m, report)


def _at(world: World, flagman: Flagman, at_m: int, step: Step | None) -> Step | None:
    if flagman.walk.to_m != at_m:
        return partial(flagmen.walk, world, flagman, at_m)
    return step if flagman.walk.until_ms <= world.state.now_ms else None


def _signal_due(world: World, flagman: Flagman) -> HandSignal | None:
    if flagman.recalled:
        return None
    if flagman.job is not Job.FOG:
        return HandSignal.STOP
    block = ground.block_at(world.line, flagman.spot(1), flagman.warns)
    return HandSignal.PROCEED if block and block.instrument.single_line else None


def _left_down(flagman: Flagman) -> list[int]:
    """GR 3.62(2) and 6.03(1): the group stays, and the single one is picked up on the way back."""
    return [] if flagman.job is Job.FOG else flagman.orders[1:]


def _is_safe(world: World, flagman: Flagman, at_m: int) -> bool:
    """A fog signalman also keeps away while he can hear a train coming."""
    spot = flagman.spot(at_m)
    ahead_m = _WITHIN_EARSHOT_M if flagman.job is Job.FOG else 0
    return not any(
        -train.length_m <= ground.gap_m(world, train, spot) <= (ahead_m if train.stood_since_ms is None else 0)
        and ground.on_its_road(world, train, spot)
        for train in world.state.trains.values()
    )


def _work_banner(world: World, flagman: Flagman) -> None:
    flagman.banner_up = not flagman.recalled
    flagmen.alert_trains(world)
