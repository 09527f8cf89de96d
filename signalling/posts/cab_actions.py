"""The buttons of the cab. They are the same wherever the train stands, so that none gives the rule away."""

from typing import Any

from signalling.field.train import Train
from signalling.posts import fog_cab, paperwork
from signalling.staff import crew_at_gate, papers_in_cab
from signalling.text import Text, _
from signalling.world import World

_AT_A_STAND = {
    "exchange-signals": _("Exchange signals with the Guard"),
    "telephone": _("Telephone from the post"),
    "report": _("Report to the Station Master"),
    "close-gate": _("Have the gate closed"),
}
_TO_ANSWER = {"accept": _("Sign for it"), "refuse": _("Refuse it")}


def _buttons(labels: dict[str, Text]) -> list[dict[str, Any]]:
    return [{"label": label, "command": command} for command, label in labels.items()]


def actions(world: World, train: Train) -> list[dict[str, Any]]:
    labels = dict(_AT_A_STAND)
    if crew_at_gate.left_closed(world, train):
        labels["open-gate"] = _("Have the gate opened")
    return _buttons(fog_cab.with_own_actions(world, train, labels))


def papers(world: World, train: Train) -> list[dict[str, Any]]:
    """They are answered in the order in which they came."""
    in_turn = next(iter(papers_in_cab.unanswered(world, train)), None)
    return [
        {
            **paperwork.as_written(world, paper),
            "signed": paper.accepted,
            "actions": _buttons(_TO_ANSWER) if paper is in_turn else [],
        }
        for paper in (*papers_in_cab.in_hand(world, train), *filter(None, [train.running_on]))
    ]
