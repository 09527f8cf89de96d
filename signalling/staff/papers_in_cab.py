"""A paper is handed up to the cab, and is signed for or refused."""

from signalling import words
from signalling.desk import Paper
from signalling.errors import Refusal
from signalling.field import running
from signalling.field.cab_events import PaperAnswered
from signalling.field.train import Train
from signalling.ids import loco_pilot
from signalling.papers.scrutiny import objections
from signalling.staff import crew
from signalling.text import _
from signalling.world import World


def in_hand(world: World, train: Train) -> list[Paper]:
    papers = (paper for paper in world.state.papers if paper.train == train.id and paper.delivered_ms is not None)
    return [paper for paper in papers if paper.live]


def unanswered(world: World, train: Train) -> list[Paper]:
    return [paper for paper in in_hand(world, train) if not paper.accepted]


def hand_over(world: World, train: Train, paper: Paper) -> None:
    """A scenario's trainee reads it. For a train that a plain script has taken, the assistant does."""
    role, brief = loco_pilot(train.id), world.state.brief
    crew.log(world, train, words.POINTSMAN, _("Here is {form}. Please read it and sign.", form=paper.form.value))
    if world.is_automatic(role):
        answer_all(world, train)
    elif brief is None or brief.role != role:
        _settle(world, train, paper, accept=not objections(world, paper))


def answer_next(world: World, train: Train, *, accept: bool) -> None:
    paper = next(iter(unanswered(world, train)), None)
    if paper is None:
        raise Refusal(_("No paper is waiting for your signature."))
    text = _("Signed for {form}.") if accept else _("Refused {form}.")
    crew.did(world, train, text.fill(form=paper.form.value))
    _settle(world, train, paper, accept=accept)
    train.stand.signed |= accept
    world.emit(PaperAnswered(paper))


def answer_all(world: World, train: Train) -> None:
    for paper in unanswered(world, train):
        answer_next(world, train, accept=not objections(world, paper))


def _settle(world: World, train: Train, paper: Paper, *, accept: bool) -> None:
    paper.accepted, paper.refused = accept, not accept
    if accept:
        text = _("The Loco Pilot of {train} has signed for {form}.")
    elif wrong := objections(world, paper):
        text = _("The Loco Pilot of {train} refuses {form}: {why}.", why=wrong[0])
    else:
        text = _("The Loco Pilot of {train} refuses {form}.")
    world.say(paper.station, words.POINTSMAN, text.fill(train=train.number, form=paper.form.value))
    world.wake(running.AGENDA, train.id, 1)
