"""Papers change by gaining a version, so that an exam keeps the one that it was set on."""

import secrets
from collections.abc import Iterable

from django.db import transaction
from django.utils.text import slugify
from django.utils.translation import gettext as _

from accounts.models import User
from signalling.text import in_language
from training.exams.bank import bank_for
from training.exams.drawing import BankTooSmallError, assured_pools
from training.exams.files import PaperFile
from training.exams.models import Paper, PaperVersion
from training.exams.services.refusals import RefusedError
from training.questions.versions import stored_form
from training.questions.wording import translated


@transaction.atomic
def load_bundled_papers(files: Iterable[PaperFile]) -> None:
    """Loading the same files again changes nothing."""
    present = []
    for file in files:
        paper, _created = Paper.objects.get_or_create(slug=file.id)
        present.append(paper.pk)
        _make_current(paper, file, by=None)
    Paper.objects.filter(owner=None).exclude(pk__in=present).update(current=None)


@transaction.atomic
def add_paper(*, definition: PaperFile, by: User) -> PaperVersion:
    """The definition's id is replaced by a new one. Raises ``RefusedError``."""
    check_drawable(definition)
    # The random end keeps it clear of any paper that a later release may bundle.
    name = slugify(in_language(definition.title).replace("_", " "))[:60] or "paper"
    return _make_current(Paper.objects.create(slug=f"{name}-{secrets.token_hex(4)}", owner=by), definition, by=by)


@transaction.atomic
def revise_paper(*, paper: Paper, definition: PaperFile, after: int, by: User) -> PaperVersion:
    """``after`` is the number of the newest version that the editor knew of. Raises ``RefusedError``."""
    paper = Paper.objects.select_for_update().get(pk=paper.pk)
    if paper.versions.count() != after:
        raise RefusedError(
            _("This paper has been changed since you opened it. Open it again in another tab to compare.")
        )
    check_drawable(definition)
    return _make_current(paper, definition, by=by)


def set_withdrawn(*, paper: Paper, withdrawn: bool) -> None:
    """A withdrawn paper is offered for no new exam or practice. Exams already set go ahead."""
    paper.current = None if withdrawn else paper.versions.latest("number")
    paper.save(update_fields=["current"])


def check_drawable(definition: PaperFile) -> None:
    try:
        assured_pools(definition.rows, bank_for(definition))
    except BankTooSmallError as error:
        raise RefusedError(translated(error.args[0])) from error


def _make_current(paper: Paper, definition: PaperFile, *, by: User | None) -> PaperVersion:
    content = stored_form(definition.model_copy(update={"id": paper.slug}))
    version = paper.versions.order_by("number").last()
    if version is None or version.content != content:
        number = version.number + 1 if version else 1
        version = paper.versions.create(
            number=number, content=content, bundled=by is None, saved_by=by, practice=definition.practice
        )
    if paper.current_id != version.pk:
        paper.current = version
        paper.save(update_fields=["current"])
    return version
