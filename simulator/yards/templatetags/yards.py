from django import template

from accounts.models import User
from simulator.yards.access import find_plan, may_change

register = template.Library()


@register.filter
def can_redraw(user: User, name: str) -> bool:
    plan = find_plan(user, name)
    return plan is not None and may_change(user, plan)
