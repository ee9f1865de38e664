"""The quotes behind an amount, for its explanation."""

from backoffice.explaining.explanation import Input
from clearing.market.models import Snapshot
from clearing.market.snapshots import market_of


def exchange_rates(snapshot: Snapshot, *currencies: str) -> list[Input]:
    """Those that a conversion among these currencies uses. Members cannot open a snapshot, but see these."""
    quotes = market_of(snapshot).rates.quotes_between(*currencies)
    return [Input(f"{name[:3]}/{name[3:]}", rate.normalize()) for name, rate in quotes.items()]
