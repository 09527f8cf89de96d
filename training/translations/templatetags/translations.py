from django import template

from languages import LANGUAGES
from training.translations.current import is_model_made

register = template.Library()


@register.simple_tag
def model_made_languages() -> list[str]:
    return list(filter(is_model_made, LANGUAGES))
