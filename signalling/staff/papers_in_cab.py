"""A paper has been handed up to the cab, and is signed for or refused."""

from signalling.desk import Paper
from signalling.errors import Refusal
from signalling.field import running
from signalling.field.cab_events import PaperAnswered
from signalling.field.train import Train
from signalling.staff import crew
from signalling.text import _
from signalling.world import World


def in_hand(world: World, train: Train) -> list[Paper]:
    papers = (paper for paper in world.state.papers if paper.train == train.id and paper.delivered_ms is not None)
    return [paper for paper in papers if not (paper.used or paper.refused)]


def unanswered(world: World, train: Train) -> list[Paper]:
    return [paper for paper in in_hand(world, train) if not paper.accepted]


def answer_next(world: World, train: Train, *, accept: bool) -> None:
    paper = next(iter(unanswered(world, train)), None)
    if paper is None:
        raise Refusal(_("No paper is waiting for your signature."))
    paper.accepted, paper.refused = accept, not accept
    train.stand.signed |= accept
    text = _("Signed for {form}.") if accept else _("Refused {form}.")
    crew.did(world, train, text.fill(form=paper.form.value))
    world.emit(PaperAnswered(paper))
    world.wake(running.AGENDA, train.id, 1)
