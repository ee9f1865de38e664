"""The price at which a unit's transactions pass, and their risk in the same market."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from datetime import datetime
from decimal import Decimal
from functools import reduce
from operator import add

from clearing.defaults.cases import book
from clearing.defaults.cases.book import Unit
from clearing.margin.models import Mark, Valuation
from clearing.margin.pricing import Pricing
from clearing.market.history import scenario_set_for
from clearing.novation.positions import Appraiser
from clearing.trades.models import Transaction
from rulebook.defaults.remainders import PriceSource, allocation_price
from rulebook.errors import MissingMarketData
from rulebook.holdings import Holding, netted
from rulebook.money import Money


class Prices:
    """The last close gives the settlement price. Without one it is the model's, in the market of the moment.

    These products have no exchange price. The close also keeps a preview still until it is approved.
    """

    def __init__(self, unit: Unit, now: datetime) -> None:
        self.unit, self.appraiser = unit, Appraiser(Pricing.at(now), now)
        through = self.appraiser.closes.instructed_through(unit.segment)
        self._close = Valuation.objects.filter(settles_on=through, **unit.segment.columns).first()
        markets = {PriceSource.MODEL: self.appraiser.pricing}
        if close := self._close:
            with suppress(MissingMarketData):
                markets[PriceSource.SETTLEMENT] = Pricing.of(close.snapshot, scenario_set_for(close.day))
        self.source, self.pricing = allocation_price(markets)

    def of_transactions(self, held: Sequence[Transaction]) -> dict[int, Decimal]:
        """Each one's mark. One that has begun since the close is valued as it would have been then."""
        marks = Mark.objects.filter(
            valuation=self._close.pk if self._close else 0, transaction__in=[each.pk for each in held]
        )
        prices = dict(marks.values_list("transaction", "mark"))
        unmarked = [each for each in held if each.pk not in prices]
        for each, holding in zip(unmarked, self.appraiser.holdings(unmarked), strict=True):
            prices[each.pk] = self.of(holding).amount
        return prices

    def of(self, holding: Holding) -> Money:
        """A close can lack a curve that no swap needed then."""
        try:
            return holding.value(self.pricing.valuer)
        except MissingMarketData:
            return holding.value(self.appraiser.pricing.valuer)

    def margin(self, holdings: Iterable[Holding]) -> Money | None:
        """The Additional Margin of them all together. Closing out cannot wait for this figure."""
        if not (nets := netted(holdings)):
            return Money.zero(self.unit.currency)
        for pricing in (self.pricing, self.appraiser.pricing):
            with suppress(MissingMarketData):
                return book.appraise_risk(reduce(add, map(pricing.risk, nets)), self.unit, pricing)[1]
        return None
