"""Each close's Additional Margin against what its portfolio went on to lose."""

from collections import defaultdict
from collections.abc import Collection
from datetime import date, datetime
from functools import cache

from backoffice.notices.alerts import raise_alert
from backoffice.rules.in_force import calendars, parameters_on
from clearing.market.fixes import fixed
from clearing.market.models import Fix
from clearing.market.snapshots import market_of
from clearing.risk.closings import CLOSINGS, portfolio_of
from clearing.risk.models import Backtest
from rulebook.backtesting import Coverage
from rulebook.money import Money
from rulebook.scenarios import HOLDING_DAYS

# The Kupiec test looks back this many business days.
WINDOW = 250
UNTESTED = CLOSINGS.filter(backtest=None).exclude(portfolio={})


def run(day: date, now: datetime) -> str:
    """Test every close whose holding period has ended. Usually those are the ones of five days ago."""
    house, market = calendars().house, cache(market_of)
    end_of = cache(lambda start: fixed(Fix.Kind.CLOSE, house.shift(start, HOLDING_DAYS)))
    tests = []
    due = UNTESTED.filter(assessment__day__lte=house.shift(day, -HOLDING_DAYS))
    for closing in due.defer("portfolio").order_by("pk"):
        then = closing.assessment
        start, end = market(then.snapshot), end_of(then.day)
        gain = portfolio_of(closing).gain_between(start, market(end))
        tests.append(
            Backtest(
                closing=closing,
                pool=then.pool,
                day=then.day,
                end_snapshot=end,
                currency=then.currency,
                margin=then.cover.requirement.additional_margin.amount,
                loss=start.rates.convert(Money(-gain, "USD"), then.currency).amount,
            )
        )
    breaches = [test for test in Backtest.objects.bulk_create(tests) if test.breached]
    for breach in breaches:
        _alert(breach, coverages([breach.pool_id], day)[breach.pool_id], now)
    return f"{len(breaches)} of {len(tests)} margins were breached."


def coverages(pool_ids: Collection[int], today: date) -> dict[int, Coverage]:
    first = calendars().house.shift(today, -(WINDOW + HOLDING_DAYS))
    tests = Backtest.objects.filter(pool__in=pool_ids, day__gt=first).order_by("day")
    series: defaultdict[int, list[bool]] = defaultdict(list)
    for pool_id, breached in tests.values_list("pool", "breached"):
        series[pool_id].append(breached)
    confidence = parameters_on(today).margin_confidence
    return {pool_id: Coverage(series[pool_id], confidence) for pool_id in pool_ids}


def _alert(breach: Backtest, coverage: Coverage, now: datetime) -> None:
    """One move can breach five days' margins, so a pool has one open alert of each kind."""
    pool, link = breach.pool, breach.get_absolute_url()
    loss, margin = (Money(amount, breach.currency) for amount in (breach.loss, breach.margin))
    detail = f"Its portfolio of {breach.day} lost {loss} in five days, against Additional Margin of {margin}."
    raise_alert(
        f"backtest:{pool.pk}", f"The margin of {pool} was breached", detail=detail, link=link, now=now
    )
    if coverage.fails:
        detail = (
            f"{coverage.breaches} of {coverage.days} days were breached, which is too many to be chance. "
            "Review the model, and consider supplementary margin."
        )
        raise_alert(f"kupiec:{pool.pk}", f"{pool} fails the Kupiec test", detail=detail, link=link, now=now)
