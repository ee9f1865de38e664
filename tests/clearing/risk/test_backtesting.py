from datetime import date
from decimal import Decimal

from backoffice.access.roles import Role
from backoffice.clock import clock
from backoffice.notices.models import Alert
from clearing.market.fixes import take_close
from clearing.risk import backtesting
from clearing.risk.models import Backtest
from clearing.risk.portfolios import Portfolio
from rulebook.currencies import Pair
from rulebook.holdings import Holding
from rulebook.segments import Segment
from tests.explaining import Inquirer
from tests.house import MILLION, at
from tests.reading import rows, words
from tests.rulebook.markets import SLOPED, flows, market
from tests.stressed import closing_margin, stressed_house
from tests.users import api_client, make_user, signed_in


def close_on(house, day, **quotes):
    """Only the close and the backtest, without the days in between."""
    clock.move(at(f"{day} 22:59"))
    house.quote(**quotes)
    take_close(date.fromisoformat(day), house.now)
    return backtesting.run(date.fromisoformat(day), house.now)


def test_a_close_is_tested_once_after_five_days_on_the_portfolio_that_it_had(db):
    house = stressed_house()
    house.trade("BRAVO", "ALPHA", 1000 * MILLION, "2026-06-02")
    assert close_on(house, "2026-03-06", EURUSD="0.9") == "0 of 0 margins were breached."
    assert close_on(house, "2026-03-09", EURUSD="0.99") == "1 of 3 margins were breached."
    assert backtesting.run(date(2026, 3, 9), house.now) == "0 of 0 margins were breached."

    # A fall of 11 cents, converted at the rates of the close that is tested: 1.10 and 1.25.
    assert {each.pool.code: (each.currency, each.loss, each.breached) for each in Backtest.objects.all()} == {
        "ALPHA-OWN": ("EUR", 100 * MILLION, True),
        "BRAVO-OWN": ("EUR", -60 * MILLION, False),
        "CHARLIE-OWN": ("GBP", -35_200_000, False),
    }
    assert Backtest.objects.get(breached=True).margin == closing_margin("ALPHA")
    assert set(Alert.objects.filter(cleared_at=None).values_list("title", flat=True)) == {
        "The margin of ALPHA-OWN was breached",
        "ALPHA-OWN fails the Kupiec test",
    }

    assert rows(signed_in(house.maker).get("/backtests/"))[0] == "ALPHA-OWN 1 1 0.00% 0.001 Failed 0"
    operator = Inquirer(house.maker)
    assert operator.faults_on("risk:backtests") == []
    assert {"backtest/loss", "backtest/margin"} <= operator.figures
    for result, count in (("true", 1), ("false", 2), ("", 3)):
        assert (
            len(api_client(house.maker).get("/api/v1/backtests/", {"breached": result}).json()["results"])
            == count
        )
    bravo = make_user(Role.MEMBER_USER, member=house["BRAVO"])
    assert "EUR -60,000,000.00 Covered" in words(signed_in(bravo).get("/backtests/BRAVO-OWN/"))
    assert [each["pool"] for each in api_client(bravo).get("/api/v1/backtests/").json()["results"]] == [
        "BRAVO-OWN"
    ]
    assert api_client(bravo).get("/api/v1/margin-pools/BRAVO-OWN/coverage/").json()["percent"] == "100.00"


def test_a_leg_that_settles_within_the_five_days_still_hedges_the_other():
    swap = flows("2026-03-03", EUR=MILLION, USD=-1_100_000) + flows("2026-06-03", EUR=-MILLION, USD=1_100_000)
    portfolio = Portfolio.from_json(Portfolio([Holding(Segment("USD", Pair.EURUSD), swap)]).to_json())
    assert portfolio.gain_between(market("2026-03-02"), market("2026-03-09", EURUSD="1.2")) == 0
    assert portfolio.gain_between(market("2026-03-02", SLOPED), market("2026-03-09", SLOPED)) == Decimal(0)
