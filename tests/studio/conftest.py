import pytest

from signalling.scenario.drafts import read_draft
from simulator.studio.services import add_draft
from tests.studio.samples import RECEIVE


class Editor:
    """One browser with a draft open."""

    def __init__(self, client, name):
        self.client, self.name, self.url = client, name, f"/api/v1/drafts/{name}/"

    @property
    def state(self):
        return self.client.get(self.url).json()

    def save(self, revision=None, **content):
        body = {"revision": revision or self.state["revision"], "content": content}
        return self.client.put(self.url, body, "application/json")

    def do(self, action, **fields):
        body = {"revision": self.state["revision"], **fields}
        return self.client.post(f"{self.url}{action}/", body, "application/json")

    def publish(self):
        """The reply that ended it."""
        while (reply := self.do("publish")).status_code == 200 and reply.json()["checked"] < reply.json()["cases"]:
            pass
        return reply


@pytest.fixture
def open_editor(client_for, instructor):
    def open_on(source=RECEIVE, author=instructor):
        return Editor(client_for(author), add_draft(author=author, scenario=read_draft(source)).name)

    return open_on


@pytest.fixture
def editor(open_editor):
    return open_editor()
