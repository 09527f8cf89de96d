"""Telling the lesser signals of semaphore territory apart."""

from random import Random

from signalling.posts.drawing.heads import Face, Head
from signalling.posts.drawing.masts import Doll, Mast
from signalling.rulebook import RuleBook
from signalling.rulebook.older_signs import LESSER_SIGNALS
from signalling.text import _
from training.questions.generators.drawing import semaphores
from training.questions.generators.variants import Variant, generator, meaning_of, showing

_STOP = Head(Face.STOP)


def _post(*heads: Head, co_acting: bool = False, marker: str | None = None) -> Mast:
    return Mast((Doll(heads),), co_acting, marker)


_SEEN = {
    "repeater": (_post(Head(Face.REPEATER), marker="R"), _("A yellow square-ended arm, above an R")),
    "banner": (_post(Head(Face.BANNER), marker="R"), _("A white disc with a yellow bar edged in black, above an R")),
    "co-acting": (_post(_STOP, co_acting=True), _("Two red square-ended arms of one size, far apart on one post")),
    "calling-on": (_post(_STOP, Head(Face.CALLING_ON)), _("A red arm, above a small white arm with a red bar")),
    "shunt-arm": (_post(_STOP, Head(Face.SHUNT_ARM)), _("A red arm, above a small red arm with a white bar")),
    "goods": (_post(Head(Face.STOP, ring=True)), _("A red arm with a black ring on it")),
    "out-of-use": (_post(Head(Face.STOP, out_of_use=True)), _("A red arm with two crossed bars on it")),
}


@generator("single")
def lesser_semaphore(chance: Random, rules: RuleBook) -> Variant:
    name, sign = chance.choice(list(LESSER_SIGNALS.items()))
    (mast, seen), among = _SEEN[name], (each.meaning for each in LESSER_SIGNALS.values())
    return meaning_of(sign, _("What is this signal?"), among, chance) | showing(semaphores.whole_post(mast), seen)
