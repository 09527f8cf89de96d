"""The bundled translations, and a centre's corrections to them. It needs no Django."""

from languages.catalogue import LANGUAGES, Domain, Message, catalogue

__all__ = ["LANGUAGES", "Domain", "Message", "catalogue"]
