"""Made-up trades between the sample members, on market dates and close to the forward rate."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from random import Random

from dateutil.relativedelta import relativedelta

from clearing.trades.readers.tickets import Ticket
from demo.sample.roster import FIRMS
from rulebook.calendars import Calendars
from rulebook.currencies import Pair
from rulebook.market import Market

# Each term after spot, with how often it is dealt.
_TERMS = {
    relativedelta(weeks=1): 5,
    relativedelta(weeks=2): 3,
    relativedelta(months=1): 6,
    relativedelta(months=2): 3,
    relativedelta(months=3): 6,
    relativedelta(months=6): 3,
    relativedelta(months=9): 1,
    relativedelta(months=12): 2,
    relativedelta(months=18): 1,
}
_SHARE_OF_MISTAKES = 0.012


@dataclass(frozen=True)
class Dealer:
    market: Market
    calendars: Calendars

    def forward(
        self, trade_id: str, buyer: str, seller: str, pair: Pair, amount: Decimal, value_date: date
    ) -> Ticket:
        rate = self._rate(pair, value_date)
        return Ticket(trade_id, self.market.day, buyer, seller, pair.label, amount, value_date, rate)

    def amount(self, dice: Random) -> Decimal:
        return Decimal(min(max(round(dice.lognormvariate(3.2, 0.9)), 2), 300) * 250_000)

    def any_trade(self, trade_id: str) -> Ticket:
        """A spot, forward or swap that follows from its id."""
        dice = Random(trade_id)
        buyer = seller = ""
        while buyer == seller:
            buyer, seller = (
                each.code for each in dice.choices(FIRMS, [each.activity for each in FIRMS], k=2)
            )
        pair = Pair.EURUSD if dice.random() < 0.68 else Pair.GBPUSD
        amount = self.amount(dice)
        calendar = self.calendars.pair(pair)
        spot = calendar.shift(self.market.day, 2)
        later = calendar.following(spot + dice.choices(list(_TERMS), list(_TERMS.values()))[0])

        product = dice.choices(["spot", "forward", "swap"], [25, 45, 30])[0]
        ticket = self.forward(trade_id, buyer, seller, pair, amount, later if product == "forward" else spot)
        skew = Decimal(dice.randint(-15, 15)).scaleb(-5)
        ticket = ticket._replace(rate=self._rate(pair, ticket.value_date) + skew)
        if product == "swap":
            ticket = ticket._replace(far_value_date=later, far_rate=self._rate(pair, later) + skew)
        elif dice.random() < _SHARE_OF_MISTAKES:
            ticket = dice.choice(self._mistakes(ticket))
        return ticket

    def _mistakes(self, ticket: Ticket) -> list[Ticket]:
        day = ticket.value_date
        return [
            ticket._replace(value_date=day + relativedelta(weekday=5), reference="For a Saturday"),
            ticket._replace(value_date=day + relativedelta(weeks=156), reference="Three-year hedge"),
            ticket._replace(pair="EUR/CHF", rate=self.market.quotes["EURCHF"]),
            ticket._replace(seller="ZULU"),
        ]

    def _rate(self, pair: Pair, day: date) -> Decimal:
        return round(self.market.forward(pair, day), 5)
