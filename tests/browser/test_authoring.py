import io

from PIL import Image
from playwright.sync_api import expect


def test_an_instructor_writes_previews_and_imports(sign_in):
    page = sign_in("instructor")
    page.on("dialog", lambda dialog: dialog.accept())
    page.goto("/questions/")
    page.get_by_role("link", name="Write a question").click()
    preview = page.get_by_role("complementary", name="Preview")
    page.get_by_label("Question", exact=True).fill("Which lamp of the zebra signal is lit?")
    page.get_by_label("Option 1", exact=True).fill("Red")
    page.get_by_label("Option 2", exact=True).fill("Green")
    expect(preview).to_contain_text("No option is marked as correct.")
    page.get_by_label("Option 1 is correct").check()
    Image.new("RGB", (40, 40), "red").save(lamp := io.BytesIO(), "PNG")
    upload = {"name": "lamp.png", "mimeType": "image/png", "buffer": lamp.getvalue()}
    page.get_by_label("Add an image", exact=True).set_input_files(upload)
    expect(preview.get_by_role("img")).to_be_visible()
    preview.get_by_text("Red", exact=True).click()
    expect(preview).to_contain_text("earns 100%")

    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.get_by_role("alert")).to_contain_text("Choose a topic.")
    page.reload()
    expect(page.get_by_label("Option 2", exact=True)).to_have_value("Green")
    page.get_by_label("Topic").select_option(index=1)
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.get_by_text("saved, as version 1")).to_be_visible()

    page.get_by_label("Option 2", exact=True).fill("Yellow")
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.locator("#history")).to_contain_text("Changed: Options.")

    page.goto("/questions/import/")
    gift = b"Is the zebra signal striped? {T}\n\nNo key {~a ~b}"
    page.get_by_label("Question file").set_input_files({"name": "Zoo.txt", "mimeType": "text/plain", "buffer": gift})
    page.get_by_role("button", name="Preview").click()
    expect(page.get_by_role("alert")).to_contain_text("Line 3")
    page.get_by_role("button", name="Import only the 1 good question").click()
    expect(page.get_by_text("1 new")).to_be_visible()
    page.goto("/questions/?search=zebra")
    expect(page.locator(".bank-row")).to_have_count(2)
