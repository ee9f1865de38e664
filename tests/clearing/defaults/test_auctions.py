from decimal import Decimal

import pytest

from backoffice.access.roles import Role
from backoffice.approvals import four_eyes
from backoffice.notices.models import Notice
from clearing.defaults.auctions import awarding, bidding
from clearing.defaults.measures.allocating import decided_auctions
from clearing.defaults.models import Auction, Award, Participant, Verdict
from rulebook.errors import Refused
from tests.defaulting import CUSTOMER, announce, bid, bidder, terminate, times
from tests.house import MILLION, at
from tests.reading import words
from tests.users import api_client, make_user, signed_in

M = Decimal(MILLION)


def duties():
    return {
        each.member.code: (each.duty, each.minimum) for each in Auction.objects.first().participants.all()
    }


def award(house):
    house.go_to("2026-03-03 09:31")
    house.four_eyes("award-auction", auction=Auction.objects.first().pk)
    winners = [(each.bid.participant.member.code, each.units, each.amount) for each in Award.objects.all()]
    return winners, {each.participant.member.code: each for each in Verdict.objects.all()}


def test_members_with_few_transactions_are_released_if_the_house_says_so(defaulted):
    announce(defaulted, release=True)
    assert duties() == {"ALPHA": ("mandatory", 1), "BRAVO": ("mandatory", 1), "CHARLIE": ("released", 0)}
    with pytest.raises(Refused, match="still announced"):
        announce(defaulted)
    with pytest.raises(Refused, match="nothing in GBPUSD"):
        announce(defaulted, unit="GBPUSD")


def test_the_highest_bid_wins_and_the_others_are_classed_by_the_unit_margin(auctioning):
    house, margin = auctioning, Auction.objects.get().unit_margin
    assert margin == Auction.objects.get().case.frozen.get().margin > M
    bid(house, "BRAVO", -2 * M - margin)
    bid(house, "ALPHA", -2 * M)
    winners, verdicts = award(house)
    assert winners == [("ALPHA", 1, -2 * M)]
    assert {code: (each.grade, each.used_first) for code, each in verdicts.items()} == {
        "ALPHA": ("sufficient", 0),
        "BRAVO": ("medium", Decimal("0.5")),
        "CHARLIE": ("missing", 1),
    }
    # A quarter of the contributions is far beyond the cap.
    assert verdicts["CHARLIE"].penalty == 5 * M
    assert Participant.objects.get(member__code="CHARLIE").fund_whole == 40 * M


def test_of_equal_bids_the_first_wins_and_an_invitees_bid_meets_its_members_duty(auctioning):
    house, auction = auctioning, Auction.objects.get().pk
    with pytest.raises(Refused, match="not invited"):
        bid(house, "BRAVO", 1, invitee=CUSTOMER)
    house.four_eyes(
        "invite-bidder", auction=auction, member="BRAVO", name="Fund", lei=CUSTOMER, undertaken=True
    )
    house.four_eyes("release-bidder", auction=auction, member="CHARLIE", cause="Its desk is flooded.")
    bid(house, "BRAVO", 1, invitee=CUSTOMER)
    bid(house, "ALPHA", 1)
    winners, verdicts = award(house)
    assert winners == [("BRAVO", 1, 1)]
    assert {code: each.grade for code, each in verdicts.items()} == {
        "ALPHA": "sufficient",
        "BRAVO": "sufficient",
    }


def test_bids_of_suspended_or_terminated_members_and_rejected_ones_do_not_count(auctioning):
    house, auction = auctioning, Auction.objects.get().pk
    _, _, last = (bid(house, code, 5) for code in ("ALPHA", "BRAVO", "CHARLIE"))
    house.four_eyes("suspend-bidder", auction=auction, member="ALPHA", cause="It leaked the terms.")
    assert api_client(bidder(house, "ALPHA")).get(f"/api/v1/auctions/{auction}/portfolio/").status_code >= 400
    terminate(house, "BRAVO")
    house.go_to("2026-03-03 09:31")
    house.four_eyes("reject-bid", auction=auction, bid=last.pk)
    winners, verdicts = award(house)
    assert (winners, list(verdicts), Auction.objects.get().status) == ([], ["CHARLIE"], "failed")
    assert announce(house, **times(hour=10)).status == "announced"


def test_bids_are_taken_up_to_and_including_the_expiry_and_only_once(auctioning):
    house = auctioning
    house.go_to("2026-03-03 09:30")
    made = bid(house, "ALPHA", 1)
    with pytest.raises(Refused, match="irrevocable"):
        bid(house, "ALPHA", 2)
    with pytest.raises(Refused, match="can be revoked only"):
        bidding.revoke(made, actor=bidder(house, "ALPHA"), now=house.now)
    with pytest.raises(Refused, match="sealed until"):
        house.four_eyes("award-auction", auction=made.participant.auction_id)
    house.go_to("2026-03-03 09:30:01")
    with pytest.raises(Refused, match="Bids are taken from"):
        bid(house, "BRAVO", 1)
    with pytest.raises(Refused, match="can only be awarded"):
        house.four_eyes("amend-auction", auction=made.participant.auction_id, expires_at="2026-03-03 09:34")


