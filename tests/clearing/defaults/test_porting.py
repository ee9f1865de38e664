import pytest

from backoffice.clock import clock
from clearing.defaults.models import Case, Claim, Due, Election, Item
from clearing.defaults.porting.elections import answer, clients
from clearing.margin.models import DailyCash
from demo import firms
from rulebook.errors import Refused
from tests import pledging
from tests.defaulting import bidder, notionals, terminate
from tests.house import MILLION, at, swap_house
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


def test_a_client_moves_with_its_swaps_collateral_and_daily_cash_or_takes_part_itself(db):
    house = swap_house()
    pledging.admit_bond(house)
    for name in ("PAPA", "QUEBEC"):
        pledging.open_client(house, "ALPHA", name)
        pledging.deposit(house, "EUR", 10 * MILLION, f"ALPHA-{name}")
        house.swap("ois", "ALPHA", "CHARLIE", fixed_rate_percent=1, payer_account=f"ALPHA-{name}")
    pledging.change(
        house, "open-sub-pool", pool="ALPHA-PAPA", name="FUNDS", purpose="Funds", client_agrees=True
    )
    pledging.deposit(house, pledging.BUND, 5 * MILLION, "ALPHA-FUNDS")
    terminate(house, "ALPHA")
    elect(house, "replacement", "BRAVO")
    elect(house, "interim", pool="ALPHA-QUEBEC")
    papa, quebec = Election.objects.order_by("pk")
    with pytest.raises(Refused, match="no firm election"):
        house.four_eyes("port-client", election=papa.pk)
    answer(papa, accept=True, actor=bidder(house, "BRAVO"), now=house.now)

    # Both swaps gain in a close whose cash does not go to ALPHA.
    house.go_to("2026-03-03 09:00")
    gain = DailyCash.objects.get(pool__code="ALPHA-PAPA").amount
    house.four_eyes("port-client", election=papa.pk)
    own = {"code": "QUEBEC", "bic": "QUEBDEF0", "bank": "NORTH", "account": "QUEBEC-1"}
    house.four_eyes("admit-interim-participant", election=quebec.pk, **own)
    assert pledging.held(f"BRAVO-PORTED-{papa.pk}") == {"EUR": (10, 0), pledging.BUND: (5, 0)}
    assert pledging.held("QUEBEC-OWN") == {"EUR": (10, 0)}
    assert pledging.held("ALPHA-PAPA") == pledging.held("ALPHA-FUNDS") == notionals("ALPHA") == {}
    assert list(notionals("BRAVO").values()) == list(notionals("QUEBEC").values()) == [100]
    assert gain > MILLION
    assert [(each.member.code, each.amount, each.payment.status) for each in Due.objects.order_by("pk")] == [
        ("BRAVO", gain, "paid"),
        ("QUEBEC", gain, "paid"),
    ]
    with pytest.raises(Refused, match="nothing left with ALPHA"):
        house.four_eyes("port-client", election=papa.pk)

    # The price has cancelled the first variation margin. A night's interest is left in the old pools.
    house.go_to("2026-03-04 09:00")
    first = DailyCash.objects.get(pool__code="QUEBEC-OWN")
    assert abs(first.amount) < gain / 1000 < first.variation_margin
    with pytest.raises(Refused, match="Not all that Papa Fund has is moved"):
        house.four_eyes("apply-waterfall", member="ALPHA")
    for election in (papa, quebec):
        house.four_eyes("port-client", election=election.pk)
    house.go_to("2026-03-04 11:00")
    house.four_eyes("apply-waterfall", member="ALPHA")
    assert [each.surplus / MILLION for each in Claim.objects.all()] == [5000]
    assert house.faults() == {}
