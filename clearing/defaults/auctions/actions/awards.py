"""What the house does with the bids once they are open."""

from datetime import datetime

from backoffice.approvals.registry import Approval, Change, Preview, register
from backoffice.rules.in_force import parameters_on
from clearing.defaults.auctions import announcing, awarding, forms, sealing
from clearing.defaults.auctions.actions.terms import AuctionAction
from clearing.defaults.models import Auction, Bid, Verdict
from rulebook.default_fund import FUND_CURRENCY
from rulebook.errors import Refused
from rulebook.frankfurt import day_of, spoken
from rulebook.money import Money, to_cents


class AfterExpiry(AuctionAction):
    def opened(self, now: datetime) -> Auction:
        if self.locked().is_sealed(now):
            raise Refused(f"The bids are sealed until {spoken(self.auction.expires_at)}.")
        return self.auction


@register
class RejectBid(AfterExpiry):
    name = "reject-bid"
    title = "Reject a bid that breaks the rules"
    form = forms.RejectionForm

    def preview(self, now: datetime) -> Preview:
        auction = self.opened(now)
        standing = sealing.BIDS.filter(participant__auction=auction, status=Bid.Status.STANDING)
        if (bid := standing.filter(pk=self.arguments["bid"]).first()) is None:
            raise Refused(f"{auction} has no standing bid with this number.")
        self.bid = bid
        return Preview(
            f"Reject the bid of {Money(bid.binding_price, auction.currency)} by {bid.participant.member}",
            (Change(f"Bid {bid.pk}", "standing", "rejected"),),
            ("It will count as never made (Auction Rules 9.2).",),
        )

    def apply(self, approval: Approval) -> Auction:
        self.bid.status = Bid.Status.REJECTED
        self.bid.save(update_fields=["status"])
        body = "It does not comply with the auction rules, and counts as never made."
        announcing.tell(
            self.bid.participant, f"A bid of yours in {self.auction} is rejected", body, approval.now
        )
        return self.auction


@register
class AwardAuction(AfterExpiry):
    name = "award-auction"
    title = "Award an auction"

    def preview(self, now: datetime) -> Preview:
        auction = self.opened(now)
        if awarding.has_lapsed(auction, now):
            raise Refused(
                f"{auction} was to settle on {day_of(auction.settles_at)}, so its bids have lapsed "
                "(Auction Rules 6.3). Cancel it, and announce another."
            )
        self.outcome = outcome = awarding.decide(auction, parameters_on(day_of(auction.expires_at)))
        sold = sum(each.units for each in outcome.awards)
        winners = (
            Change(
                f"Bid {each.bid.pk} by {each.bid.participant.member}",
                "",
                f"Wins {each.units:,} at {Money(each.bid.binding_price, auction.currency)}",
            )
            for each in outcome.awards
        )
        verdicts = (Change(each.participant.member.code, "", described(each)) for each in outcome.verdicts)
        notes = [f"Units left unsold: {auction.units - sold:,}."] if sold < auction.units else []
        if outcome.reference:
            notes.append(f"The reference price is {Money(to_cents(outcome.reference), auction.currency)}.")
        summary = f"Award {auction}" if sold else f"Record that {auction} has failed"
        return Preview(summary, (*winners, *verdicts), tuple(notes))

    def apply(self, approval: Approval) -> Auction:
        awarding.award(self.auction, self.outcome, approval.now)
        return self.auction


def described(verdict: Verdict) -> str:
    """For the house's staff only."""
    currency = verdict.participant.auction.currency
    parts = {
        f"units missed: {verdict.missed:,}": verdict.missed,
        f"{verdict.used_first:.2%} of its contribution goes first": verdict.used_first,
        f"penalty {Money(verdict.penalty, FUND_CURRENCY)}": verdict.penalty,
        f"{verdict.residual_share:.2%} of the residual units": verdict.residual_share,
        f"credits {Money(verdict.credits, currency)}": verdict.credits,
        f"debits {Money(verdict.debits, currency)}": verdict.debits,
    }
    return "; ".join([verdict.grade.capitalize(), *(text for text, figure in parts.items() if figure)])
