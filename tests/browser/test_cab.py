import re

from playwright.sync_api import expect

from tests.browser.office import Office


def test_a_train_is_driven_past_an_automatic_signal_at_on_and_the_signal_is_reported(sign_in):
    page = sign_in("trainee")
    cab = Office(page, "automatic-by-day")
    in_sight, talk = page.get_by_role("list", name="In sight"), page.get_by_role("log")

    def hold(kmh):
        button = page.get_by_role("group", name="Hold speed").get_by_role("button", name=str(kmh), exact=True)
        button.click()
        expect(button).to_have_attribute("aria-pressed", "true")

    def stop_close_to(signal):
        cab.skip_until(cab.text(re.compile(rf"{signal} in (60|59) m")))
        page.get_by_role("group", name="Brake").get_by_label("Full").click()
        expect(page.get_by_role("group", name="Brake").get_by_label("Full")).to_be_checked()
        cab.skip_until(cab.text("Stopped at"))

    cab.skip_until(in_sight.get_by_text("Signal A11: red"))
    hold(15)
    stop_close_to("A11")
    expect(in_sight).to_contain_text("Signal A11: red, A marker")

    cab.button("Skip to next event").click()
    expect(page.get_by_role("alert")).to_contain_text("for you to judge")
    cab.button(re.compile("^30.$")).click()
    expect(page.get_by_role("timer")).to_have_text(re.compile(r"09:(4[5-9]|5\d)"))
    cab.button("Pause").click()
    cab.button("Hint").click()
    expect(page.get_by_role("alert")).to_contain_text("Whistled: long")

    cab.button("Long").click()
    expect(talk).to_contain_text("Whistled: long.")
    cab.button("Exchange signals with the Guard").click()
    cab.button(re.compile("^30.$")).click()
    expect(talk).to_contain_text("All right behind")
    cab.button("Pause").click()
    hold(15)
    stop_close_to("S3")
    cab.button("Report to the Station Master").click()
    expect(talk).to_contain_text("We passed Up Automatic signal A11 at ON.")
    cab.finish()

    expect(page.locator(".outcome-score")).to_have_text(re.compile(r"100\s+Passed"))
    expect(page.locator(".finding.kept", has_text="Report automatic signals")).to_contain_text("GR 9.11(1)")
