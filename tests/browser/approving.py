from playwright.sync_api import expect


def approve(tab, request_address):
    tab.goto(request_address)
    tab.get_by_role("button", name="Approve", exact=True).click()
    expect(tab.get_by_text("The change has been made")).to_be_visible()
