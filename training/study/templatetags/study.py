from typing import Any

from django import template

from accounts.models import User
from simulator.models import Mode
from training.study.paths import path_titles, progress_of
from training.study.revision import due_cards

register = template.Library()
STEPS_SHOWN = 3


@register.inclusion_tag("study/next.html", takes_context=True)
def what_next(context: template.Context) -> dict[str, Any]:
    """For the home page, which belongs to an app that knows nothing of study."""
    user: User = context["user"]
    progress = progress_of(user)
    assessments = user.runs.filter(mode=Mode.ASSESSMENT, finished_at=None, opened=True, trial=False, examined=False)
    return {
        "assessment": assessments.first(),
        "due": due_cards(user).count(),
        "progress": progress,
        "steps": progress.to_do[:STEPS_SHOWN] if progress else [],
        "paths": [] if user.teaches else path_titles(),
    }
