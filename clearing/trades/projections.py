"""Members' coming payments, held against their maximum amounts."""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal

from clearing.ledger.balances import postings, totals
from clearing.ledger.models import Kind
from clearing.trades.ladders import member_ladders
from members.terms import MaximumAmounts
from rulebook.calendars import Calendars
from rulebook.currencies import Pair
from rulebook.flows import Ladder
from rulebook.market import Market
from rulebook.maximum_amounts import Projection, project
from rulebook.money import ZERO, Money
from rulebook.swaps.valuation import Valuer


class Outlook:
    """What some members will pay from the market's day up to a last one, read once."""

    def __init__(self, member_ids: Iterable[int], last: date, market: Market, calendars: Calendars) -> None:
        member_ids = list(member_ids)
        self.market, self.calendars = market, calendars
        # Forecasted Variation Margin also hands back what settled on the business day before.
        first = min(calendars.pair(pair).previous(market.day) for pair in Pair)
        self.ladders = member_ladders(member_ids, first, last, Valuer(market, calendars))
        self.maximum_amounts = MaximumAmounts(member_ids, market.day)
        held = postings(Kind.PREFUNDING).filter(account__member__in=member_ids, due__range=(market.day, last))
        self._prefunding = totals(held, "member", "currency", "due")

    def prefunded(self, member_id: int, currency: str, day: date) -> Decimal:
        return ZERO - self._prefunding[member_id, currency, day]

    def projection(
        self,
        member_id: int,
        currency: str,
        day: date,
        *,
        ladder: Ladder | None = None,
        maximum: Money | None = None,
    ) -> Projection:
        """With another ladder or maximum than the member's, it shows what would be."""
        return project(
            self.ladders[member_id] if ladder is None else ladder,
            day,
            maximum=self.maximum_amounts.on(day, member_id, currency) if maximum is None else maximum,
            prefunded=self.prefunded(member_id, currency, day),
            market=self.market,
            calendars=self.calendars,
        )
