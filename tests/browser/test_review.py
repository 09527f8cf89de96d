"""From a candidate's objection to the regrade that it brings about, with the real server's background task."""

import json
from pathlib import Path

import pytest
from playwright.sync_api import expect

FIRST_SINGLE = """
    SELECT answer.number, answer.layout, version.content
    FROM exams_attemptquestion answer JOIN questions_questionversion version ON version.id = answer.version_id
    WHERE version.type = 'single' AND json_extract(version.content, '$.options') IS NOT NULL
"""


def hand_in_one_wrong_answer(page, server):
    """The result page's address, the question's number, and the option chosen."""
    headers = {"X-CSRFToken": page.locator("meta[name=csrf-token]").get_attribute("content")}

    def post(path, **data):
        reply = page.request.post(f"/api/v1/{path}/", data=data, headers=headers)
        assert reply.ok, reply.text()
        return reply.json()

    attempt = post("papers/iriset-s1/start")
    number, layout, content = server.sql(FIRST_SINGLE)[0]
    options = json.loads(content)["options"]
    place = next(place for place, at in enumerate(json.loads(layout)["order"]) if not options[at].get("correct"))
    save = {"writer": "tab", "sequence": 1, "revision": 0, "for_review": False}
    post(f"attempts/{attempt['id']}/save", number=number, response={"chosen": [place]}, **save)
    post(f"attempts/{attempt['id']}/hand-in")
    return f"/attempts/{attempt['id']}/result/", number, attempt["questions"][number - 1]["input"]["options"][place]


@pytest.mark.thorough
def test_an_objection_leads_to_a_regrade(sign_in, server):
    trainee = sign_in("trainee")
    result, number, option = hand_in_one_wrong_answer(trainee, server)
    trainee.goto(result)
    question = trainee.locator(f"#question-{number}")
    expect(question.locator("header")).to_contain_text("Wrong")
    question.get_by_role("link", name="Object to this key").click()
    trainee.get_by_label("Why do you object?").fill("Our Subsidiary Rules allow this too.")
    trainee.get_by_role("button", name="Send the objection").click()
    expect(question).to_contain_text("Awaits a reply")

    instructor = sign_in("instructor")
    instructor.get_by_text("Examining").click()
    instructor.get_by_role("link", name="Marking", exact=True).click()
    instructor.get_by_role("link", name="1 objection").click()
    instructor.get_by_role("table").get_by_role("link").click()
    expect(instructor.get_by_text("Our Subsidiary Rules allow this too.")).to_be_visible()
    instructor.get_by_role("link", name="Regrade this question").click()
    instructor.get_by_label("Accept another answer").check()
    instructor.get_by_label(option, exact=True).check()
    instructor.get_by_label("Reason", exact=True).fill("Both answers hold in this zone.")
    instructor.get_by_role("button", name="Preview").click()
    expect(instructor.get_by_role("row").filter(has_text="Trainee")).to_contain_text("Still does not pass")
    instructor.get_by_role("button", name="Regrade").click()
    expect(instructor.get_by_text("The regrade is complete.")).to_be_visible()
    instructor.get_by_role("link", name="Audit trail").click()
    expect(instructor.get_by_text(f"Regraded question {number}.")).to_be_visible()

    trainee.reload()
    expect(question.locator("header")).to_contain_text("Right")
    expect(question).to_contain_text("Upheld Both answers hold in this zone.")
    with trainee.expect_download() as download:
        trainee.get_by_role("link", name="Response sheet (PDF)").click()
    assert Path(download.value.path()).read_bytes().startswith(b"%PDF")
