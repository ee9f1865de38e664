"""Routes, explanations and the feed are searched for a price, so a new one cannot leak it unnoticed."""

from collections import defaultdict
from itertools import chain

import pytest
from django.core import mail

from backoffice.access.declarations import meets
from backoffice.access.roles import MACHINE_ROLES, MEMBER_ROLES, Role
from backoffice.access.scope import visible
from backoffice.explaining.registry import EXPLAINERS
from backoffice.notices.models import Mail, Notice
from backoffice.reports.models import Report
from clearing.defaults.models import Auction
from clearing.trades.models import Transaction
from tests.defaulting import bid, bidder, notionals
from tests.following import Follower
from tests.routes import all_routes
from tests.users import api_client, make_user, signed_in

PRICE = "-7654321.00"
SUBJECTS = ("auction", "default", "notice", "audit", "approvals", "report", "ledger", "payment", "search")
SUBJECTS += ("event", "transaction", "swaps", "feed")
ROUTES = [route for route in all_routes() if any(word in route.pattern for word in SUBJECTS)]


def pages(user, browser, program):
    for route in (each for each in ROUTES if meets(user, each.need()) and "action" not in each.arguments):
        keys = route.keys(visible(route.records, user)) if route.lookup else []
        for address in route.addresses(keys):
            query = {"export": "csv"} if hasattr(route.view_class, "table_class") else {"q": "auction"}
            yield route.name, (program if route.is_api else browser).get(address, query)


def explanations(user, browser, program):
    """Of every record of the default, whoever's it is, and of the user's latest cash and transactions."""
    for (subject, figure), (model, _) in EXPLAINERS.items():
        if model is None or not any(word in subject for word in SUBJECTS):
            continue
        keys = model.objects.order_by("-pk").values_list("pk", flat=True)
        for key in keys if subject.startswith("defaults.") else visible(keys, user)[:3]:
            address = f"/why/{subject}/{key}/{figure}/"
            if (answer := program.get(f"/api/v1{address}")).status_code == 200:
                yield f"api:why:{subject}", answer
                yield f"why:{subject}", browser.get(address, headers={"HX-Target": "why-content"})


def feed(user, program):
    """The record behind each event about an auction, and behind the latest three of each other topic."""
    addresses = defaultdict(list)
    for event in Follower(user).poll():
        addresses[event["topic"]].append(event["url"])
    for topic, own in addresses.items():
        for address in set(own if topic == "auction" else own[-3:]):
            answer = program.get(address)
            assert answer.status_code == 200, f"The feed tells of {address}, which is not the user's."
            yield f"feed:{topic}", answer


def places_showing(user, *marks):
    browser, program, found = signed_in(user), api_client(user), set()
    answers = chain(pages(user, browser, program), explanations(user, browser, program), feed(user, program))
    for place, answer in answers:
        text = answer.getvalue().decode(errors="replace").replace(",", "")
        found |= {place for mark in marks if mark in text}
    return found


@pytest.fixture
def staff(auctioning):
    return make_user(*(set(Role) - {*MEMBER_ROLES, *MACHINE_ROLES}), username="staff")


def test_no_price_reaches_the_houses_staff_before_the_expiry(auctioning, staff):
    auction = Auction.objects.get()
    answer = api_client(bidder(auctioning, "ALPHA")).post(
        f"/api/v1/auctions/{auction.pk}/bids/",
        {"price": PRICE},
        format="json",
        headers={"Idempotency-Key": "1"},
    )
    assert (answer.status_code, answer.json()["price"]) == (201, PRICE)
    assert places_showing(staff, "7654321") == set()
    assert "654" not in str([*(each.body for each in mail.outbox), *Mail.objects.values_list()])
    auctioning.go_to("2026-03-03 09:31")
    assert "-7,654,321.00" in signed_in(staff).get(auction.get_absolute_url()).text


def test_the_bids_of_a_cancelled_auction_are_never_opened(auctioning, staff):
    auction = bid(auctioning, "ALPHA", PRICE).participant.auction_id
    auctioning.four_eyes("cancel-auction", auction=auction)
    auctioning.go_to("2026-03-03 09:31")
    assert api_client(staff).get(f"/api/v1/auctions/{auction}/bids/").json() == []


def test_only_the_winner_learns_who_won_and_at_what_price(auctioning):
    house, auction = auctioning, Auction.objects.get()
    house.admit("ECHO")
    house.four_eyes("invite-bidder", auction=auction.pk, member="ECHO", undertaken=True)
    bid(house, "ECHO", PRICE)
    bid(house, "BRAVO", round(-7654321 - auction.unit_margin, -3))
    house.go_to("2026-03-03 09:31")
    house.four_eyes("award-auction", auction=auction.pk)
    told = api_client(bidder(house, "BRAVO")).get(f"/api/v1/auctions/{auction.pk}/").json()
    assert told["participation"]["result"] == [
        "No bid of yours was accepted.",
        "Your bid was medium, so part of your contribution is used before others'.",
    ]
    downloads = [
        signed_in(bidder(house, code)).get(f"/auctions/{auction.pk}/portfolio.csv").status_code
        for code in ("ECHO", "BRAVO", "DELTA")
    ]
    assert downloads == [200, 302, 404]

    house.go_to("2026-03-03 23:30")
    assert notionals("ECHO") == {"2026-06-03": 200, "2026-09-03": -50}
    marks = ("7654321", "ECHO", "Echo", str(auction.unit_margin))
    assert places_showing(bidder(house, "ECHO"), marks[0]) >= {
        *("defaults:auction", "api:defaults:bids", "why:defaults.bid", "api:why:defaults.bid"),
        *("why:payments.payment", "feed:auction", "feed:payment"),
    }
    for code in ("BRAVO", "DELTA"):
        assert places_showing(bidder(house, code), *marks) == set()
        for sent in (Report, Notice):
            text = str(list(sent.objects.filter(member=house[code]).values())).replace(",", "")
            assert "2026" in text
            assert not any(mark in text for mark in marks)
    sold = Transaction.objects.filter(pool__code="DELTA-OWN").first()
    fate = api_client(bidder(house, "DELTA")).get(f"/api/v1/transactions/{sold.pk}/lineage/").json()["fate"]
    assert (fate["event"]["title"], fate["transactions"]) == ("Sale by auction", [])
    assert api_client(bidder(house, "BRAVO")).get(f"/api/v1/events/{fate['event']['id']}/").status_code == 404
