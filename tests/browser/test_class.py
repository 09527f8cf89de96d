import re

import pytest
from playwright.sync_api import expect

from tests.browser.office import Office


class Post(Office):
    """A room that is already open."""

    def __init__(self, page):
        self.page = page
        self.button("Look round first").click()


@pytest.fixture
def classmate(server, sign_in):
    """``classmate(name)`` is the home page of one more trainee in the first batch, with the first one's password."""

    def add(name):
        columns = [row[1] for row in server.sql("PRAGMA table_info(accounts_user)")]
        kept = ", ".join(column for column in columns if column not in ("id", "staff_number", "name"))
        copy = f"INSERT INTO accounts_user (staff_number, name, {kept}) SELECT ?, ?, {kept} FROM accounts_user"
        server.sql(f"{copy} WHERE staff_number = 'trainee'", name, name.title())
        server.sql(
            "INSERT INTO accounts_user_batches (user_id, batch_id)"
            " SELECT person.id, batch.id FROM accounts_user person, accounts_batch batch WHERE staff_number = ?",
            name,
        )
        return sign_in(name, server.passwords["trainee"])

    return add


def take(page, post):
    page.get_by_role("listitem").filter(has_text=post).get_by_role("button", name="Take this post").click()
    return Post(page)


def join(page, code, post):
    page.goto("/class/")
    page.get_by_label("Room code").fill(code.lower())
    page.get_by_role("button", name="Find the room").click()
    return take(page, post)


def test_three_browsers_pass_a_train_between_two_stations(server, sign_in, classmate):
    host = sign_in("trainee")
    host.goto("/class/")
    host.get_by_label("Exercise to share").select_option("station-to-station")
    host.get_by_role("button", name="Open it and get a code").click()
    code = host.locator(".room-code").inner_text()
    rear = take(host, "SM Amarkot Road")
    advance = join(classmate("advance"), code, "SM Bhimsagar")
    pilot = join(classmate("pilot"), code, "Loco Pilot")
    expect(rear.page.get_by_role("list", name="Working with you")).to_have_text(re.compile(r"Advance\s.*Pilot\s*$"))

    rear.ask_line_clear("Bhimsagar")
    advance.give_line_clear("Amarkot Road")
    expect(rear.text("Line is clear for")).to_be_visible()
    expect(pilot.text("Line is clear for")).to_have_count(0)
    rear.block("Bhimsagar", "Train going to").get_by_role("button", name="Bell + TGT").click()
    rear.choose("A.S7", "Set route to Bhimsagar")
    rear.choose("A.S3", "Set route to S7")
    advance.choose("B.S1", "Set route to Up main")
    drive_to_the_next_station(pilot)

    for post in (rear, pilot, advance):
        expect(post.text("Goals met")).to_be_visible()
        post.finish()
        expect(post.page.locator(".outcome-score")).to_have_text(re.compile(r"100\s+Passed"))
    expect(advance.page.locator(".finding.kept", has_text="GR 8.03")).to_have_count(1)
    expect(rear.page.locator(".finding", has_text="GR 8.03")).to_have_count(0)


def drive_to_the_next_station(pilot):
    def hold(kmh):
        button = pilot.page.get_by_role("group", name="Hold speed").get_by_role("button", name=str(kmh), exact=True)
        button.click()
        expect(button).to_have_attribute("aria-pressed", "true")

    in_sight = pilot.page.get_by_role("list", name="In sight")
    expect(in_sight).to_contain_text("Signal S3: green")
    hold(60)
    pilot.skip_until(in_sight.get_by_text("Signal S1: yellow"))
    hold(15)
    pilot.skip_until(pilot.text(re.compile(r"S3 in (60|59) m")))
    full_brake = pilot.page.get_by_role("group", name="Brake").get_by_label("Full")
    full_brake.click()
    pilot.settle()
    expect(full_brake).to_be_checked()
    pilot.skip_until(pilot.text("Goals met"))


def test_an_injected_fault_reaches_the_right_room_only(sign_in, classmate):
    pages = {"Trainee": sign_in("trainee"), "Classmate": classmate("classmate")}
    wall = sign_in("instructor")
    wall.get_by_role("link", name="Class", exact=True).click()
    wall.get_by_label(re.compile("^Exercise:?$")).select_option("station-to-station")
    wall.get_by_role("button", name="Start for the whole batch").click()
    for page in pages.values():
        page.reload()
        page.get_by_role("link", name="Join the class").click()
    chosen, spared = map(Post, pages.values())
    tile, other_tile = (wall.get_by_role("region", name=name, exact=True) for name in pages)

    tile.get_by_role("checkbox").check()
    wall.get_by_role("button", name="Inject a fault").click()
    wall.get_by_label("What fails").select_option(label="Up Home S1 at Bhimsagar")
    wall.get_by_label("How").select_option(label="has no light")
    wall.get_by_role("button", name="Inject it").click()
    expect(chosen.shows("B.S1", "no light")).to_have_count(1)
    expect(tile).to_contain_text("Up Home S1 at Bhimsagar has no light")

    spared.skip_until(spared.button("Give Amarkot Road Line Clear"))
    spared.give_line_clear("Amarkot Road")
    spared.choose("B.S1", "Set route to Up main")
    spared.skip_until(spared.shows("B.S1", "yellow"))
    expect(other_tile).to_contain_text("GR 8.03(1)")
    expect(other_tile.locator("[data-element='B.S1'] title", has_text="yellow")).to_have_count(1)
    expect(other_tile.get_by_text("Fault", exact=True)).to_have_count(0)

    wall.get_by_role("button", name="Clear the ticks").click()
    wall.get_by_role("button", name="Pause the exercise").click()
    for post in (chosen, spared):
        expect(post.text("Your instructor has paused")).to_be_visible()
    wall.get_by_role("button", name="Let them go on").click()

    tile.get_by_role("link", name="Look in").click()
    wall.get_by_role("button", name="Speak as").click()
    wall.get_by_label("Who speaks").select_option(label="Maintainer")
    wall.get_by_label("Words").fill("I am on my way.")
    wall.get_by_role("button", name="Say it").click()
    expect(chosen.page.locator(".notices")).to_contain_text("Maintainer: I am on my way.")
    wall.get_by_role("button", name="Take this post over").click()
    wall.get_by_role("button", name="SM's key IN").click()
    expect(chosen.button("SM's key OUT")).to_be_visible()
    with wall.expect_popup() as opened:
        wall.get_by_role("link", name="Replay on the projector").click()
    expect(opened.value.get_by_role("button", name="I am on my way.")).to_be_visible()

    wall.get_by_role("link", name="Back to the class").click()
    expect(tile.get_by_text("Fault", exact=True)).to_be_visible()
    wall.once("dialog", lambda dialog: dialog.accept())
    wall.get_by_role("button", name="End the exercise").click()
    expect(chosen.text("An instructor steered this run")).to_be_visible()
    expect(spared.page.locator(".outcome")).not_to_contain_text("steered")
    expect(tile).to_contain_text("Not passed")
