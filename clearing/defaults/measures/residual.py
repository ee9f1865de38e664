"""The units that a partly successful auction has not sold (7.5.3 (3) (v) (c) and (d))."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cached_property

from clearing.defaults.measures import kinds
from clearing.defaults.measures.ordering import Lot, rests_of
from clearing.defaults.models import Auction, Award, Case, Measure, Verdict
from clearing.trades.models import Transaction
from members.models import Member
from rulebook.defaults.conduct import residual_price
from rulebook.events.parts import notional_of
from rulebook.money import Money, payable


@dataclass(frozen=True)
class Residue:
    auction: Auction

    @cached_property
    def awards(self) -> list[Award]:
        return list(Award.objects.filter(bid__participant__auction=self.auction).select_related("bid"))

    @property
    def unsold(self) -> int:
        return self.auction.units - sum(each.units for each in self.awards)

    @property
    def best_price(self) -> Decimal:
        return max(each.bid.binding_price for each in self.awards)

    @cached_property
    def _missed(self) -> dict[Member, int]:
        verdicts = Verdict.objects.filter(participant__auction=self.auction, residual_share__gt=0)
        return {
            each.participant.member: each.missed for each in verdicts.select_related("participant__member")
        }

    @cached_property
    def owing(self) -> dict[Member, int]:
        """The units missed by each non-bidder that has not taken its share."""
        settled = self.auction.measures.filter(event__kind=kinds.ResidualSettlement.name)
        done = set(settled.values_list("takers", flat=True))
        return {member: missed for member, missed in self._missed.items() if member.pk not in done}

    def _share(self, member: Member) -> Fraction:
        return Fraction(self._missed[member], sum(self._missed.values()))

    def share_of_rest(self, member: Member) -> Fraction:
        """What is left also holds the units of a winner that was terminated before it could take them."""
        takers = self.auction.measures.filter(event__kind=kinds.AuctionSale.name).values("takers")
        awards = Award.objects.filter(bid__participant__auction=self.auction)
        untaken = sum(each.units for each in awards.exclude(bid__participant__member__in=takers))
        return self._share(member) * self.unsold / (sum(map(self._share, self.owing)) * self.unsold + untaken)

    def price_for(self, member: Member) -> Money:
        price = residual_price(self.best_price, self.unsold, self._share(member))
        return Money(payable(price, self.auction.currency), self.auction.currency)

    @cached_property
    def price_of_notional(self) -> Fraction:
        """The best bid was for a whole unit, and is spread over its transactions by their notionals."""
        sold = self.auction.transactions.select_related("contract")
        whole = sum(notional_of(each.contract.terms).amount for each in sold)
        return Fraction(self.best_price) * self.auction.units / Fraction(whole)

    def transactions(self, lot: Lot) -> list[Transaction]:
        latest: Measure | None = self.auction.measures.last()
        return list(rests_of(latest, lot)) if latest else []


def residues(case: Case, unit: str | None = None) -> list[Residue]:
    settled = case.auctions.filter(status=Auction.Status.SETTLED, bond=None, units__gt=1)
    return [each for each in map(Residue, settled.filter(unit=unit) if unit else settled) if each.unsold]
