"""Who stands on which side of a trade record."""

from rulebook.flows import Flow
from rulebook.money import to_cents
from rulebook.trades import FxTerms, Party, TradeRecord


def sides(record: TradeRecord) -> tuple[Party | None, Party | None]:
    """The buyer and the seller of the near leg's base currency; of another product, its first parties."""
    parties: list[Party | None] = [*record.parties, None, None]
    first, second = parties[:2]
    if isinstance(record.terms, FxTerms) and first and first.name != record.terms.near.base.receiver:
        return second, first
    return first, second


def buyers_flows(terms: FxTerms) -> list[Flow]:
    """The exchanges and then the fees, positive where the buyer receives. The seller's are their mirror."""
    buyer = terms.near.base.receiver
    return [
        Flow(
            each.date,
            each.amount.currency,
            to_cents(each.amount.amount) * (1 if each.receiver == buyer else -1),
        )
        for each in terms.payments
    ]


def mirrored(flows: list[Flow]) -> list[Flow]:
    return [flow._replace(amount=-flow.amount) for flow in flows]
