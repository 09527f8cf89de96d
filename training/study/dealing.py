"""The questions of a round."""

from collections.abc import Iterable, Iterator
from itertools import cycle, islice
from random import Random

from accounts.models import User
from simulator.figures.models import Amendment
from simulator.figures.selectors import rules_in_force
from training.questions.models import QuestionVersion
from training.questions.types import Json, question_from_json
from training.study.access import questions_on_offer
from training.study.book.exercising import questions_citing
from training.study.book.places import places_in
from training.study.drills import DRILLS, WHISTLES, whistle_questions
from training.study.lessons.reading import all_lessons
from training.study.mistakes import fingerprint
from training.study.models import Card, Turn
from training.study.revision import due_cards

CHECKS, DRILLED, ASKED, REVISED = 4, 8, 8, 15
_TRIES = 5


def for_lesson(user: User, topic: str, chance: Random) -> list[Turn]:
    """The easier questions on the paragraphs that the lesson cites, as far as there are enough of them."""
    taught = [place for part in all_lessons()[topic].parts for place in places_in(part.citation)]
    pool = list(questions_on_offer().filter(question__topic__slug=topic))
    covered = [each for each in pool if all(place in taught for place in places_in(each.source))]
    basic = [each for each in covered if each.level == "basic"]
    return _some(user, next((each for each in (basic, covered) if len(each) >= CHECKS), pool), CHECKS, chance)


def for_topic(user: User, topic: str, chance: Random) -> list[Turn]:
    return _some(user, questions_on_offer().filter(question__topic__slug=topic), ASKED, chance)


def for_citation(user: User, citation: str, chance: Random) -> list[Turn]:
    return _some(user, QuestionVersion.objects.filter(pk__in=questions_citing(places_in(citation))), ASKED, chance)


def for_drill(user: User, name: str, chance: Random) -> list[Turn]:
    if name == WHISTLES:
        return [Turn(layout=_dealt_again(each, chance)) for each in whistle_questions(DRILLED, chance)]
    generators = list(questions_on_offer().filter(content__generator__in=DRILLS[name].generators).order_by("pk"))
    chance.shuffle(generators)
    distinct: dict[str, Turn] = {}
    for turn in _dealt(islice(cycle(generators), DRILLED * _TRIES), chance):
        distinct.setdefault(fingerprint(turn.layout["question"]), turn)
        if len(distinct) == DRILLED:
            break
    return list(distinct.values())


def for_revision(user: User, _name: str, chance: Random) -> list[Turn]:
    return [_from_card(card, chance) for card in due_cards(user).select_related("question__current")[:REVISED]]


def _from_card(card: Card, chance: Random) -> Turn:
    version = card.question.current if card.question else None
    # A variant's key may rest on a figure that the centre has since changed, or on a question since rewritten.
    if version and not (card.variant and version.definition.generated and _still_holds(card)):
        (turn,) = _dealt([version], chance)
        turn.card = card
        return turn
    return Turn(card=card, version=version, layout=_dealt_again(card.variant, chance) if card.variant else {})


def _still_holds(card: Card) -> bool:
    return not Amendment.objects.filter(at__gt=card.lapsed_at).exists()


def _some(user: User, pool: Iterable[QuestionVersion], count: int, chance: Random) -> list[Turn]:
    """Those that the learner has not yet got right come first."""
    known = set(Turn.objects.filter(round__learner=user, right=True).values_list("version", flat=True))
    versions = sorted(pool, key=lambda each: each.pk)
    chance.shuffle(versions)
    return list(_dealt(sorted(versions, key=lambda each: each.pk in known)[:count], chance))


def _dealt(versions: Iterable[QuestionVersion], chance: Random) -> Iterator[Turn]:
    rules = rules_in_force()
    return (Turn(version=each, layout=each.definition.deal_under(rules, chance)) for each in versions)


def _dealt_again(variant: Json, chance: Random) -> Json:
    return question_from_json(variant, stored=True).deal(chance) | {"question": variant}
