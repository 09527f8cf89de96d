"""A station's store of detonators, and its Station Detonator Register."""

from signalling import words
from signalling.commands import arguments
from signalling.commands.registry import Post, verb
from signalling.errors import Refusal
from signalling.fog import appointments, figures, ground
from signalling.fog.events import DetonatorsIssued
from signalling.fog.records import YEAR, Case, Lot, Office
from signalling.ids import Role
from signalling.plan.graph import Signal
from signalling.text import _

_MOST = 999


def office_of(post: Post) -> Office:
    return post.world.state.fog.offices[post.station]


def own_home(post: Post, word: str) -> Signal:
    signal = arguments.signal(post, word)
    arguments.require_own(post, signal.id)
    if not any(block.first_stop_signal == signal.id for block in post.world.line.blocks.values()):
        raise Refusal(_("Fog signalmen are sent only to the first stop signal of a block section."))
    return signal


def _case(post: Post, year: str) -> Case:
    made = arguments.whole_number(year, most=YEAR)
    if case := next((each for each in office_of(post).cases if each.lot.made == made and not each.withdrawn), None):
        return case
    raise Refusal(_("The store has no detonators of {year}.", year=made))


def draw(post: Post, given: dict[str, str], usual: int, to: Role, *, setting_out: bool) -> list[Lot]:
    """With no lot named, the oldest that is in date."""
    world, count = post.world, arguments.whole_number(given["take"], most=_MOST) if "take" in given else usual
    fit = [each for each in office_of(post).cases if not each.withdrawn and not ground.expired(world, each.lot)]
    cases = [_case(post, given["lot"])] if "lot" in given else sorted(fit, key=lambda each: each.lot.made)
    if sum(case.count for case in cases) < count or not count:
        raise Refusal(_("{count} detonators cannot be drawn from that stock.", count=count))
    drawn: list[Lot] = []
    for case in cases:
        if taken := min(case.count, count - len(drawn)):
            case.count -= taken
            drawn += [case.lot] * taken
            world.emit(DetonatorsIssued(post.station, to, case.lot, count, setting_out))
    return drawn


@verb("sm", "enter-detonators SIGNAL issued|returned COUNT")
def enter_detonators(post: Post, signal_name: str, column_name: str, word: str) -> None:
    signal, column = own_home(post, signal_name), arguments.choice(column_name, ("issued", "returned"))
    count, turn = arguments.whole_number(word, most=_MOST), office_of(post).latest_turn(signal.id)
    if turn is None:
        raise Refusal(_("No fog signalman has been sent there."))
    turn.entered[column] = count
    text = _("Entered {count} detonators as issued for {signal}.")
    if column == "returned":
        text = _("Entered {count} detonators as returned from {signal}.")
    post.did(text.fill(count=count, signal=words.element_name(post.world.line, signal.id)))


@verb("sm", "withdraw-detonators YEAR")
def withdraw_detonators(post: Post, year: str) -> None:
    case = _case(post, year)
    case.withdrawn = True
    post.did(_("Set the detonators of {year} aside, to be destroyed.", year=case.lot.made))


@verb("sm", "indent-detonators")
def indent_detonators(post: Post) -> None:
    post.world.wake(appointments.NEW_STOCK, post.station, post.world.rules.ms(figures.NEW_STOCK_S))
    post.did(_("Asked the Division for more detonators."))
