from datetime import timedelta

import pytest

from backoffice.access.roles import Role
from backoffice.clock import clock
from clearing.movements import asking
from demo import firms
from members.accounts.resolving import Accounts
from members.pools import lock_pools
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from tests.house import MILLION
from tests.pledging import approve, ask, change, open_client, pledged_house, pool
from tests.reading import rows, words
from tests.users import api_client, make_user, signed_in


@pytest.fixture
def house(db):
    return pledged_house()


def resolve(house, code, named="", products="interest-rate"):
    return Accounts(lock_pools(), day_of(house.now)).resolve(house[code], named, products=products).code


def license_as(house, code, kind):
    firms.license_for_rates(house[code], kind, nostro="SOUTH", now=house.now)


@pytest.mark.parametrize(
    ("licence", "allowed"),
    [
        (None, []),
        ("direct", []),
        ("basic", []),
        ("general", ["omnibus", "individual"]),
        ("fcm", ["fcm-client", "fcm-client-excess"]),
    ],
)
def test_the_kind_of_licence_decides_which_client_accounts_can_be_opened(house, licence, allowed):
    if licence:
        license_as(house, "BRAVO", licence)
    for kind in ("omnibus", "individual", "fcm-client", "fcm-client-excess"):
        if kind in allowed:
            open_client(house, "BRAVO", kind.upper(), kind)
            assert resolve(house, "BRAVO", f"bravo-{kind}") == f"BRAVO-{kind.upper()}"
        else:
            with pytest.raises(Refused, match="needs a licence for rate swaps"):
                open_client(house, "BRAVO", kind.upper(), kind)


def test_an_account_is_found_by_code_client_identifier_or_lei_and_only_for_its_member(house):
    change(house, "open-further-account", pool="ALPHA-OMNIBUS", name="C7", client_identifier="client_7")
    open_client(house, "ALPHA", "ROMEO")
    names = ("", "ALPHA-FUNDS", " Papa-1 ", "CLIENT_7", firms.lei("ROMEO"))
    assert [resolve(house, "ALPHA", each) for each in names] == [
        f"ALPHA-{name}" for name in ("P1", "FUNDS", "PAPA", "C7", "ROMEO")
    ]
    for code, named, why in (
        ("BRAVO", "ALPHA-PAPA", "no open account"),
        ("ALPHA", firms.lei("PAPA"), "ALPHA-PAPA, ALPHA-FUNDS. Name one"),
    ):
        with pytest.raises(Refused, match=why):
            resolve(house, code, named)


def test_currency_products_go_to_own_accounts_only(house):
    change(house, "open-further-account", pool="ALPHA-OWN", name="P2")
    assert [resolve(house, "ALPHA", each, "currency") for each in ("", "ALPHA-P2")] == [
        "ALPHA-P1",
        "ALPHA-P2",
    ]
    with pytest.raises(Refused, match="for own accounts"):
        resolve(house, "ALPHA", "ALPHA-OMNIBUS", "currency")


def test_a_client_account_takes_no_trades_once_the_licence_no_longer_covers_it(house):
    license_as(house, "ALPHA", "direct")
    with pytest.raises(Refused, match="needs a licence"):
        resolve(house, "ALPHA", "ALPHA-PAPA")


def test_a_basic_member_needs_a_general_member_as_its_agent(house):
    firms.register("PENSION", name="", currency="EUR", now=house.now)
    license_as(house, "PENSION", "basic")
    with pytest.raises(Refused, match="no clearing agent"):
        resolve(house, "PENSION")
    for member, agent, why in (
        ("PENSION", "BRAVO", "no general licence"),
        ("BRAVO", "ALPHA", "no basic licence"),
    ):
        with pytest.raises(Refused, match=why):
            change(house, "appoint-clearing-agent", member=member, agent=agent)
    license_as(house, "BRAVO", "general")
    for agent in ("ALPHA", "BRAVO"):
        change(house, "appoint-clearing-agent", member="PENSION", agent=agent, agent_pays=True)
        assert (resolve(house, "PENSION"), pool("PENSION-OWN").payer.code) == ("PENSION-P1", agent)


