from signalling.rulebook import RuleBook
from simulator.figures.models import Amendment


def amendments_in_force() -> dict[str, Amendment]:
    latest = {amendment.key: amendment for amendment in Amendment.objects.all()}
    return {key: amendment for key, amendment in latest.items() if amendment.value is not None}


def rules_in_force() -> RuleBook:
    """For work that starts now. A run keeps the figures that it began with."""
    amendments = amendments_in_force()
    return RuleBook.overriding({key: each.value for key, each in amendments.items() if each.value is not None})
