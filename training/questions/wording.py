from typing import Any

from django.utils.translation import gettext, pgettext_lazy
from django.utils.translation import gettext_lazy as _

from signalling.text import Text

TYPES = {
    "single": _("One correct option"),
    "multiple": _("Several correct options"),
    "true-false": _("True or false"),
    "short": _("Short answer"),
    "numeric": pgettext_lazy("type of question", "Number"),
    "match": _("Matching"),
    "order": _("Put in order"),
    "cloze": _("Fill in the gaps"),
    "written": _("Written answer"),
    "hotspot": _("Point on a yard"),
    "plan": _("Design"),
    "practical": _("Practical"),
}
LEVELS = {"basic": _("Basic"), "intermediate": _("Intermediate"), "advanced": _("Advanced")}


def translated(value: Any) -> Any:
    """Plain JSON, with every ``Text`` in it put into the reader's language."""
    if isinstance(value, Text):
        return value.render(gettext)
    if isinstance(value, dict):
        return {key: translated(item) for key, item in value.items()}
    return [translated(item) for item in value] if isinstance(value, list) else value
