"""From goals and findings to a result."""

from dataclasses import dataclass

from signalling.assessor.findings import Finding, Severity, Worker
from signalling.ids import Role
from signalling.state import State
from signalling.text import Text, _

PENALTIES = {Severity.DANGER: 50, Severity.MAJOR: 25, Severity.MINOR: 15}


@dataclass(frozen=True, slots=True)
class Result:
    score: int
    failed_because: list[Text]

    @property
    def passed(self) -> bool:
        return not self.failed_because


def own_findings(state: State, role: Role | None = None) -> list[Finding]:
    """A trainee is marked on their own acts alone. With no ``role``, it is the scenario's own."""
    brief = state.brief
    if brief is None:
        return [finding for finding in state.findings if finding.role in state.worked_by_people]
    role = role or brief.role
    if spell := brief.standing_in(role):
        return spell.findings_before
    return [finding for finding in state.findings if finding.role == role and finding not in brief.excused]


def mark(state: State, role: Role | None = None, *, alone: bool = True) -> Result:
    """The share of the goals met, less a penalty for each breach.

    A goal that an instructor met is left out, and one that automatic staff met earns nothing. Unless the trainee was
    ``alone`` on the railway, an incident counts only if they had endangered a train.
    """
    breaches = [finding for finding in own_findings(state, role) if not finding.kept]
    goals = state.brief.goals_of(role or state.brief.role) if state.brief else []
    goals = [goal for goal in goals if goal.met_by is not Worker.INSTRUCTOR]
    met = sum(goal.met_ms is not None and goal.met_by is Worker.TRAINEE for goal in goals)
    earned = 100 * met // len(goals) if goals else 0 if state.brief else 100
    incidents = [
        incident
        for incident in state.incidents
        if alone or any(each.severity is Severity.DANGER and each.at_ms <= incident.at_ms for each in breaches)
    ]
    score = 0 if incidents else max(0, earned - sum(PENALTIES[breach.severity] for breach in breaches))

    reasons = [incident.text for incident in incidents]
    endangered = _("A breach of {citation} endangered a train, which fails the run whatever the score.")
    dangers = dict.fromkeys(breach.citation for breach in breaches if breach.severity is Severity.DANGER)
    reasons += [endangered.fill(citation=citation) for citation in dangers]
    if any(goal.met_by is Worker.STAFF for goal in goals):
        reasons.append(_("Automatic staff met a goal while you were away from your post."))
    elif state.brief and not goals:
        reasons.append(_("Your instructor met every goal, which leaves nothing to mark."))
    elif not goals or met < len(goals):
        reasons.append(_("Not every goal was met."))
    if state.brief and score < state.brief.pass_mark:
        reasons.append(_("The score is below the pass mark of {mark}.", mark=state.brief.pass_mark))
    return Result(score, reasons)
