"""The Station Master writes to a Loco Pilot: forms and memos."""

from signalling import words
from signalling.commands import arguments
from signalling.commands.registry import Post, verb
from signalling.desk import Errand, Form, Paper, Task
from signalling.errors import Refusal
from signalling.events import PaperIssued, Restarted
from signalling.ids import panel_name
from signalling.papers import filling, wording
from signalling.papers.books import BOOKS, Blank
from signalling.staff import delivering, errands
from signalling.text import _

_MAX_NUMBER = 9999
_MAX_KMH = 200


@verb("sm", "issue FORM TRAIN SIGNAL [number=N] [line=LINE] [to=STATION] [pn=N|none] [speed=KMH|stop|none]")
def issue(post: Post, form_name: str, train_name: str, signal_name: str, *particulars: str) -> None:
    """A particular that is left out is filled in rightly. A pointsman takes the paper to where the train stops."""
    world, form = post.world, arguments.choice(form_name, Form)
    train, signal = arguments.train(post, train_name), arguments.signal(post, signal_name)
    serial = 1 + sum(paper.station == post.station for paper in world.state.papers)
    paper = Paper(form, serial, post.station, train.id, signal.id, world.state.now_ms)
    filling.fill_in(world, paper)
    for key, word in arguments.options(particulars, ("number", *BOOKS[form].blanks)).items():
        _write(post, paper, key, word)
    if signal.subsidiary and form is not Form.SHUNTING_ORDER:
        raise Refusal(_("{name} is not a stop signal.", name=panel_name(signal.id)))
    meeting = delivering.meeting_place(world, post.station, train, signal)
    if meeting is None:
        raise Refusal(_("Train {train} is not at this station.", train=train.number))
    world.state.papers.append(paper)
    errands.send(world, post.station, Errand(Task.DELIVER, meeting.id, meeting.at_m, 0, paper=serial))
    text = _("Issued {form} to {train}, for {signal}.", form=form.value, train=train.number)
    post.did(text.fill(signal=wording.signal_name(world.line, signal.id, post.station)))
    world.emit(PaperIssued(paper))


def _write(post: Post, paper: Paper, key: str, word: str) -> None:
    line, blank = post.world.line, word.lower() == "none"
    match key:
        case Blank.LINE:
            lines = dict.fromkeys(route.destination for route in line.routes.values())
            paper.line = None if blank else arguments.choice(word, lines)
        case Blank.TO:
            paper.to = None if blank else arguments.choice(word, line.stations)
        case Blank.PRIVATE_NUMBER:
            paper.private_number = None if blank else arguments.whole_number(word, most=_MAX_NUMBER)
        case Blank.SPEED:
            word = "0" if word.lower() == "stop" else word
            paper.speed_kmh = None if blank else arguments.whole_number(word, most=_MAX_KMH)
        case _:
            paper.number = word[:20]


@verb("sm", "restart TRAIN")
def restart(post: Post, train_name: str) -> None:
    """A memo, which the Guard countersigns, for a train that has stopped beyond one of this station's signals at ON."""
    world, train = post.world, arguments.train(post, train_name)
    signal, memos = delivering.overrun(world, train), world.state.desks[post.station].restart_memos
    if signal is None or post.station not in world.line.in_charge(signal.id):
        raise Refusal(_("{train} is not standing beyond a signal of yours.", train=train.number))
    memos += [train.id] * (train.id not in memos)
    post.did(_("Gave {train} a memo to restart.", train=train.number))
    world.emit(Restarted(train.id, signal.id))
    world.wake(errands.AGENDA, post.station, 1)


@verb("sm", "put-back-memo TRAIN")
def put_back_memo(post: Post, train_name: str) -> None:
    """GR 3.36(2)(aa): the Starter is at ON again, and the train is not to start."""
    world, train = post.world, arguments.train(post, train_name)
    starter = next((name for name, held in world.state.desks[post.station].unadvised.items() if held == train.id), None)
    if starter is None:
        raise Refusal(_("No Starter has been put back against {train}.", train=train.number))
    if errands.pending(world, post.station, Task.MEMO, starter):
        raise Refusal(_("That memo is already on its way."))
    errands.send_to(world, post.station, Task.MEMO, starter)
    text = _("Sent {train} a memo that {signal} has been put back.", train=train.number)
    post.did(text.fill(signal=words.element_name(world.line, starter)))
