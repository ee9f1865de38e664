"""Getting about as a person does."""


def choose(tab, label):
    """Follow an entry of the sidebar, unfolding its group if need be."""
    entry = tab.get_by_role("navigation", name="Main").locator("a", has=tab.get_by_text(label, exact=True))
    entry.wait_for(state="attached")
    if not entry.is_visible():
        entry.locator("xpath=ancestor::details/summary").click()
    entry.click()
