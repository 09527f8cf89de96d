"""The Station Master with the token and the Train Signal Register."""

from signalling.block import register, tokens
from signalling.block.handle_pair import TGTR
from signalling.block.kinds import instrument_of
from signalling.block.records import Entry, EntryKind, Token
from signalling.block.relays import LNR, end_of
from signalling.block.token import TINR
from signalling.commands import arguments
from signalling.commands.registry import Post, verb
from signalling.commands.telephone import MAX_NUMBER
from signalling.errors import Refusal
from signalling.field import survey, wiring
from signalling.plan.blocks import BlockSection
from signalling.staff import loco_pilot
from signalling.text import _


def _token_section(post: Post, word: str) -> BlockSection:
    section = arguments.own_section(post, word)
    if section.id not in post.world.state.tokens:
        raise Refusal(_("This section is not worked by token."))
    return section


def _in_hand(post: Post, section: BlockSection) -> Token:
    token = post.world.state.tokens[section.id].out
    if token is None or token.station != post.station:
        raise Refusal(_("You have no token for this section in your hand."))
    return token


@verb("sm", "hand-token SECTION [TRAIN]")
def hand_token(post: Post, section_name: str, train_name: str = "") -> None:
    """To a train that is here, or on a hoop for one that is running in. With no train, to whichever comes next."""
    world, section = post.world, _token_section(post, section_name)
    train, token = arguments.train(post, train_name) if train_name else None, _in_hand(post, section)
    block = section.outward(post.station)
    if not world.relays[TGTR.of(end_of(section.id, post.station))] or block.id in world.state.passages:
        raise Refusal(_("This token came in with a train. It must go through the instrument (GR 14.12)."))
    ahead = survey.next_worked_signal(world, train) if train else None
    if train and (ahead is None or ahead.station != post.station or train.direction is not block.direction):
        raise Refusal(_("Train {train} is not coming to this section.", train=train.number))
    token.station, token.train = None, train.id if train else None
    post.did(_("Sent token {number} out to the Loco Pilot.", number=token.number))
    loco_pilot.wake_all(world)


@verb("sm", "collect-token SECTION")
def collect_token(post: Post, section_name: str) -> None:
    """From a train that has not left. An arriving train gives its token up by itself."""
    world, section = post.world, _token_section(post, section_name)
    token, sent = world.state.tokens[section.id].out, world.relays[TGTR.of(end_of(section.id, post.station))]
    if token is None or token.station or not sent or section.outward(post.station).id in world.state.passages:
        raise Refusal(_("No train at this station has a token for this section."))
    token.station, token.train = post.station, None
    post.did(_("Took token {number} back from the Loco Pilot.", number=token.number))
    loco_pilot.wake_all(world)


@verb("sm", "insert-token SECTION")
def insert_token(post: Post, section_name: str) -> None:
    world, section = post.world, _token_section(post, section_name)
    token = _in_hand(post, section)
    wiring.insist_on(world, instrument_of(world.line, section).key_in(post.station))
    wiring.press(world, TINR(section.id))
    tokens.put_in(world, section, post.station)
    post.did(_("Put token {number} into the instrument.", number=token.number))


@verb("sm", "balance-tokens SECTION")
def balance_tokens(post: Post, section_name: str) -> None:
    """The signal inspector shares the tokens out again."""
    world, section = post.world, _token_section(post, section_name)
    if not world.relays[LNR.of(section.blocks[0].id)]:
        raise Refusal(_("The block section is not closed."))
    world.state.tokens[section.id] = tokens.full_set(section)
    tokens.count(world, section)
    post.did(_("Had the signal inspector balance the tokens."))


@verb("sm", "registers by-hand|filled")
def registers(post: Post, how: str) -> None:
    """A trainee chooses the level for themselves."""
    by_hand = post.world.state.registers_by_hand = arguments.choice(how, ("by-hand", "filled")) == "by-hand"
    post.did(_("Took over writing the registers.") if by_hand else _("Had the registers filled in."))


@verb("sm", "enter BLOCK KIND HH:MM [train=NUMBER] [number=N] [token=N]")
def enter(post: Post, block_name: str, kind_name: str, time: str, *settings: str) -> None:
    world, block, kind = post.world, arguments.own_block(post, block_name), arguments.choice(kind_name, EntryKind)
    given = arguments.options(settings, ("train", "number", "token"))
    numbers = {key: arguments.whole_number(word, most=MAX_NUMBER) for key, word in given.items() if key != "train"}
    entry = Entry(0, block.id, kind, arguments.minute(time), given.get("train", "")[:20])
    entry.private_number, entry.token = numbers.get("number"), numbers.get("token")
    entry.red = register.in_red(world, block, kind)
    register.write(register.register_at(world, block.section, post.station).entries, entry)
    post.did(_("Wrote in the Train Signal Register."))


@verb("sm", "strike SECTION SERIAL")
def strike(post: Post, section_name: str, word: str) -> None:
    """GR 14.07(5): nothing is erased."""
    section, serial = arguments.own_section(post, section_name), arguments.whole_number(word, most=10**9)
    entries = register.register_at(post.world, section.id, post.station).entries
    entry = next((each for each in entries if each.serial == serial and not each.struck), None)
    if entry is None:
        raise Refusal(_("The register has no entry {serial} to strike through.", serial=serial))
    entry.struck = True
    post.did(_("Struck through entry {serial} of the Train Signal Register.", serial=serial))
