"""Makes Django's gettext read the product's catalogues before its own."""

from django.utils.translation import trans_real

from languages import LANGUAGES
from languages.lookup import of_interface


class Translation(trans_real.DjangoTranslation):
    def gettext(self, message: str) -> str:
        return of_interface(message, self.language()) or super().gettext(message)

    def ngettext(self, msgid1: str, msgid2: str, n: int) -> str:
        return of_interface(msgid1, self.language(), n) or super().ngettext(msgid1, msgid2, n)


def install() -> None:
    """Django reads only compiled files, once, so a correction could not reach it in any public way."""
    for language in LANGUAGES:
        trans_real._translations[language] = Translation(language)  # type: ignore[attr-defined]