def test_names_and_clients_are_not_used_twice_and_only_a_segregated_client_has_sub_pools(house):
    for name, more, why in (
        ("OWN", {}, "already names"),
        ("P1", {}, "already names"),
        ("NEW", {"client_identifier": "PAPA-1"}, "already names"),
        ("NEW", {"client_lei": firms.lei("PAPA")}, "has an agreement already"),
        ("NEW", {"client_lei": house["ALPHA"].lei}, "not its own client"),
        ("NEW", {"client_lei": ""}, "name and LEI"),
        ("A/B", {}, "Use letters"),
    ):
        with pytest.raises(Refused, match=why):
            open_client(house, "ALPHA", name, **more)
    with pytest.raises(Refused, match="Only an individually segregated"):
        change(house, "open-sub-pool", pool="ALPHA-OMNIBUS", name="X", purpose="Y", client_agrees=True)


def test_an_account_closes_only_when_empty_and_takes_its_pool_along(house):
    for account, why in (("ALPHA-P1", "never closed"), ("ALPHA-FUNDS", r"still holds EUR 10,000,000\.00")):
        with pytest.raises(Refused, match=why):
            change(house, "close-account", account=account)
    approve(house, ask(house, "transfer", "ALPHA-FUNDS", going=("EUR", 10 * MILLION), to="ALPHA-PAPA"))
    coming = ask(house, "transfer", going=("EUR", 1), to="ALPHA-FUNDS")
    with pytest.raises(Refused, match="under way"):
        change(house, "close-account", account="ALPHA-FUNDS")
    asking.cancel(coming, actor=house.maker, now=house.now)
    change(house, "close-account", account="ALPHA-FUNDS")
    assert resolve(house, "ALPHA", firms.lei("PAPA")) == "ALPHA-PAPA"
    [closed] = rows(signed_in(house.maker).get("/transaction-accounts/", {"status": "closed"}))
    assert closed.startswith("ALPHA-FUNDS")
    with pytest.raises(Refused, match="is closed"):
        ask(house, "deposit", "ALPHA-FUNDS", coming=("EUR", 1))


def test_an_account_stays_open_until_its_last_variation_margin_is_paid(house, monkeypatch):
    change(house, "open-further-account", pool="ALPHA-OWN", name="P2")
    found = Accounts.resolve
    monkeypatch.setattr(
        Accounts,
        "resolve",
        lambda self, member, _named, **rest: found(
            self, member, "ALPHA-P2" * (member.code == "ALPHA"), **rest
        ),
    )
    house.trade("ALPHA", "BRAVO", MILLION, "2026-03-03")
    clock.move(house.now + timedelta(days=2))
    with pytest.raises(Refused, match="open transactions: 1"):
        change(house, "close-account", account="ALPHA-P2")
    clock.move(house.now + timedelta(days=1))
    change(house, "close-account", account="ALPHA-P2")
    assert pool("ALPHA-OWN").closed_on is None


def test_a_firm_asks_for_its_own_accounts_only_and_the_house_approves(house):
    alpha, bravo = (make_user(Role.MEMBER_USER, member=house[code]) for code in ("ALPHA", "BRAVO"))
    arguments = {"member": "ALPHA", "kind": "omnibus", "name": "second"}
    asked = {"action": "open-client-account", "arguments": arguments, "reason": "More clients"}
    assert api_client(bravo).post("/api/v1/requests/", asked, format="json").status_code == 422
    assert "ALPHA" not in words(signed_in(bravo).get("/approvals/ask/close-account/"))
    request = api_client(alpha).post("/api/v1/requests/", asked, format="json").json()
    assert len(rows(signed_in(alpha).get("/transaction-accounts/", {"kind": "omnibus"}))) == 1
    api_client(house.approver).post(f"/api/v1/requests/{request['id']}/approve/")
    listed = api_client(alpha).get("/api/v1/transaction-accounts/", {"kind": "omnibus"}).json()["results"]
    assert {each["pool"] for each in listed} == {"ALPHA-OMNIBUS", "ALPHA-SECOND"}
