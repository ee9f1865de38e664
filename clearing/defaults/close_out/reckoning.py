"""Working out the difference claim and the waterfall from the books, without changing them."""

from collections import defaultdict
from dataclasses import dataclass, replace
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from django.db.models import Sum

from backoffice.rules.in_force import parameters_on
from clearing.defaults.close_out import contributors
from clearing.defaults.close_out.contributors import euros
from clearing.defaults.close_out.standings import standings
from clearing.defaults.models import Burden, Case
from clearing.defaults.porting.elections import closed_out
from clearing.fund.holdings import Holding
from clearing.ledger.models import Kind, Posting
from clearing.ledger.places import Place
from clearing.market.fixes import fixed
from clearing.market.models import Fix, Snapshot
from clearing.market.snapshots import market_of
from members.models import MarginPool, Member, StandardAgreement
from members.terminations import terminated_ids
from rulebook.defaults import claims, waterfall
from rulebook.defaults.claims import Netting
from rulebook.defaults.waterfall import ASSESSED, CONTRIBUTED, HOUSE, Layer, Part, total
from rulebook.frankfurt import day_of
from rulebook.margin import Group
from rulebook.money import ZERO, Money
from rulebook.rates import FxRates

_SET_OFF = (Kind.SETTLEMENT, Kind.PREFUNDING, Kind.CHARGES, Kind.SWAP_CASH, Kind.COLLATERAL)


class Balance(NamedTuple):
    """What is still on one of the defaulter's own accounts, positive where it is owed to it."""

    place: Place
    money: Money
    agreement: StandardAgreement

    @property
    def group(self) -> str:
        """Whatever goes through CLS, and the costs of that, belongs to the currency products."""
        return {Kind.COLLATERAL: "", Kind.SWAP_CASH: Group.INTEREST_RATE}.get(self.place.kind, Group.CURRENCY)


@dataclass(frozen=True)
class Reckoning:
    """In the fund's currency, at `fix`. `converted` has each currency's balance, and its worth."""

    case: Case
    fix: Snapshot
    rates: FxRates
    balances: list[Balance]
    converted: dict[str, tuple[Decimal, Decimal]]
    nettings: dict[StandardAgreement, Netting]
    fund: dict[Member, list[Holding]]
    available: list[Part]
    used: list[Part]
    burdens: list[Burden]
    penalties_used: Decimal

    @property
    def loss(self) -> Decimal:
        return sum((loss for each in self.nettings.values() for loss in each.losses.values()), ZERO)

    @property
    def uncovered(self) -> Decimal:
        return self.loss - total(self.used)

    @property
    def surpluses(self) -> list[Decimal]:
        """By agreement. What is left of the defaulter's contribution goes back under its own."""
        own, *others = claims.surpluses(list(self.nettings.values()))
        spare = total(self.available, Layer.OWN_CONTRIBUTION) - total(self.used, Layer.OWN_CONTRIBUTION)
        return [own + spare, *others]


