from celery import shared_task
from django.core.cache import cache

from training.study.book.exercising import play_new_scenarios

_ASKED, _ASK_AGAIN_S = "study:playing-scenarios", 120


@shared_task
def link_scenarios_to_rules() -> None:
    play_new_scenarios()


def ask_for_links() -> None:
    """A whole class may open the rule book at once, and one task serves them all."""
    if cache.add(_ASKED, True, _ASK_AGAIN_S):
        link_scenarios_to_rules.delay()
