from typing import Any

from django import template

from simulator.classroom.selectors import class_runs_of

register = template.Library()


@register.inclusion_tag("classroom/notice.html", takes_context=True)
def class_notice(context: template.Context) -> dict[str, Any]:
    return {"runs": class_runs_of(context["user"])}
