"""Automatic block on a double line."""

from random import Random

from signalling.field.stock import STOCK
from signalling.rulebook import RuleBook, figures
from signalling.text import Text, _
from training.questions.generators.aspects import aspect_gaps, aspects_after
from training.questions.generators.drawing.diagrams import train_among_signals
from training.questions.generators.variants import Variant, asking, generator, number, showing

_SPACING_M = 1000
_TAILS_M = (40, 60, 80, 250, 350, 450)
_CLEAR_OF_BOUNDARY_M = 30


def _behind_a_train(line: str, passed: int, text: Text, sequence: Text, chance: Random, rules: RuleBook) -> Variant:
    """``passed`` is the signal that the train has just gone by. The gaps run back from it to the first."""
    overlap_m = rules[figures.AUTOMATIC_OVERLAP_M]
    tail_m = chance.choice([each for each in _TAILS_M if abs(each - overlap_m) >= _CLEAR_OF_BOUNDARY_M])
    placing = f"train T1 at AB.up.auto{passed} past={tail_m + STOCK['passenger'].length_m}\ntake T1.lp"
    aspects = aspects_after(line, rules, (placing,), tuple(f"AB.up.auto{each}" for each in range(passed, 0, -1)))
    why = _(
        "A signal stays red until the line is clear for {overlap} m beyond the next one, and this train's tail is "
        "{tail} m beyond. Behind the last red come {sequence}."
    ).fill(overlap=overlap_m, tail=tail_m, sequence=sequence)
    names = [f"S{each}" for each in range(1, passed + 2)]
    drawing = train_among_signals(names, tail_past=passed - 1, tail_m=tail_m, spacing_m=_SPACING_M)
    seen = _("A train between signals {rear} and {ahead}", rear=names[-2], ahead=names[-1])
    return (
        asking(text.fill(tail=tail_m), source="IRISET S-1 13.5.1", why=why)
        | aspect_gaps(aspects)
        | showing(drawing, seen)
    )


@generator("cloze")
def behind_a_train_three_aspect(chance: Random, rules: RuleBook) -> Variant:
    text = _(
        "On a double line with three-aspect automatic signals, a train stands with its tail {tail} m beyond S4. The "
        "line behind it is clear. S4 shows [[1]], S3 [[2]], S2 [[3]] and S1 [[4]]."
    )
    return _behind_a_train("automatic-3", 4, text, _("yellow and then green"), chance, rules)


@generator("cloze")
def behind_a_train_four_aspect(chance: Random, rules: RuleBook) -> Variant:
    text = _(
        "On a double line with four-aspect automatic signals, a train stands with its tail {tail} m beyond S5. The "
        "line behind it is clear. S5 shows [[1]], S4 [[2]], S3 [[3]], S2 [[4]] and S1 [[5]]."
    )
    return _behind_a_train("automatic-4", 5, text, _("yellow, double yellow and then green"), chance, rules)


@generator("cloze")
def automatic_signal_at_on(chance: Random, rules: RuleBook) -> Variant:
    when, wait = chance.choice(((_("by day"), figures.WAIT_BY_DAY_S), (_("at night"), figures.WAIT_BY_NIGHT_S)))
    view, speed = chance.choice(
        (
            (_("He has a clear view of the line ahead"), figures.PAST_AUTOMATIC_KMH),
            (_("He cannot see the line ahead clearly"), figures.PAST_AUTOMATIC_POOR_VIEW_KMH),
        )
    )
    text = _(
        "A Loco Pilot stops {when} at an automatic signal at ON on a double line. {view}. Under the current rules he "
        "waits [[1]], and if it stays at ON he may then go on at no more than [[2]]."
    )
    why = _(
        "The wait is {day} seconds by day and {night} by night. The limit is {clear} km/h, or {poor} with a poor view, "
        "as far as the next stop signal.",
        day=rules[figures.WAIT_BY_DAY_S],
        night=rules[figures.WAIT_BY_NIGHT_S],
        clear=rules[figures.PAST_AUTOMATIC_KMH],
        poor=rules[figures.PAST_AUTOMATIC_POOR_VIEW_KMH],
    )
    minutes, seconds = divmod(rules[wait], 60)
    gaps = [number(rules[wait], "s") if seconds else number(minutes, "min"), number(rules[speed], "km/h")]
    return asking(text.fill(when=when, view=view), source=f"{wait.citation}, {speed.citation}", why=why) | {
        "gaps": [{"type": "numeric", **gap} for gap in gaps]
    }
