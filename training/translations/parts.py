"""The pieces in which a translation is read and approved."""

from dataclasses import dataclass
from functools import cache
from hashlib import sha256

from languages import Domain, Message, catalogue
from languages.catalogue import Forms


@dataclass(frozen=True, slots=True)
class Part:
    language: str
    domain: Domain
    name: str
    digest: str

    @property
    def messages(self) -> dict[Message, Forms]:
        return catalogue(self.language, self.domain).parts[self.name]


@cache
def parts_of(language: str) -> dict[tuple[str, str], Part]:
    """By domain and name."""
    return {
        (domain, path.stem): Part(language, domain, path.stem, sha256(path.read_bytes()).hexdigest())
        for domain in Domain
        for path in sorted(catalogue(language, domain).folder.glob("*.po"))
    }
