"""From goals and findings to a result."""

from dataclasses import dataclass

from signalling.assessor.findings import Finding, Severity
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


def own_findings(state: State) -> list[Finding]:
    """A trainee is marked on their own acts alone."""
    roles = [state.brief.role] if state.brief else state.worked_by_people
    return [finding for finding in state.findings if finding.role in roles]


def mark(state: State) -> Result:
    """The share of the goals met, less a penalty for each breach."""
    breaches = [finding for finding in own_findings(state) if not finding.kept]
    goals = state.brief.goals if state.brief else []
    met = sum(goal.met_ms is not None for goal in goals)
    earned = 100 * met // len(goals) if goals else 100
    score = 0 if state.incidents else max(0, earned - sum(PENALTIES[breach.severity] for breach in breaches))

    reasons = [incident.text for incident in state.incidents]
    endangered = _("A breach of {citation} endangered a train, which fails the run whatever the score.")
    dangers = dict.fromkeys(breach.citation for breach in breaches if breach.severity is Severity.DANGER)
    reasons += [endangered.fill(citation=citation) for citation in dangers]
    if not goals or met < len(goals):
        reasons.append(_("Not every goal was met."))
    if state.brief and score < state.brief.pass_mark:
        reasons.append(_("The score is below the pass mark of {mark}.", mark=state.brief.pass_mark))
    return Result(score, reasons)
