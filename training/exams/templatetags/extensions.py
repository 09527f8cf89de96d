from django import template
from django.template.loader import get_template

register = template.Library()


@register.filter
def or_nothing(name: str) -> str:
    """For ``include``: the place where an app further up may add to a page, if it has this template."""
    try:
        get_template(name)
    except template.TemplateDoesNotExist:
        return "exams/nothing.html"
    return name
