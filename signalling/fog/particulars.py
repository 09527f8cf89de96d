"""Reading where detonators are to go. Whatever is left out is as the rule has it."""

from signalling.commands import arguments
from signalling.fog import flagmen
from signalling.rulebook import working
from signalling.rulebook.working import Protection
from signalling.world import World

FARTHEST_M = 3000
_MOST_IN_A_GROUP = 9


def metres(word: str) -> int:
    return arguments.whole_number(word, most=FARTHEST_M)


def fog_signals(world: World, given: dict[str, str]) -> list[int]:
    at_m = metres(given["at"]) if "at" in given else world.rules[working.FOG_POST_M]
    apart_m = metres(given["apart"]) if "apart" in given else world.rules[working.DETONATOR_SPACING_M]
    return sorted({at_m, at_m + apart_m})


def protection(world: World, given: dict[str, str], usual: Protection) -> list[int]:
    single_m, group_m, count = flagmen.by_the_book(world, usual)
    return flagmen.pattern_m(
        world,
        metres(given["single"]) if "single" in given else single_m,
        metres(given["group"]) if "group" in given else group_m,
        arguments.whole_number(given["count"], most=_MOST_IN_A_GROUP) if "count" in given else count,
    )
