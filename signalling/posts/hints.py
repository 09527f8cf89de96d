"""What to do next, found by handing a copy of the run to automatic staff and seeing what they do."""

from signalling.errors import Reason
from signalling.ids import Role, TrainId
from signalling.posts import driving_hints, foot_hints
from signalling.rulebook.book import RULES
from signalling.simulation import Simulation
from signalling.story import Moment
from signalling.text import _

_AT_ONCE_MS = 5000
_LOOK_AHEAD_MS = 15 * 60_000
_NOTHING_DUE = Reason(_("Nothing is due from you just now. Watch and listen."))


def hint(simulation: Simulation, role: Role) -> list[Reason]:
    if role.endswith((".guard", ".fogman")):
        return foot_hints.advice(simulation.world, role) or [_NOTHING_DUE]
    copy = Simulation.restore(simulation.world.line, simulation.save())
    state, holder, began_ms = copy.world.state, role.partition(".")[0], copy.now_ms
    acts: list[Moment] = []
    copy.on_moment = lambda moment: acts.append(moment) if moment.role == role else None
    copy.command(f"auto {role}")
    copy.run_until(began_ms + 1)
    driving = driving_hints.advice(copy.world, state.trains[TrainId(holder)]) if holder in state.trains else []
    while not acts and (due_ms := copy.next_due_ms) is not None and due_ms <= began_ms + _LOOK_AHEAD_MS:
        copy.run_until(due_ms)
    if not acts or acts[0].at_ms - began_ms > _AT_ONCE_MS:
        return driving or [_NOTHING_DUE]
    kept = (each for each in state.findings if each.role == role and each.kept and each.at_ms == acts[0].at_ms)
    rule = next((RULES[finding.rule] for finding in kept), None)
    text = _("Good work here would next be logged as: “{action}”", action=acts[0].text)
    return [*driving, Reason(text), *([Reason(rule.explanation, rule)] if rule else [])]
