"""Kinds of train, and how they brake and pull.

A brake takes ``build_up_s`` to bite, and then retards at ``rate / (1 + fade * speed / 100 km/h)``, less the
pull of the gradient. For the seven trains of RDSO's table (IRISET S-1 chapter 9) those three parameters are
fitted to the table by minimising the worst error. All other figures here are typical values, not sourced ones.
"""

from dataclasses import dataclass

from signalling.text import Text, _

GRAVITY = 9.81
KMH = 1 / 3.6
"""One km/h in metres a second."""
BAND = 10 * KMH
"""Rates are constant within each band of speed, which keeps motion in closed form."""


@dataclass(frozen=True, slots=True)
class Stock:
    name: str
    description: Text
    length_m: int
    top_kmh: int
    starting_rate: float
    build_up_s: float
    brake_rate: float
    fade: float
    rdso_row: int | None = None

    def braking(self, speed: float) -> float:
        """Full retardation on the level, in m/s²."""
        return self.brake_rate / (1 + self.fade * speed / (100 * KMH))

    def pulling(self, speed: float) -> float:
        """Acceleration on the level: limited by adhesion at first, and by power above half the top speed."""
        return self.starting_rate * min(1.0, self.top_kmh * KMH / 2 / speed)


_ALL = (
    Stock("boxn", _("Goods, 58 loaded BOXN"), 680, 75, 0.08, 11.06, 0.374, 0.007, rdso_row=1),
    Stock("boxn-wag9", _("Goods, WAG9 and 58 loaded BOXN"), 660, 75, 0.08, 10.848, 0.477, 0.0, rdso_row=2),
    Stock("boxnhs", _("Goods, 58 loaded BOXNHS"), 680, 100, 0.1, 13.24, 0.415, 0.126, rdso_row=3),
    Stock("box", _("Goods, 40 loaded BOX"), 600, 75, 0.08, 12.484, 0.323, 0.552, rdso_row=4),
    Stock("vacuum", _("Passenger, 20 vacuum-braked coaches"), 465, 100, 0.25, 7.812, 1.207, 2.164, rdso_row=5),
    Stock("mail", _("Mail, 22 air-braked coaches"), 525, 110, 0.25, 6.426, 2.088, 4.018, rdso_row=6),
    Stock("express", _("Express, WAP4 and 24 coaches"), 555, 110, 0.25, 2.322, 0.955, 1.42, rdso_row=7),
    Stock("passenger", _("Passenger"), 500, 110, 0.3, 2.322, 0.955, 1.42),
    Stock("emu", _("EMU"), 260, 100, 0.55, 1.5, 1.0, 0.3),
    Stock("demu", _("DEMU"), 215, 100, 0.4, 2.0, 0.9, 0.4),
    Stock("light-engine", _("Light engine"), 20, 100, 0.6, 2.0, 0.9, 0.6),
    Stock("tower-wagon", _("Tower wagon"), 22, 65, 0.4, 2.0, 0.8, 0.5),
)
STOCK = {stock.name: stock for stock in _ALL}
RDSO_ROWS = {stock.rdso_row: stock for stock in _ALL if stock.rdso_row}
