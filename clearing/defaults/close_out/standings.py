"""What a case's auctions, taken together, mean for each member."""

from collections import defaultdict
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction

from clearing.defaults.close_out.contributors import euros
from clearing.defaults.models import BondDeal, Case, Verdict
from members.models import Member
from rulebook.defaults.bonds import Tally
from rulebook.defaults.conduct import after_realisation
from rulebook.defaults.groups import BONDS
from rulebook.defaults.waterfall import ANY_GROUP
from rulebook.money import ZERO, Money
from rulebook.parameters import Parameters
from rulebook.rates import FxRates


@dataclass
class Standing:
    """In euros. Only the penalties of single-unit auctions are `reducible` by a used contribution."""

    worst_share: Fraction = Fraction(0)
    reducible: Decimal = ZERO
    fixed: Decimal = ZERO
    bonds: Tally = field(default_factory=Tally)

    @property
    def first(self) -> dict[str, Fraction]:
        return {ANY_GROUP: self.worst_share, BONDS: max(self.worst_share, self.bonds.used_first)}

    def penalty(self, contribution_used: Decimal, *, fund_used: bool, parameters: Parameters) -> Decimal:
        for_bonds = self.bonds.penalty(parameters) if fund_used else ZERO
        return self.fixed + after_realisation(self.reducible + for_bonds, contribution_used)


def standings(case: Case, rates: FxRates) -> defaultdict[Member, Standing]:
    found: defaultdict[Member, Standing] = defaultdict(Standing)
    verdicts = Verdict.objects.filter(participant__auction__case=case)
    for verdict in verdicts.select_related("participant__auction", "participant__member"):
        participant = verdict.participant
        own, auction = found[participant.member], participant.auction
        own.worst_share = max(own.worst_share, Fraction(verdict.used_first))
        if auction.bond_id:
            margins = (verdict.missed * auction.unit_margin, participant.minimum * auction.unit_margin)
            amounts = (verdict.credits, verdict.debits, *margins)
            own.bonds += Tally(*(euros(Money(each, auction.currency), rates) for each in amounts))
        elif auction.units == 1:
            own.reducible += verdict.penalty
        else:
            own.fixed += verdict.penalty
    for deal in BondDeal.objects.filter(bond__case=case, credit__gt=0).select_related("bond", "member"):
        found[deal.member].bonds += Tally(credits=euros(Money(deal.credit, deal.bond.currency), rates))
    return found
