"""Signals and boards. Each stands on the Loco Pilot's left, laid down in the direction of its trains."""

from collections import Counter
from collections.abc import Iterator

from signalling.drafting.vocabulary import arm_of, lamps_of
from signalling.drafting.wording import value_name
from signalling.drawing.lettering import Letterer
from signalling.drawing.scene import Scene
from signalling.drawing.shapes import (
    GREEN,
    INK,
    MUTED,
    PAPER,
    RED,
    YELLOW,
    Disc,
    Label,
    Point,
    Stroke,
    rectangle,
    text_width,
)
from signalling.plan.schema import SignalEntry, SignalForm, SignalKind, Signalling
from signalling.text import Translate

_RADIUS = 5.5
# Each lamp has a bar across it, so that a plan printed in black still tells them apart.
_LAMPS = {"R": (RED, (0, 1)), "Y": (YELLOW, (0.7, -0.7)), "G": (GREEN, (1, 0))}
_PAINTS = {"R": RED, "Y": YELLOW, "W": PAPER}
_SMALL = {SignalKind.SHUNT: SignalForm.DISC, SignalKind.CALLING_ON: SignalForm.MINIATURE_ARM}
_UNDER = (SignalKind.WARNER, SignalKind.CALLING_ON, SignalKind.SHUNT)
Shapes = Iterator[Stroke | Disc]


def draw_posts(scene: Scene, pen: Letterer, translate: Translate) -> None:
    tiers: Counter[tuple[str, int, str]] = Counter()
    signals = sorted(scene.entries("signals"), key=lambda each: each[1].kind in _UNDER)
    crossed = list(scene.entries("out_of_use"))
    for place, entry in (*signals, *crossed, *scene.entries("boards"), *scene.entries("notices")):
        way, x, rail = entry.direction.sign, scene.x(entry.at), scene.y(entry.road)
        tier = tiers[entry.road, entry.at, entry.direction]
        tiers[entry.road, entry.at, entry.direction] += 1
        y, head = rail - way * (18 + 19 * tier), x + way * 10
        pen.draw(Stroke(((x, rail), (x, y), (head, y))))
        if isinstance(entry, SignalEntry):
            shapes = list(_signal(entry, scene.file.signalling_at(place), (head, y), way))
            words = entry.id
        else:
            shapes = list(_board(entry.kind, (head + way * 6, y)))
            words = f"{entry.id} {value_name(entry.kind).render(translate)}"
        if any(entry is each for _place, each in crossed):
            shapes += [Stroke(((head, y - 9 * up), (head + way * 20, y + 9 * up)), 2) for up in (1, -1)]
        pen.draw(*shapes)
        reach = max(
            way * at
            for shape in shapes
            for at in ([shape.x + way * shape.radius] if isinstance(shape, Disc) else [p[0] for p in shape.points])
        )
        if isinstance(entry, SignalEntry):
            pen.write(Label(words, way * (reach + 3 + text_width(words, 11, True) / 2), y, bold=True))
        else:
            pen.write(Label(words, head, y - way * 19, 9))
        if not tier:
            pen.write(Label(str(entry.at), x - way * (3 + text_width(str(entry.at), 9) / 2), y, 9, MUTED))


def _signal(signal: SignalEntry, system: Signalling, foot: Point, way: int) -> Shapes:
    x, y = foot
    form = signal.form or (_SMALL.get(signal.kind, SignalForm.ARM) if system.semaphore else SignalForm.LIGHT)
    if form in (SignalForm.ARM, SignalForm.MINIATURE_ARM):
        yield from _arm(arm_of(signal.kind), 16 if form is SignalForm.ARM else 10, foot, way)
    elif form in (SignalForm.DISC, SignalForm.BANNER):
        yield Disc(x + way * 7, y, 7, PAPER)
        yield Stroke(((x + way * 7, y - 6), (x + way * 7, y + 6)), 3, RED if form is SignalForm.DISC else INK)
    elif signal.kind is SignalKind.SHUNT:
        yield Stroke(
            (
                (x, y + 6 * way),
                (x + 13 * way, y + 6 * way),
                (x + 13 * way, y),
                (x + 6 * way, y - 6 * way),
                (x, y - 6 * way),
            ),
            fill=PAPER,
        )
        yield from (
            Disc(x + way * across, y + way * down, 1.2, INK) for across, down in ((3.5, 3), (9.5, 3), (3.5, -2.5))
        )
    else:
        two = system.two_aspect and signal.kind is not SignalKind.CALLING_ON
        lamps = lamps_of(signal.kind, signal.aspects or (2 if two else None))
        radius = _RADIUS if len(lamps) > 1 else 4
        for number, lamp in enumerate(lamps):
            (colour, (across, down)), centre = _LAMPS[lamp], x + way * radius * (2 * number + 1)
            yield Disc(centre, y, radius, colour)
            yield Stroke(
                ((centre - across * radius, y - down * radius), (centre + across * radius, y + down * radius)), 0.9
            )


def _arm(arm: str, length: int, foot: Point, way: int) -> Shapes:
    x, y = foot
    near, far, tip = x + way * 9, x + way * 16, y - way * length
    notch = [((near + far) / 2, tip + way * 4)] if "<" in arm else []
    yield Stroke(((x, y), (x + way * 20, y)))
    yield Stroke(((near, y), (near, tip), *notch, (far, tip), (far, y)), 1, fill=_PAINTS[arm[0]])


def _board(kind: str, centre: Point) -> Shapes:
    x, y = centre
    if kind.endswith("-limit"):
        yield rectangle((x - 6, y - 8, x + 6, y + 8), YELLOW)
        yield from (Stroke(((x - 4, y - 5 * up), (x + 4, y + 5 * up))) for up in (1, -1))
    elif kind.endswith("-warning"):
        yield rectangle((x - 6, y - 8, x + 6, y + 8), INK)
        yield Disc(x, y, 3.5, YELLOW)
    else:
        yield rectangle((x - 6, y - 8, x + 6, y + 8), YELLOW)
