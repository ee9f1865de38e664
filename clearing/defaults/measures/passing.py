"""Plans in which a defaulter's transactions, or shares of them, go to other accounts at their price."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from fractions import Fraction

from clearing.defaults.measures.prices import Prices
from clearing.lifecycle.kinds import Amount, Plan, Strand
from clearing.novation.positions import Position
from clearing.novation.standing import Standing
from clearing.trades.models import Transaction
from members.models import Member, TransactionAccount
from members.pools import all_pools
from rulebook.events.parts import notional_of
from rulebook.money import Money, payable

Shares = Mapping[TransactionAccount, Fraction]

PRICE = "Settlement price"
ACCOUNTS = TransactionAccount.objects.select_related("pool__agreement__member")


def own_account(member: Member) -> TransactionAccount:
    return ACCOUNTS.get(code=f"{member}-{TransactionAccount.FIRST}")


def standing_of(members: Sequence[Member], now: datetime) -> Standing:
    return Standing(list(all_pools().filter(agreement__member__in=members)), now)


def divided(
    whole: Position, shares: Shares, standing: Standing
) -> tuple[list[tuple[Position, Fraction]], Position | None]:
    """Each account's part with its share, and what is left. All their amounts add up to the whole's."""
    parts, rest, left = [], whole, Fraction(1)
    for account, share in shares.items():
        part, smaller = rest.split(share / left)
        if notional_of(part.terms):
            to_market = whole.settled_to_market or standing.settles_to_market(account.pool.member)
            parts.append((replace(part, account=account, settled_to_market=to_market), share))
            rest = smaller
        left -= share
    return parts, rest if notional_of(rest.terms) else None


def passed(held: Sequence[Transaction], shares: Shares, prices: Prices) -> Plan:
    """Each taker gets its share of every transaction. The price cancels its first variation margin."""
    marks, currency = prices.of_transactions(held), prices.unit.currency
    standing = standing_of([account.pool.member for account in shares], prices.appraiser.now)
    strands, cash = [], []
    for ended in held:
        parts, rest = divided(Position.of(ended), shares, standing)
        if parts:
            strands.append(Strand([ended], [*(part for part, _ in parts), *([rest] if rest else [])]))
        # One sum for the defaulter, which is not to learn how many took part or how much each.
        total = Money.zero(currency)
        for part, share in parts:
            price = Money(payable(Fraction(marks[ended.pk]) * share, currency), currency)
            cash.append(Amount(part, -price, PRICE))
            total += price
        cash.append(Amount(ended, total, PRICE))
    return Plan(strands, cash)
