"""On a phone, a trainee chooses a post and finishes a lesson and a drill."""

import json

from playwright.sync_api import expect

from tests.training.questions.examples import right_response
from training.questions.types import question_from_json

PHONE = {"width": 360, "height": 740}
WAITING = """
    SELECT turn.layout, version.content
    FROM study_turn turn JOIN questions_questionversion version ON version.id = turn.version_id
    WHERE turn."right" IS NULL ORDER BY turn.number
"""


def answer_all(page, server, count):
    """Answers each question of one option rightly, and gives up on the other types."""
    for number in range(1, count + 1):
        expect(page.get_by_text(f"{number} of {count}", exact=True)).to_be_visible()
        give_up = page.get_by_role("button", name="I do not know")
        expect(give_up).to_be_visible()
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
        layout, content = map(json.loads, server.sql(WAITING)[0])
        question = question_from_json(layout.get("question", content))
        if question.type in ("single", "true-false"):
            page.get_by_role("radio").nth(right_response(question, layout)["chosen"][0]).check()
            page.get_by_role("button", name="Check").click()
            expect(page.get_by_role("status")).to_have_text("Right.")
        else:
            give_up.click()
        page.get_by_role("link", name="Next", exact=True).click()
    expect(page.get_by_role("heading", name=f"of {count} right")).to_be_visible()


def test_a_lesson_and_a_drill_on_a_phone(sign_in, server):
    page = sign_in("trainee", viewport=PHONE)
    page.get_by_role("button", name="Loco Pilot", exact=True).click()
    page.get_by_role("link", name="Aspects and what they mean").click()
    page.get_by_role("button", name="Check what you have learnt").click()
    answer_all(page, server, 4)
    page.get_by_role("link", name="Back to study").click()
    page.get_by_role("button", name="Aspects", exact=True).click()
    answer_all(page, server, 8)
    page.goto("/study/path/")
    expect(page.get_by_role("button", name="Drill Aspects")).to_contain_text("Done")

    page.get_by_role("button", name="A station with two Distants").click()
    page.get_by_role("button", name="Take OFF: Home").click()
    expect(page.locator(".live-signals li", has_text="Inner Distant")).to_contain_text("double yellow")
    expect(page.get_by_role("button", name="Put back: Home")).to_be_focused()
