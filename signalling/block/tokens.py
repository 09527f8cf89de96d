"""The tokens themselves: in the instruments, in a Station Master's hand, or on an engine."""

from signalling.block.records import Token, Tokens
from signalling.block.relays import end_of
from signalling.block.token import TKR
from signalling.field.train import Train
from signalling.ids import StationId
from signalling.plan.blocks import Block, BlockSection
from signalling.world import World

TOKENS_AT_EACH_END = 18
"""An assumption."""


def full_set(section: BlockSection) -> Tokens:
    return Tokens(
        {
            station: list(range(first, 2 * TOKENS_AT_EACH_END + 1, 2))
            for first, station in enumerate(section.stations, 1)
        }
    )


def token_out(world: World, block: Block) -> Token | None:
    tokens = world.state.tokens.get(block.section)
    return tokens.out if tokens else None


def draw(world: World, block: Block) -> Token:
    tokens = world.state.tokens[block.section]
    inside = tokens.inside[block.sender] or tokens.inside[block.receiver]
    tokens.out = Token(inside.pop(0), block.sender)
    count(world, world.line.sections[block.section])
    return tokens.out


def put_in(world: World, section: BlockSection, station: StationId) -> None:
    tokens = world.state.tokens[section.id]
    if tokens.out:
        tokens.inside[station].append(tokens.out.number)
        tokens.out = None
    count(world, section)


def count(world: World, section: BlockSection) -> None:
    for station, inside in world.state.tokens[section.id].inside.items():
        world.relays.set(TKR.of(end_of(section.id, station)), bool(inside))


def holds_token(world: World, train: Train, block: Block) -> bool:
    token = token_out(world, block)
    return token is not None and token.station is None and token.train in (train.id, None)