def test_only_a_prejudicial_amendment_lets_earlier_bids_be_revoked(auctioning):
    house, alpha = auctioning, api_client(bidder(auctioning, "ALPHA"))
    made, auction = bid(house, "ALPHA", 1), Auction.objects.get().pk

    def revoked(each):
        return alpha.post(f"/api/v1/auctions/bids/{each.pk}/revoke/").status_code == 200

    house.four_eyes("amend-auction", auction=auction, expires_at="2026-03-03 09:31")
    assert not revoked(made)
    with pytest.raises(Refused, match="extension alone"):
        house.four_eyes("amend-auction", auction=auction, expires_at="2026-03-03 09:32", prejudicial=True)
    harsher = {"auction": auction, "further_terms": "Margin is due first.", "prejudicial": True}
    with pytest.raises(Refused, match="time to revoke"):
        house.four_eyes("amend-auction", **harsher)
    house.four_eyes("amend-auction", **harsher, expires_at="2026-03-03 09:32")
    assert revoked(made)
    assert not revoked(bid(house, "ALPHA", 2))


def test_a_two_way_bid_must_be_within_the_spread_and_binds_for_the_real_portfolio(defaulted, monkeypatch):
    house = defaulted
    monkeypatch.setattr("secrets.choice", lambda sides: "B")
    auction = announce(house, maximum_spread="500000; 1500000")
    rows = api_client(bidder(house, "ALPHA")).get(f"/api/v1/auctions/{auction.pk}/portfolio/").json()
    euros = [
        (row["portfolio"], row["transaction"], Decimal(row["amount"]))
        for row in rows
        if row["currency"] == "EUR"
    ]
    assert euros == [("A", 1, -200 * M), ("A", 2, 50 * M), ("B", 1, 200 * M), ("B", 2, -50 * M)]
    with pytest.raises(Refused, match="two prices"):
        bid(house, "ALPHA", M)
    with pytest.raises(Refused, match=r"USD 1,000,000\.01, and may be USD 1,000,000\.00"):
        bid(house, "ALPHA", M, price_b=-2 * M - Decimal("0.01"))
    bid(house, "ALPHA", 2 * M, price_b=-3 * M)
    bid(house, "BRAVO", M, price_b=-2 * M)
    assert award(house)[0] == [("BRAVO", 1, -2 * M)]
    assert (
        "1 of 1 units of portfolio B. You receive USD 2,000,000.00"
        in Notice.objects.filter(member=house["BRAVO"]).first().body
    )


def test_several_units_go_at_their_own_prices_and_non_bidders_share_the_rest(defaulted):
    house = defaulted
    announce(house, units=10, release=True)
    minimums = {code: minimum for code, (_, minimum) in duties().items()}
    assert minimums["ALPHA"] > minimums["BRAVO"] > minimums["CHARLIE"] == 0
    bid(house, "ALPHA", -1000, units=minimums["ALPHA"])
    bid(house, "CHARLIE", -500)
    winners, verdicts = award(house)
    assert winners == [("CHARLIE", 1, -500), ("ALPHA", minimums["ALPHA"], -1000 * minimums["ALPHA"])]
    assert [
        (each.missed, each.residual_share, each.penalty, each.used_first) for each in verdicts.values()
    ] == [
        (0, 0, 0, 0),
        (minimums["BRAVO"], 1, 0, 1),
    ]


def test_a_bidder_whose_bid_a_narrower_spread_voids_is_told_and_can_bid_again(defaulted):
    house = defaulted
    narrower = {"auction": announce(house, maximum_spread="100").pk, "maximum_spread": "10"}
    made = bid(house, "ALPHA", 0, price_b=Decimal(-50))
    with pytest.raises(Refused, match="narrower spread"):
        house.four_eyes("amend-auction", **narrower)
    house.four_eyes("amend-auction", **narrower, prejudicial=True, expires_at="2026-03-03 09:32")
    told = Notice.objects.get(member=house["ALPHA"], subject__endswith="has new terms")
    assert "beyond the new spread no longer counts" in told.body
    bidding.revoke(made, actor=bidder(house, "ALPHA"), now=house.now)
    assert bid(house, "ALPHA", 0, price_b=Decimal(-10)).status == "standing"


def test_bids_lapse_if_the_award_is_not_approved_by_the_settlement_day(auctioning):
    house, auction = auctioning, Auction.objects.get()
    midnight = at("2026-03-04 00:00")
    assert not awarding.has_lapsed(auction, midnight), "Without bids it has failed, and that can be recorded."
    bid(house, "ALPHA", M)
    house.go_to("2026-03-03 23:59")
    with pytest.raises(Refused, match="can only be awarded"):
        house.four_eyes("cancel-auction", auction=auction.pk)
    asked = four_eyes.ask(
        "award-auction", {"auction": auction.pk}, reason="Late", maker=house.maker, now=house.now
    )
    house.go_to("2026-03-04 00:00")
    request = four_eyes.approve(asked.pk, approver=house.stage.approver, now=midnight)
    assert request.status == "returned"
    assert "was to settle on 2026-03-03, so its bids have lapsed" in request.decision_note
    staff = signed_in(make_user(Role.AUDITOR))
    for record in (auction, auction.case):
        assert "so its bids have lapsed" in words(staff.get(record.get_absolute_url()))

    house.four_eyes("cancel-auction", auction=auction.pk)
    assert Notice.objects.filter(member=house["ALPHA"], body="Any bid of yours has lapsed.").exists()
    assert [*Award.objects.all(), *Verdict.objects.all(), *decided_auctions(auction.case, "EURUSD")] == []
    assert announce(house, **times("2026-03-04")).status == "announced"
