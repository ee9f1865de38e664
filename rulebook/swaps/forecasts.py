"""What today's curves say of each quantity, for showing one swap's payments figure by figure."""

from collections.abc import Iterable

from rulebook.calendars import ONE_DAY
from rulebook.segments import Segment
from rulebook.swaps.ladders import Forecast, Linear, Rung
from rulebook.swaps.rungs import Rungs
from rulebook.swaps.valuation import Valuer


def forecast_for(rungs: Iterable[Rung], segment: Segment, valuer: Valuer) -> Forecast:
    """Of every quantity in these rungs. It is what a payment of that quantity is worth, over one of 1."""
    factors = (factor for each in rungs for factor in (*each.factors, *each.divisors))
    quantities = list({quantity for factor in factors for _, quantity in factor.parts})
    tomorrow = valuer.market.day + ONE_DAY
    probes = [Rung(1.0), *(Rung(1.0, (Linear.of(quantity),)) for quantity in quantities)]
    stored = [bytes(Rungs.of([(tomorrow, segment.currency, probe)])) for probe in probes]
    unit, *values = valuer.value_apart(stored, segment)[:, 0].tolist()
    return {quantity: value / unit for quantity, value in zip(quantities, values, strict=True)}.__getitem__
