"""Ending other members' opposite transactions against the defaulter's, for cash (7.5.4.1)."""

from collections import defaultdict
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction

from clearing.defaults import causes
from clearing.defaults.cases import book
from clearing.defaults.measures import kinds, residual
from clearing.defaults.measures.ordering import Lot, Order
from clearing.lifecycle.holding import TRANSACTIONS
from clearing.lifecycle.kinds import Amount, Plan, Strand
from clearing.novation.changes import open_transactions
from clearing.novation.positions import Position
from clearing.trades.models import Transaction
from members.models import Member
from rulebook.defaults.remainders import PriceSource, are_alike, by_open_interest, shape_of
from rulebook.errors import Refused
from rulebook.events.parts import notional_of
from rulebook.money import ZERO, Money, payable

_PRICE = "Cash settlement price"

# A transaction of the defaulter, an opposite one, and the notional by which both are cut.
Match = tuple[Transaction, Transaction, Decimal]


def order(lot: Lot) -> Order:
    """What has no opposite with the same terms stays."""
    if not (matches := _matches(lot)):
        raise Refused(f"No member holds the opposite of what is left in {lot.unit.name}.")
    marks, currency = lot.prices.of_transactions(lot.held), lot.unit.currency
    bid_for = {
        each.pk: residue.price_of_notional
        for residue in residual.residues(lot.case, lot.unit.name)
        for each in residue.transactions(lot)
    }
    cut: defaultdict[Transaction, Decimal] = defaultdict(lambda: ZERO)
    prices: defaultdict[Transaction, Decimal] = defaultdict(lambda: ZERO)
    on_top: defaultdict[Member, Fraction] = defaultdict(Fraction)
    for own, opposite, notional in matches:
        price = payable(Fraction(marks[own.pk]) * Fraction(notional) / Fraction(_size(own)), currency)
        for each, amount in ((own, price), (opposite, -price)):
            cut[each] += notional
            prices[each] += amount
        on_top[opposite.account.pool.member] += bid_for.get(own.pk, 0) * Fraction(notional)
    plan = Plan(
        [Strand([each], _rest(each, notional)) for each, notional in cut.items()],
        [Amount(each, Money(price, currency), _PRICE) for each, price in prices.items()],
    )
    return Order(
        kinds.CashSettlement,
        lot,
        plan,
        {member: Money(payable(amount, currency), currency) for member, amount in on_top.items()},
        causes.CASH_SETTLEMENT,
        source=PriceSource.AUCTION if any(each.pk in bid_for for each in cut) else None,
    )


def _matches(lot: Lot) -> list[Match]:
    surviving = TRANSACTIONS.filter(
        pool__agreement__member__termination=None, maturity__in={each.maturity for each in lot.held}
    )
    by_shape = defaultdict(list)
    for each in book.of_unit(surviving & open_transactions(lot.now), lot.unit):
        by_shape[each.side, shape_of(each.contract.terms)].append(each)
    used: defaultdict[int, Decimal] = defaultdict(lambda: ZERO)
    matches = []
    for own in lot.held:
        terms = own.contract.terms
        similar = by_shape[Transaction.Side(own.side).other, shape_of(terms)]
        opposites = {_key(each): each for each in similar if are_alike(terms, each.contract.terms)}
        interest: defaultdict[str, dict[str, Decimal]] = defaultdict(dict)
        for (member, name), each in opposites.items():
            interest[member][name] = _size(each) - used[each.pk]
        for key, notional in by_open_interest(_size(own), interest).items():
            used[opposites[key].pk] += notional
            matches.append((own, opposites[key], notional))
    return matches


def _key(held: Transaction) -> tuple[str, str]:
    return held.account.pool.member.code, f"{held.account} {held.pk}"


def _size(held: Transaction) -> Decimal:
    return notional_of(held.contract.terms).amount


def _rest(held: Transaction, cut: Decimal) -> Sequence[Position]:
    _, rest = Position.of(held).split(Fraction(cut) / Fraction(_size(held)))
    return [rest] if notional_of(rest.terms) else []
