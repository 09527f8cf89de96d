"""A claim is something that holds after every scan. It is a rule of interlocking, or a lemma on the way to one."""

from dataclasses import dataclass

from signalling.ids import RouteId
from signalling.interlocking.logic import Logic
from signalling.plan.control_table import Route
from signalling.proof.movements import Movement
from signalling.rulebook import Rule
from signalling.text import Text


@dataclass(frozen=True, slots=True)
class Breach:
    """What it means for a claim to be false."""

    rule: Rule
    text: Text
    elements: tuple[str, ...]
    routes: tuple[RouteId, ...]


@dataclass(frozen=True, slots=True, eq=False)
class Claim:
    when: Logic
    then: Logic
    breach: Breach | None = None
    """A lemma has none. It is proved like any other claim, or else is dropped."""

    @property
    def logic(self) -> Logic:
        return ~self.when | self.then


@dataclass(frozen=True, slots=True, eq=False)
class Move:
    """A row, which lends the names of its relays, and the movement that it has to make safe."""

    row: Route
    movement: Movement

    def breach(self, rule: Rule, message: Text, element: str = "", other: "Move | None" = None) -> Breach:
        signal = self.movement.signal.id
        text = message.fill(signal=signal, route=self.row.id, element=element)
        if other:
            text = text.fill(other_signal=other.movement.signal.id, other_route=other.row.id)
            return Breach(rule, text, (signal, other.movement.signal.id, element), (self.row.id, other.row.id))
        return Breach(rule, text, (signal, element) if element else (signal,), (self.row.id,))


def move_for(row: Route, movements: list[Movement]) -> Move:
    """Any movement from the signal would be a sound choice. The one nearest to the row gives the clearest failure."""
    lies, tracks = row.all_points, set(row.all_tracks)

    def distance(movement: Movement) -> tuple[int, int]:
        unset = sum(lies.get(points) is not lie for points, lie in movement.lies.items())
        return len(tracks.symmetric_difference(movement.tracks)), unset

    return Move(row, min(movements, key=distance))
