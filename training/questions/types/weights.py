"""The percentage of a question's marks that an option or an answer earns."""

import re
from fractions import Fraction
from typing import Annotated

from pydantic import PlainSerializer, PlainValidator

from signalling.text import _

FULL = Fraction(100)

_WRITTEN = re.compile(r"[-+]?[0-9]{1,5}(?:\.(?P<decimals>[0-9]{1,20})|/[1-9][0-9]{0,20})?")
_THIRDS = (FULL / 3, 2 * FULL / 3)
_RECURRING = tuple(FULL * top / bottom for bottom in (3, 6, 7, 9) for top in range(1, bottom) if 100 * top % bottom)


def exact_weight(value: object) -> Fraction:
    """33, 33.3 and 33.33333 all mean a third, which no decimal can spell."""
    written = _WRITTEN.fullmatch(str(value).strip().removesuffix("%").strip().replace(",", "."))
    if not written or abs(weight := Fraction(written[0])) > FULL:
        raise ValueError(_("A weight is a percentage from -100 to 100, such as 50 or 33.33."))
    if "/" in written[0]:
        return weight
    places = min(len((written["decimals"] or "").rstrip("0")), 5)
    for meant in _RECURRING if places else _THIRDS:
        if abs(abs(weight) - meant) < Fraction(1, 10**places):
            return meant if weight > 0 else -meant
    return weight


def weight_text(weight: Fraction) -> str:
    """To five places, as GIFT and Moodle XML write it."""
    return f"{float(weight):.5f}".rstrip("0").rstrip(".")


def share_of(weight: Fraction) -> Fraction:
    """A question never earns less than nothing: taking marks off is for the paper to decide."""
    return min(max(weight / FULL, Fraction(0)), Fraction(1))


Weight = Annotated[Fraction, PlainValidator(exact_weight, json_schema_input_type=str | float), PlainSerializer(str)]
