from collections.abc import Iterable
from typing import Any

from accounts.models import User
from languages import Message
from languages.catalogue import Forms
from training.translations import current
from training.translations.models import Approval, Correction
from training.translations.parts import Part


def correct(*, part: Part, message: Message, forms: Forms, by: User) -> None:
    """Going back to the bundled wording removes the correction, so that upgrades reach the message again."""
    which: dict[str, Any] = {"language": part.language, "domain": part.domain, "key": message.key}
    if forms == part.messages[message]:
        Correction.objects.filter(**which).delete()
    else:
        Correction.objects.update_or_create(**which, defaults={"message": message.id, "forms": forms, "author": by})
    current.refresh()


def approve(*, parts: Iterable[Part], by: User) -> None:
    for part in parts:
        Approval.objects.update_or_create(
            language=part.language, domain=part.domain, part=part.name, defaults={"digest": part.digest, "by": by}
        )
    current.refresh()


def withdraw_approval(*, part: Part) -> None:
    Approval.objects.filter(language=part.language, domain=part.domain, part=part.name).delete()
    current.refresh()
