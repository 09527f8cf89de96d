"""Emergency braking distance, got by stopping a train in the simulator."""

from signalling.field.braking_trial import braking_distance_m
from signalling.field.stock import RDSO_ROWS, STOCK, Stock
from signalling.text import Text, _
from training.calculators.quantities import Quantity, UnworkableError

TRAINS = {str(row): stock for row, stock in RDSO_ROWS.items()} | STOCK
SPEED = Quantity("speed", _("Speed (km/h)"), 0, 200, required=True)
ONE_IN = Quantity("one_in", _("Gradient, 1 in"), 10, 1_000_000)


def gradient_name(fall: float) -> Text:
    if not fall:
        return _("Level track")
    name = _("Falling 1 in {one_in}") if fall > 0 else _("Rising 1 in {one_in}")
    return name.fill(one_in=f"{1 / abs(fall):.6g}")


def stopping_m(stock: Stock, speed_kmh: float, fall: float) -> float:
    """Raises ``UnworkableError``."""
    metres = braking_distance_m(stock, speed_kmh, fall)
    if metres is None:
        raise UnworkableError(_("The brakes cannot stop that train from that speed on so steep a fall."))
    return metres
