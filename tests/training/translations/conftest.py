import pytest

from languages import Domain, catalogue
from training.translations import current


@pytest.fixture(autouse=True)
def _no_corrections_left_behind():
    yield
    current._approved = set()
    for domain in Domain:
        catalogue("hi", domain).corrections = {}


@pytest.fixture
def in_hindi(client_for):
    def make(person):
        client = client_for(person)
        client.post("/language/", {"language": "hi", "next": "/"})
        return client

    return make
