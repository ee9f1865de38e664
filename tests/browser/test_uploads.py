"""A large file goes from a doubt to its result, while the page follows the worker."""

from playwright.sync_api import expect

from backoffice.access.roles import Role
from backoffice.uploads import sending, tasks
from tests.backoffice.uploads.tables import line, table
from tests.house import standard_house
from tests.users import make_user


def send(tab, content):
    file = {"name": "morning.csv", "mimeType": "text/csv", "buffer": content.encode()}
    tab.get_by_label("File", exact=True).set_input_files(file)
    tab.get_by_role("button", name="Preview").click()


def test_a_file_is_put_right_previewed_and_loaded_by_the_worker(sign_in, monkeypatch):
    standard_house()
    tab = sign_in(make_user(Role.OPERATOR))
    tab.goto("/trades/upload/")
    with tab.expect_download() as download:
        tab.get_by_role("link", name="FX trades as XLSX").click()
    assert download.value.suggested_filename == "fx-trades.xlsx"
    send(tab, table(line("A1", amount="lots"), line("A2", seller="")))
    expect(tab.get_by_role("heading", name="2 faults to put right")).to_be_visible()

    tab.get_by_role("link", name="Upload another file").click()
    send(tab, table(line("A1", value_date="04/06/2026"), line("A2", value_date="06/06/2026")))
    tab.get_by_label("4 June 2026").check()
    tab.get_by_role("button", name="Read it so").click()
    expect(tab.get_by_role("row", name="A1")).to_contain_text("2026-06-04")

    monkeypatch.setattr(sending, "AT_ONCE_BYTES", 0)
    monkeypatch.setattr(sending, "send_after_commit", lambda task: None)
    tab.get_by_role("button", name="Load", exact=True).click()
    expect(tab.get_by_role("progressbar", name="Waiting for a worker")).to_be_visible()
    tasks.work()
    tab.get_by_role("link", name="See the result").click()
    expect(tab.get_by_role("row", name="A1")).to_contain_text("Novated")
