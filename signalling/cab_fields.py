"""What ``show`` reports of the line ahead of a train, and of how far its crew has got."""

from typing import Any

from signalling.field import limits, shunter, survey
from signalling.field.train import Train
from signalling.staff import crew, crew_at_gate, papers_in_cab
from signalling.world import World


def from_the_cab(world: World, train: Train) -> dict[str, Any]:
    head_m, signal = survey.head_m(world, train), survey.next_stop_signal(world, train)
    other, closed = (
        survey.gap_to_train_ahead(world, train, survey.sight_m(world)),
        crew_at_gate.left_closed(world, train),
    )
    ends = (way.edge.ends[train.direction] for way in survey.road_ahead(world, train))
    crossing = next((end for end in ends if end.gate), None)
    shown = shunter.signal_to(world, train)
    return {
        "next_stop_signal": signal and world.line.designation(signal.id),
        "to_signal": signal and round(signal.reach_m - head_m, 1),
        "to_gate": crossing and round(crossing.reach_m - head_m, 1),
        "to_train": other and round(other[1], 1),
        "at_gate": train.stood_since_ms is not None and crew_at_gate.gate_just_ahead(world, train) is not None,
        "clear_of_gate": closed and round(crew_at_gate.tail_past_m(world, train, closed), 1),
        "standing_in": crew.standing_in(world, train),
        "limit": limits.in_force(world, train).kmh,
        "shunter": shown,
        "stopped_by_shunter": shown is shunter.ShuntingSignal.STOP and train.stood_since_ms is not None,
        "word": train.stand.word,
        "guard_called": train.stand.guard_due_ms is not None,
        "guard_answered": train.stand.exchanged_ms is not None,
        "paper_to_answer": bool(papers_in_cab.unanswered(world, train)),
        "reported": train.cab.has_reported and not train.cab.to_report,
    }
