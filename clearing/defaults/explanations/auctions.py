"""An auction's terms and bids. What its page keeps from a user, its explanations keep too."""

from django.http import Http404

from backoffice.explaining.explanation import Explanation, Input
from backoffice.explaining.question import Question
from backoffice.explaining.registry import explains
from clearing.defaults.auctions.sealing import bids_seen_by
from clearing.defaults.models import Auction, Bid
from rulebook.money import Money

_TERMS = {
    "unit_nominal": (
        "Nominal of a unit",
        "The nominal that the house had left to sell ÷ the number of units.",
    ),
    "maximum_spread": ("Maximum spread", "The house set it in the specific terms, under four eyes."),
    "unit_margin": (
        "Margin of a unit",
        "The Additional Margin that the portfolio needed on its own when the auction was announced ÷ the "
        "number of units.",
    ),
}


@explains(Auction, *_TERMS)
def term(auction: Auction, question: Question) -> Explanation:
    if question.figure == "unit_margin":
        question.require_staff()
    if (amount := getattr(auction, question.figure)) is None:
        raise Http404("There is no such amount.")
    name, formula = _TERMS[question.figure]
    return Explanation(
        f"{name} · {auction}",
        Money(amount, auction.currency),
        formula,
        [Input("Units", auction.units)],
        clause="Auction Rules 4.2",
        record=auction,
    )


@explains(Bid, "price", "price_b")
def price(bid: Bid, question: Question) -> Explanation:
    auction, amount = bid.participant.auction, getattr(bid, question.figure)
    if amount is None or not bids_seen_by(question.user, auction, question.now).filter(pk=bid.pk).exists():
        raise Http404("There is no such amount.")
    return Explanation(
        str(bid),
        Money(amount, auction.currency),
        "It is the price for one unit as the bidder entered it, positive where the bidder pays.",
        [
            Input("Bidder", str(bid.participant.member)),
            Input("Units", bid.units),
            Input("Received", bid.received_at),
        ],
        clause="Auction Rules 5",
        record=auction,
    )
