"""What members and the house have to give, in the fund's currency."""

from collections import defaultdict
from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from fractions import Fraction

from django.db.models import Sum

from clearing.defaults.models import Burden, Share, Waterfall
from clearing.fund.holdings import Holding, holdings, sizing_on
from clearing.payments.models import Payment
from members.models import Member
from rulebook.default_fund import FUND_CURRENCY
from rulebook.defaults import waterfall
from rulebook.defaults.groups import BONDS
from rulebook.defaults.waterfall import Contributor, Layer
from rulebook.money import ZERO, Money
from rulebook.parameters import Parameters
from rulebook.rates import FxRates
from rulebook.shares import pro_rata


def euros(money: Money, rates: FxRates) -> Decimal:
    return rates.convert(money, FUND_CURRENCY).amount


def fund_holdings(day: date) -> dict[Member, list[Holding]]:
    found: defaultdict[Member, list[Holding]] = defaultdict(list)
    for holding in holdings(sizing_on(day), Member.objects.all()):
        found[holding.member].append(holding)
    return found


def usable(holding: Holding) -> Money:
    return max(holding.held - holding.leaving, Money.zero(holding.held.currency))


def contributions_by_group(day: date, rates: FxRates) -> dict[Member, dict[str, Decimal]]:
    """What the sizing asks of each member."""
    return {
        member: {
            group: euros(part, rates) for group, part in each.contribution.by_group(each.required).items()
        }
        for member, own in fund_holdings(day).items()
        for each in own
        if each.contribution
    }


def contributor(
    member: Member,
    own: list[Holding],
    rates: FxRates,
    parameters: Parameters,
    *,
    first: Mapping[str, Fraction] | None = None,
    bond_margin: Decimal = ZERO,
) -> Contributor:
    """Its money is divided among the groups as its average margin is."""
    asked = next((each.contribution for each in own if each.contribution), None)
    required = euros(asked.money, rates) if asked else ZERO
    margins: dict[str, Decimal] = {BONDS: bond_margin} if bond_margin else {}
    if asked and (size := asked.average_margin or (ZERO if bond_margin else required)):
        margins |= {group: part.amount for group, part in asked.by_group(Money(size, FUND_CURRENCY)).items()}
    held = sum((euros(usable(each), rates) for each in own), ZERO)
    earlier = Burden.objects.filter(member=member, waterfall__case__closed_at=None)
    assessed = earlier.aggregate(total=Sum("assessment", default=ZERO))["total"]
    # Scaled to the contribution, so that the house's amounts are divided as the fund is.
    margins = pro_rata(required or held, margins) if margins else {}
    return Contributor(
        member.code, held, waterfall.assessable(required, assessed, parameters), margins, first or {}
    )


def house_amounts(parameters: Parameters) -> tuple[dict[Layer, Decimal], Decimal]:
    """What cases that are still open have left, and how much of the dedicated amount is paid penalties."""
    amounts = waterfall.house_amounts(parameters)
    unclosed = Waterfall.objects.filter(case__closed_at=None)
    used = Share.objects.filter(waterfall__in=unclosed, member=None).values_list("layer")
    for layer, amount in used.annotate(Sum("used")).order_by():
        amounts[Layer(layer)] -= amount
    amounts[Layer.DEDICATED] += sum(each.penalties_used for each in unclosed)
    amounts = {layer: max(amount, ZERO) for layer, amount in amounts.items()}
    paid = Burden.objects.filter(penalty_due__payment__status=Payment.Status.PAID)
    spent = sum((each.penalties_used for each in Waterfall.objects.all()), ZERO)
    penalties = max(sum((each.penalty for each in paid), ZERO) - spent, ZERO)
    amounts[Layer.DEDICATED] += penalties
    return amounts, penalties
