import pytest

from backoffice.clock import clock
from clearing.defaults.models import Case, Claim, Election, Item
from clearing.defaults.porting.elections import clients
from demo import firms
from rulebook.errors import Refused
from tests import pledging
from tests.defaulting import bidder, terminate
from tests.house import MILLION, at
from tests.reading import words
from tests.remembering import remembered
from tests.users import api_client, signed_in


@remembered
def with_clients():
    """ALPHA is terminated on Monday at 09:00. BRAVO could take its client PAPA on."""
    house = pledging.pledged_house()
    firms.license_for_rates(house["BRAVO"], "general", nostro="SOUTH", now=house.now)
    house.admit("CHARLIE")
    terminate(house, "ALPHA")
    return house


@pytest.fixture
def house(db):
    return with_clients()


def elect(house, choice, replacement="", received_at="2026-03-02 09:00", pool="ALPHA-PAPA"):
    agreement = pledging.pool(pool).agreement_id
    return pledging.change(
        house,
        "record-election",
        agreement=agreement,
        choice=choice,
        replacement=replacement,
        received_at=received_at,
    )


def fate(when):
    (client,) = clients(Case.objects.get(), at(when))
    return client.fate


def realised(house):
    pledging.change(house, "realise-collateral", member="ALPHA")
    return sorted(Item.objects.values_list("explanation", flat=True))


def test_a_silent_client_is_closed_out_after_13_00_on_the_next_business_day(house):
    assert (fate("2026-03-03 13:00"), fate("2026-03-03 13:00:01")) == ("undecided", "closed out")
    assert realised(house) == ["Cash in ALPHA-OMNIBUS.", "Cash in ALPHA-OWN."]
    clock.move(at("2026-03-03 13:01"))
    with pytest.raises(Refused, match="Elections closed"):
        elect(house, "interim", received_at="2026-03-03 13:01")
    assert len(realised(house)) == 4
    with pytest.raises(Refused, match="close-out of Papa Fund has begun"):
        elect(house, "interim", received_at="2026-03-03 12:59")


def test_one_election_holds_for_all_sub_pools_and_omnibus_clients_have_none(house):
    with pytest.raises(Refused, match="Only a segregated client"):
        elect(house, "interim", pool="ALPHA-OMNIBUS")
    assert [change["label"] for change in elect(house, "interim").preview["changes"]] == [
        "ALPHA-FUNDS",
        "ALPHA-PAPA",
    ]
    with pytest.raises(Refused, match="elected already"):
        elect(house, "close-out", pool="ALPHA-FUNDS")
    assert fate("2026-03-04 09:00") == "to be moved"


def test_a_replacement_must_be_licensed_and_accept_in_time(house):
    with pytest.raises(Refused, match="CHARLIE cannot take this client"):
        elect(house, "replacement", "CHARLIE")
    elect(house, "replacement", "BRAVO")
    assert (fate("2026-03-03 22:00"), fate("2026-03-03 22:01")) == (
        "waiting for the replacement",
        "closed out",
    )
    address = f"/api/v1/porting/{Election.objects.get().pk}/answer/"
    assert (
        api_client(bidder(house, "CHARLIE")).post(address, {"accept": True}, format="json").status_code == 404
    )
    bravo = api_client(bidder(house, "BRAVO"))
    assert bravo.post(address, {"accept": False}, format="json").json()["status"] == "declined"

    elect(house, "replacement", "BRAVO")
    portal = signed_in(bidder(house, "BRAVO"))
    assert "Papa Fund asks you to take it on" in words(portal.get("/auctions/now/"))
    page = portal.post(Election.objects.first().get_absolute_url(), {"answer": "accept"}, follow=True)
    assert "Election of Papa Fund Firm" in words(page)
    assert fate("2026-03-04 09:00") == "to be moved"


def test_each_agreement_has_a_difference_claim_of_its_own(house):
    sale = {"pool": "ALPHA-OWN", "isin": pledging.BUND, "currency": "EUR", "buyer_bic": "DEALDEF0"}
    house.four_eyes("sell-collateral", **sale, nominal=50 * MILLION, proceeds=49 * MILLION)
    with pytest.raises(Refused, match="Papa Fund is still undecided"):
        house.four_eyes("apply-waterfall", member="ALPHA")
    elect(house, "close-out")
    house.four_eyes("apply-waterfall", member="ALPHA")
    assert [each.surplus / MILLION for each in Claim.objects.all()] == [149, 10, 20]
    assert house.faults() == {}
