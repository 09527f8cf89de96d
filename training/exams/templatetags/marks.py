from decimal import Decimal
from fractions import Fraction

from django import template

from training.exams.marking import as_decimal

register = template.Library()


@register.filter
def marks(exact: Fraction | str) -> Decimal:
    return as_decimal(Fraction(exact))
