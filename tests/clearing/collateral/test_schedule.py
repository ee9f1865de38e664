from datetime import date, timedelta
from decimal import Decimal

import pytest

from backoffice.access.roles import Role
from backoffice.clock import clock
from backoffice.files.conventions import Conventions
from backoffice.notices.models import Alert, Notice
from clearing.collateral import prices
from clearing.collateral.models import Price
from clearing.collateral.price_files import Quote, read_prices
from demo import firms
from rulebook.errors import Refused, Unreadable
from rulebook.frankfurt import day_of
from tests.house import MILLION
from tests.pledging import BUND, GILT, STATE, admit_bond, change, cover, pledged_house
from tests.reading import rows
from tests.uploading import load
from tests.users import api_client, make_user, signed_in


@pytest.fixture
def house(db):
    return pledged_house()


def collateral(house):
    """Of EUR 100m in cash and 50m of the bond, in millions."""
    return cover(house).collateral.amount / MILLION


def days_later(house, days):
    clock.move(house.now + timedelta(days=days))
    house.quote()


def upload(house, *lines):
    content = "\n".join(["date,isin,price", *lines])
    return api_client(house.maker).post("/api/v1/security-prices/", content, content_type="text/csv")


def test_a_new_haircut_applies_from_its_day_and_holders_are_told(house):
    change(house, "change-eligibility", asset=BUND, eligible=True, haircut=10, valid_from="2026-03-03")
    assert collateral(house) == 149
    assert [each.member.code for each in Notice.objects.filter(subject__startswith=BUND)] == ["ALPHA"]
    listed = (
        api_client(make_user(Role.MEMBER_USER, member=house["BRAVO"]))
        .get("/api/v1/eligible-collateral/")
        .json()
    )
    assert [(each["asset"], each["haircut"]) for each in listed["coming_changes"]] == [(BUND, "10.00")]
    days_later(house, 1)
    assert collateral(house) == 145
    change(house, "change-eligibility", asset=BUND, eligible=True, haircut=10, most=20 * MILLION)
    assert collateral(house) == 118
    change(house, "change-eligibility", asset=BUND)
    assert collateral(house) == 100


def test_an_issuers_limit_its_close_links_and_a_corrected_issuer_cut_what_counts(house):
    change(house, "limit-issuer", issuer_lei=STATE, share=20)
    assert collateral(house) == 125
    change(
        house,
        "limit-issuer",
        issuer_lei=STATE,
        share=100,
        close_links=f"{firms.lei('X')}, {house['ALPHA'].lei}",
    )
    assert collateral(house) == 100
    change(
        house,
        "correct-security",
        security=BUND,
        name="Other",
        issuer_lei=firms.lei("X"),
        maturity="2035-02-15",
    )
    assert collateral(house) == 149


def test_senseless_changes_are_refused(house):
    for arguments, why in (
        ({"asset": "USD"}, "Dollars stay eligible"),
        ({"asset": "JPY", "eligible": True, "haircut": 1}, "neither an admitted security"),
        ({"asset": BUND, "eligible": True}, "needs a haircut"),
        ({"asset": BUND, "eligible": True, "haircut": 2}, "apply already"),
        ({"asset": BUND, "eligible": True, "haircut": 100}, "less than or equal to 99.99"),
        ({"asset": "GBP", "eligible": True, "haircut": 2, "most": 5}, "Only a security"),
        ({"asset": BUND, "valid_from": "2026-03-01"}, "past"),
    ):
        with pytest.raises(Refused, match=why):
            change(house, "change-eligibility", **arguments)
    for isin, why in ((BUND, "known already"), ("US0378331006", "check digit")):
        with pytest.raises(Refused, match=why):
            admit_bond(house, isin)


def test_a_stale_price_raises_an_alert_and_counts_for_less_until_a_new_one_comes(house):
    days_later(house, 2)
    assert prices.watch(day_of(house.now), house.now) == "1 of 1 securities held have a stale price."
    assert (collateral(house), Alert.objects.filter(cleared_at=None).count()) == (Decimal("146.55"), 1)
    assert rows(signed_in(house.maker).get("/eligible-collateral/"))[4].endswith("Stale price")
    load(signed_in(house.maker), "/eligible-collateral/prices/", f"Date;ISIN;Price\n2026-03-03;{BUND};90,5")
    assert (collateral(house), Alert.objects.filter(cleared_at=None).count()) == (Decimal("144.345"), 0)


def test_a_file_of_prices_is_taken_whole_or_not_at_all_and_a_jump_up_needs_four_eyes(house):
    days_later(house, 1)
    fine, before = f"2026-03-03,{GILT},40", Price.objects.count()
    for line, status in (("2026-03-02,{},99", 409), ("2026-03-04,{},99", 422), ("2026-03-03,{},110.01", 422)):
        assert upload(house, fine, line.format(BUND)).status_code == status
    assert Price.objects.count() == before
    lines = fine, f"2026-03-03,{BUND},110", f"2026-03-03,{firms.isin(999)},1"
    assert [upload(house, *lines).json()["new"] for _ in range(2)] == [2, 0]
    change(house, "set-security-price", security=BUND, day="2026-03-03", price=150)
    assert collateral(house) == Decimal("173.5")


def test_prices_are_read_as_people_save_them():
    content = (
        f"Closing prices\n\nISIN\tPrice\tDate\n{BUND.lower()}\t99,125\t13.03.2026\n{GILT}\t88,5\t13.03.2026\n"
    )
    assert read_prices(content.encode("utf-16"), Conventions())[0] == Quote(
        BUND, date(2026, 3, 13), Decimal("99.125")
    )


@pytest.mark.parametrize(
    ("line", "fault"),
    [
        ("2026-03-02,US0378331006,99", "line 2, isin"),
        (f"2026-03-02,{BUND},", "line 2, price: is missing"),
        (f",{BUND},99", "line 2, date: is missing"),
        (f"2026-03-02,{BUND},0", "line 2, price"),
        (f"2026-03-02,{BUND},99.1234567", "line 2, price"),
        ("", "no table of prices"),
    ],
)
def test_a_faulty_price_is_refused_by_line_and_field(line, fault):
    with pytest.raises(Unreadable, match=fault):
        read_prices(f"date,isin,price\n{line}".encode(), Conventions())
