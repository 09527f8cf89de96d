import logging
from collections import defaultdict
from typing import Any

from django.db import transaction
from django.utils import timezone

from accounts.models import Role, User
from signalling.rulebook import Figure, RuleBook
from signalling.text import _
from simulator.figures.models import Amendment
from simulator.figures.selectors import rules_in_force
from simulator.wording import for_storage
from training.exams.services.draws import forget_hands
from training.records.figures.effects import Change, checks_for
from training.records.figures.models import Proposal
from training.records.figures.ranges import all_figures

logger = logging.getLogger(__name__)


def propose(*, figure: Figure, value: int, source: str, by: User) -> Proposal:
    rules = rules_in_force()
    return Proposal.objects.create(
        key=figure.key,
        before=rules[figure],
        value=value,
        source=source,
        basis=dict(rules.overrides),
        by=by,
        heard_at=timezone.now(),
    )


def assess(proposal: Proposal) -> None:
    after = RuleBook.overriding(proposal.basis | {proposal.key: proposal.value})
    checks = checks_for(Change(all_figures()[proposal.key], RuleBook.overriding(proposal.basis), after))
    effects: dict[str, list[dict[str, Any]]] = defaultdict(list)
    for done, check in enumerate(checks):
        proposal.report(done, len(checks))
        try:
            for kind, entry in check():
                effects[kind].append(entry)
        except Exception:  # It would fail a class too. Left unfinished, the check would be begun again for ever.
            logger.exception("Trying %s failed", proposal)
            effects["refusals"].append({"text": for_storage(_("The simulator failed with it. The log says why."))})
        if "refusals" in effects:
            break
    Proposal.objects.filter(pk=proposal.pk, finished_at=None).update(effects=effects, finished_at=timezone.now())


def can_apply(proposal: Proposal) -> bool:
    is_clear = proposal.finished_at is not None and "refusals" not in proposal.effects
    return is_clear and proposal.amendment_id is None and proposal.basis == dict(rules_in_force().overrides)


@transaction.atomic
def apply(*, proposal: Proposal, by: User) -> bool:
    """Runs and attempts keep their own figures and questions, so no result is touched."""
    # Changes queue up here, so that each is applied to the figures with which it was checked.
    list(User.objects.select_for_update(no_key=True).filter(role=Role.ADMINISTRATOR).order_by("pk"))
    proposal.refresh_from_db()
    if not can_apply(proposal):
        return False
    value = None if proposal.value == all_figures()[proposal.key].value else proposal.value
    proposal.amendment = Amendment.objects.create(key=proposal.key, value=value, source=proposal.source, by=by)
    proposal.save(update_fields=["amendment"])
    forget_hands()
    return True
