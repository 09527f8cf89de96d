"""A roster goes in, and a certificate that a stranger can verify comes out."""

import io
import json
import re
from pathlib import Path

from openpyxl import Workbook
from playwright.sync_api import expect

from tests.training.questions.examples import right_response
from training.questions.types import question_from_json

DEALT = """
    SELECT answer.number, answer.layout, version.content
    FROM exams_attemptquestion answer JOIN questions_questionversion version ON version.id = answer.version_id
    WHERE version.type != 'written'
"""


def roster_from_the_office():
    book, output = Workbook(), io.BytesIO()
    for row in (["Refresher course"], [], ["S.No.", "Name", "PF No"], [1, "रमेश कुमार", 471], [2, "Asha Rao", "00512"]):
        book.active.append(row)
    book.active["C4"].number_format = "00000"
    book.save(output)
    return {"name": "batch.xlsx", "mimeType": "application/octet-stream", "buffer": output.getvalue()}


def pass_the_paper(page, server, slug):
    headers = {"X-CSRFToken": page.locator("meta[name=csrf-token]").get_attribute("content")}

    def post(path, **data):
        reply = page.request.post(f"/api/v1/{path}/", data=data, headers=headers)
        assert reply.ok, reply.text()
        return reply.json()

    attempt = f"attempts/{post(f'papers/{slug}/start')['id']}"
    for number, layout, content in server.sql(DEALT):
        response = right_response(question_from_json(json.loads(content)), json.loads(layout))
        post(
            f"{attempt}/save", number=number, response=response, writer="tab", sequence=1, revision=0, for_review=False
        )
    post(f"{attempt}/hand-in")


def test_a_roster_goes_in_and_a_verifiable_certificate_comes_out(sign_in, server, browser):
    instructor = sign_in("instructor")
    instructor.get_by_role("link", name="Batches").click()
    instructor.get_by_role("link", name="First batch").click()
    instructor.get_by_role("link", name="Import a roster").click()
    instructor.get_by_label("Roster").set_input_files(roster_from_the_office())
    instructor.get_by_role("button", name="Preview").click()
    expect(instructor.get_by_role("row", name="रमेश कुमार 00471")).to_contain_text("New trainee")
    instructor.get_by_role("button", name="Import", exact=True).click()
    number, password = (
        instructor.locator(".slip", has_text="रमेश कुमार").locator(".secret").nth(place).inner_text() for place in (0, 1)
    )
    instructor.get_by_role("button", name="Done").click()

    instructor.get_by_role("link", name="Who is competent").click()
    instructor.get_by_role("link", name="Define a competency").click()
    instructor.get_by_label("Name", exact=True).fill("Basics of signalling")
    instructor.locator("input[value='paper:iriset-s1']").check()
    instructor.get_by_label("only when it is sat as an exam").uncheck()
    instructor.get_by_label("Valid for").fill("6")
    instructor.get_by_role("button", name="Save").click()
    expect(instructor.get_by_text("Not yet")).to_have_count(3)

    trainee = sign_in(number, password)
    pass_the_paper(trainee, server, "iriset-s1")
    instructor.reload()
    instructor.get_by_role("button", name="Issue 1 certificate").click()
    expect(instructor.get_by_role("row", name="रमेश कुमार")).to_contain_text("Valid until")

    trainee.get_by_role("link", name="My record").click()
    trainee.get_by_role("link", name="Basics of signalling", exact=True).first.click()
    with trainee.expect_download() as download:
        trainee.get_by_role("link", name="Download the PDF").click()
    # The QR code is also a link, to the address that it holds.
    address = re.search(rb"/URI \((http[^)]+)\)", Path(download.value.path()).read_bytes())[1].decode()
    with browser.new_context() as outside:
        stranger = outside.new_page()
        stranger.goto(address)
        expect(stranger.get_by_role("status")).to_have_text("This certificate was issued here, and is valid.")
        expect(stranger.get_by_text("रमेश कुमार")).to_be_visible()
        instructor.get_by_role("link", name="Open").click()
        instructor.get_by_text("Withdraw this certificate").click()
        instructor.get_by_label("Why it is withdrawn").fill("Issued to the wrong person.")
        instructor.get_by_role("button", name="Withdraw").click()
        expect(instructor.get_by_text("Withdrawn by Instructor")).to_be_visible()
        stranger.reload()
        expect(stranger.get_by_role("status")).to_contain_text("no longer stands")
