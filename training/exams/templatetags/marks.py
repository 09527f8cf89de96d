from decimal import Decimal
from fractions import Fraction

from django import template

from signalling.text import in_language
from simulator.wording import reader_language
from training.exams.marking import as_decimal

register = template.Library()


@register.filter
def marks(exact: Fraction | str) -> Decimal:
    return as_decimal(Fraction(exact))


@register.filter
def worded(text: str | dict[str, str] | None) -> str:
    return in_language(text or "", reader_language())
