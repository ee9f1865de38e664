from decimal import Decimal

import pytest
from playwright.sync_api import expect

from backoffice.access.roles import Role
from backoffice.clock import clock
from clearing.market.flags import review
from clearing.market.snapshots import market_at
from tests.browser.approving import approve
from tests.clearing.market.feeding import NOW, load, load_all_that_fx_needs, reading, tick
from tests.house import at
from tests.users import make_user

pytestmark = pytest.mark.browser


def test_a_jump_leads_from_today_through_four_eyes_to_a_new_curve(sign_in):
    clock.move(at(NOW))
    load(reading("2026-02-27", "SOFR-OIS-1Y", "3.68"))
    load_all_that_fx_needs()
    tick("SOFR-OIS-1Y", "2.9", "15:00")
    review(at(NOW))

    maker = sign_in(make_user(Role.RISK))
    expect(maker.get_by_text("Market data has jumped: SOFR-OIS-1Y")).to_be_visible()
    maker.goto("/market/flags/")
    maker.get_by_role("link", name="SOFR-OIS-1Y").click()
    expect(maker.get_by_role("img", name="SOFR-OIS-1Y by day")).to_be_visible()
    maker.get_by_role("link", name="Accept").click()
    maker.get_by_label("Reason").fill("The Fed has cut between meetings.")
    maker.get_by_role("button", name="Preview").click()
    maker.get_by_role("button", name="Send for approval").click()
    expect(maker.get_by_text("Your request is waiting")).to_be_visible()
    assert market_at(at(NOW)).quotes["SOFR-OIS-1Y"] == Decimal("3.7")

    approver = sign_in(make_user(Role.APPROVER))
    approve(approver, maker.url)
    approver.goto("/market/curves/")
    approver.get_by_role("link", name="SOFR", exact=True).click()
    expect(
        approver.get_by_role("row", name="SOFR-OIS-1Y % 2.9 2.90000000 0.00000000 Repriced")
    ).to_be_visible()
    expect(approver.get_by_role("img", name="Zero and forward rates")).to_be_visible()
