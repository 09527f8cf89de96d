import re

import pytest
from playwright.sync_api import expect

from tests.browser.office import Office


def write_ticket(office, station, number):
    office.button("T/C 1425 Paper Line Clear Ticket, Up").click()
    form = office.page.get_by_role("dialog")
    form.get_by_label("Signal").select_option(label="Up Advanced Starter S7")
    form.get_by_label("Line Clear given by").select_option(label=station)
    form.get_by_label("Private number received").fill(number)
    expect(form).to_have_css("background-color", "rgb(220, 233, 251)")
    office.button("Sign and send it").click()


def test_a_ticket_made_out_wrongly_is_refused_and_the_second_takes_the_train_away(sign_in):
    page = sign_in("trainee")
    office = Office(page, "last-stop-signal-block-panel")
    office.ask_line_clear("Chandanwadi")
    answer = office.text("My private number is")
    office.skip_until(answer)
    number = re.search(r"number is (\d+)", answer.inner_text())[1]
    office.block("Chandanwadi", "Train going to").get_by_role("button", name="Bell + TGT").click()
    office.choose("B.S7", "Set route to Chandanwadi")
    office.report("B.S7")

    office.choose("B.S7", "Write an authority")
    write_ticket(office, "Amarkot Road", number)
    office.skip_until(office.text("it does not name the station ahead"))
    expect(page.get_by_role("table", name="Issued")).to_contain_text("Refused")
    write_ticket(office, "Chandanwadi", number)
    office.skip_until(office.text("Signed for"))
    office.choose("B.S3", "Set route to S7")
    office.skip_until(office.text("Goals met"))
    office.finish()

    expect(page.locator(".outcome-score")).to_have_text(re.compile(r"85\s+Passed"))
    expect(page.locator(".finding.broken")).to_contain_text("On T/C 1425, the station ahead was wrong.")


@pytest.mark.thorough
def test_gear_is_handed_over_tested_and_sent_back_on_its_notice(sign_in):
    page = sign_in("trainee")
    office = Office(page, "wrong-after-reconnection")
    office.button("Failures").click()
    office.skip_until(office.button("Test it with the maintainer"))
    office.button("Test it with the maintainer").click()
    office.skip_until(office.text("the panel showed normal while the blades lay reverse"))
    office.button("Send it back").click()
    expect(page.get_by_role("region", name="Notice from the maintainer")).to_contain_text("counts as out of order")
