"""The post-trade events of a default."""

from clearing.lifecycle.kinds import Kind, Moment, register


class Ordered(Kind):
    """No limit holds it up: a taker is called for margin as usual. No party learns of another."""

    cash_formula = (
        "The value of what passes at the last close, or in the market of the moment if there was none. "
        "Whatever was bid or agreed beyond that is a default payment of its own."
    )
    moment = Moment.AT_ONCE
    checks_margin = names_parties = notifies = False


@register
class AuctionSale(Ordered):
    name, title, clause = "auction-sale", "Sale by auction", "Auction Rules 6.3"


@register
class ResidualSettlement(Ordered):
    name, title, clause = "residual-settlement", "Residual settlement", "Chapter I 7.5.3 (3) (v) (d)"


@register
class IndependentTrade(Ordered):
    name, title, clause = "independent-trade", "Independent trade", "Chapter I 7.5.3 (1)"


@register
class Hedge(Ordered):
    name, title, clause = "default-hedge", "Hedge", "Chapter I 7.5.3 (1)"


@register
class CashSettlement(Ordered):
    name, title, clause = "cash-settlement", "Cash settlement", "Chapter I 7.5.4.1"


@register
class AllocatedHedge(Ordered):
    name, title, clause = "allocated-hedge", "Allocated hedge", "Chapter I 7.5.4.2 (1)"


@register
class AdditionalTransactions(Ordered):
    name, title, clause = "additional-transactions", "Additional transactions", "Chapter I 7.5.4.2 (3)"


@register
class Reestablishment(Ordered):
    name, title, clause = "porting", "Porting", "Chapter I Part 3 11"
