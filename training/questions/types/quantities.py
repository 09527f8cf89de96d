"""Numbers and units as people type them, read exactly."""

import re
from fractions import Fraction
from typing import NamedTuple

from training.questions.types.typed import plain


class Unit(NamedTuple):
    measures: str
    size: Fraction


_SPELLINGS = {
    Unit("length", Fraction(1, 1000)): "mm millimetre millimeter मिमी मिलीमीटर",
    Unit("length", Fraction(1, 100)): "cm centimetre centimeter सेमी सेंटीमीटर",
    Unit("length", Fraction(1)): "m mt mtr metre meter मी मीटर",
    Unit("length", Fraction(1000)): "km kilometre kilometer किमी किलोमीटर",
    Unit("time", Fraction(1, 1000)): "ms millisecond",
    Unit("time", Fraction(1)): "s sec second सेकंड सेकेंड सेकण्ड",
    Unit("time", Fraction(60)): "min minute मिनट",
    Unit("time", Fraction(3600)): "h hr hour घंटा घंटे",
    Unit("time", Fraction(86400)): "day दिन",
    Unit("calendar", Fraction(1)): "month माह महीना महीने",
    Unit("calendar", Fraction(12)): "yr year वर्ष साल",
    Unit("speed", Fraction(5, 18)): "kmph kph किमीप्रघं",
    Unit("mass", Fraction(1)): "kg kilogram किग्रा",
    Unit("mass", Fraction(1000)): "t tonne टन",
    Unit("voltage", Fraction(1)): "v volt",
    Unit("voltage", Fraction(1000)): "kv kilovolt",
    Unit("current", Fraction(1, 1000)): "ma milliamp milliampere",
    Unit("current", Fraction(1)): "a amp ampere",
    Unit("angle", Fraction(1)): "° deg degree डिग्री",
    Unit("ratio", Fraction(1)): "% percent प्रतिशत",
}
_UNITS = {spelling: unit for unit, spellings in _SPELLINGS.items() for spelling in spellings.split()}
_MULTIPLES = {"thousand": 1000, "हजार": 1000, "हज़ार": 1000, "lakh": 100_000, "लाख": 100_000}

_TYPED = re.compile(
    r"=? ?(?P<sign>[-+]?) ?(?P<number>[.,]?\d(?:[\d.,/ ]*\d)?)(?:e(?P<power>[-+]?\d{1,2}))?(?P<unit>.*)"
)
_GROUPED = r"[1-9]\d{0,2}(?:(?:[, ]\d{3})+|(?:[, ]\d{2})+[, ]\d{3})"
_WITH_POINT = re.compile(rf"(?:\d*|{_GROUPED})(?:\.\d+)?")
_WITH_COMMA = re.compile(r"(?:\d*|[1-9]\d{0,2}(?:[. ]\d{3})+),\d+")
_FRACTION = re.compile(r"(?:(\d+) )?(\d+) ?/ ?(0*[1-9]\d*)")


class Quantity(NamedTuple):
    number: Fraction
    unit: str


def readings(text: str) -> list[Quantity]:
    """What the text may mean, likeliest first. Only a comma before three digits, as in 1,400, gives two readings."""
    typed = _TYPED.fullmatch(plain(text).lower())
    if not typed:
        return []
    digits, unit = typed["number"], typed["unit"].strip(" .\u0964")
    scale = Fraction(10) ** int(typed["power"] or 0) * (-1 if typed["sign"] == "-" else 1)
    word, _space, rest = unit.partition(" ")
    if multiple := _MULTIPLES.get(word.removesuffix("s")):
        scale, unit = scale * multiple, rest
    numbers = []
    if _WITH_POINT.fullmatch(digits):
        numbers.append(Fraction(re.sub("[, ]", "", digits)))
    if _WITH_COMMA.fullmatch(digits):
        numbers.append(Fraction(re.sub("[. ]", "", digits).replace(",", ".")))
    if fraction := _FRACTION.fullmatch(digits):
        numbers.append(int(fraction[1] or 0) + Fraction(int(fraction[2]), int(fraction[3])))
    return [Quantity(number * scale, unit) for number in numbers]


def unit_named(name: str) -> Unit:
    """A name that is not in the table, such as "trains", is a unit that converts to no other."""
    name = re.sub(r" ?(?:/|\bper\b(?! cent)|\ban\b|प्रति(?!शत)) ?", "/", plain(name).lower()).replace(".", "")
    over, slash, under = name.replace(" ", "").partition("/")
    if slash:
        top, bottom = _simple(over), _simple(under)
        measures = f"{top.measures}/{bottom.measures}"
        return Unit("speed" if measures == "length/time" else measures, top.size / bottom.size)
    return _simple(over)


def _simple(name: str) -> Unit:
    singular = name.removesuffix("s")
    return _UNITS.get(name) or _UNITS.get(singular) or Unit(singular, Fraction(1))
