"""Makes Django's gettext read the product's catalogues before its own."""

from django.utils.translation import gettext_noop, trans_real

from languages import LANGUAGES
from languages.lookup import of_interface

# Django's own Hindi cuts these off in the middle of a syllable. Naming them here puts them in our catalogue.
SHORT_MONTHS = (
    *(gettext_noop("jan"), gettext_noop("feb"), gettext_noop("mar"), gettext_noop("apr")),
    *(gettext_noop("may"), gettext_noop("jun"), gettext_noop("jul"), gettext_noop("aug")),
    *(gettext_noop("sep"), gettext_noop("oct"), gettext_noop("nov"), gettext_noop("dec")),
)


class Translation(trans_real.DjangoTranslation):
    def gettext(self, message: str) -> str:
        return of_interface(message, self.language()) or super().gettext(message)

    def ngettext(self, msgid1: str, msgid2: str, n: int) -> str:
        return of_interface(msgid1, self.language(), n) or super().ngettext(msgid1, msgid2, n)


def install() -> None:
    """Django reads only compiled files, once, so a correction could not reach it in any public way."""
    for language in LANGUAGES:
        trans_real._translations[language] = Translation(language)  # type: ignore[attr-defined]