def reckon(case: Case, now: datetime) -> Reckoning:
    today = day_of(now)
    fix, parameters, agreements = fixed(Fix.Kind.MORNING, today), parameters_on(today), closed_out(case, now)
    rates, balances = market_of(fix).rates, _balances(case, agreements)
    nettings, converted = _net(case, agreements, balances, rates)
    losses, cover = claims.losses_and_cover(list(nettings.values()))

    fund, conduct, terminated = contributors.fund_holdings(today), standings(case, rates), terminated_ids()
    # A return that the defaulter's bank has refused is cancelled with the set-off, so that cash stays.
    fund[case.member] = [
        replace(each, leaving=Money.zero(each.held.currency)) for each in fund.get(case.member, [])
    ]
    bond_margins = dict(case.dealers.values_list("member").annotate(Sum("margin")).order_by())
    survivors = sorted(
        (each for each in {*fund, *conduct} if each.pk not in terminated), key=lambda each: each.code
    )
    defaulter, *others = (
        contributors.contributor(
            member,
            fund.get(member, []),
            rates,
            parameters,
            first=conduct[member].first,
            bond_margin=bond_margins.get(member.pk, ZERO),
        )
        for member in (case.member, *survivors)
    )
    house, penalties = contributors.house_amounts(parameters)
    available = waterfall.resources(cover, defaulter, others, house)
    used = waterfall.absorb(losses, available)

    burdens, fund_used = [], total(used, *CONTRIBUTED) > total(used, *CONTRIBUTED, payer=HOUSE)
    for member in survivors:
        contribution, assessment = (
            total(used, *layers, payer=member.code) for layers in (CONTRIBUTED, ASSESSED)
        )
        penalty = conduct[member].penalty(contribution, fund_used=fund_used, parameters=parameters)
        if contribution or assessment or penalty:
            burdens.append(
                Burden(member=member, contribution=contribution, assessment=assessment, penalty=penalty)
            )
    penalties_used = max(total(used, Layer.DEDICATED) - (house[Layer.DEDICATED] - penalties), ZERO)
    return Reckoning(
        case, fix, rates, balances, converted, nettings, fund, available, used, burdens, penalties_used
    )


def _balances(case: Case, agreements: list[StandardAgreement]) -> list[Balance]:
    """An account without a pool is the member's own. Those of a client that is to be moved are left alone."""
    owners = {pool.pk: pool.agreement for pool in MarginPool.objects.filter(agreement__in=agreements)}
    theirs = Posting.objects.filter(account__member=case.member, account__kind__in=_SET_OFF)
    columns = ("account__kind", "account__pool", "account__currency", "due")
    sums: defaultdict[tuple[Place, str], Decimal] = defaultdict(lambda: ZERO)
    for kind, pool_id, currency, due, debit in (
        theirs.values_list(*columns).annotate(Sum("amount")).order_by(*columns)
    ):
        if pool_id is None or pool_id in owners:
            by_day = kind in (Kind.SETTLEMENT, Kind.PREFUNDING)
            sums[Place(Kind(kind), case.member_id, pool_id, due if by_day else None), currency] -= debit
    return [
        Balance(place, Money(amount, currency), owners[place.pool_id] if place.pool_id else agreements[0])
        for (place, currency), amount in sums.items()
        if amount
    ]


def _net(
    case: Case, agreements: list[StandardAgreement], balances: list[Balance], rates: FxRates
) -> tuple[dict[StandardAgreement, Netting], dict[str, tuple[Decimal, Decimal]]]:
    """Each agreement's sum in each group and currency is converted once."""
    sums: defaultdict[tuple[int, str, str], Decimal] = defaultdict(lambda: ZERO)
    entered = case.items.values_list("agreement", "group", "currency").annotate(Sum("amount")).order_by()
    for agreement_id, group, currency, amount in entered:
        sums[agreement_id, group, currency] += amount
    for each in balances:
        sums[each.agreement.pk, each.group, each.money.currency] += each.money.amount
    results: defaultdict[int, defaultdict[str, Decimal]] = defaultdict(lambda: defaultdict(lambda: ZERO))
    converted: dict[str, tuple[Decimal, Decimal]] = {}
    for (agreement_id, group, currency), amount in sorted(sums.items()):
        worth = euros(Money(amount, currency), rates)
        results[agreement_id][group] += worth
        so_far = converted.get(currency, (ZERO, ZERO))
        converted[currency] = so_far[0] + amount, so_far[1] + worth
    nettings = {}
    for agreement in agreements:
        own = results[agreement.pk]
        collateral = own.pop("", ZERO)
        if collateral < 0:
            # A bank has reversed a deposit that was counted, so the pool is one more debt.
            own[Group.CURRENCY] += collateral
        nettings[agreement] = Netting(dict(own), max(collateral, ZERO), agreement.is_own)
    return nettings, converted
