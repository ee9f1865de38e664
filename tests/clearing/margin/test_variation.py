from datetime import date
from decimal import Decimal
from random import Random

from django.db.models import Sum

from clearing.ledger.balances import postings, totals
from clearing.ledger.models import Kind, Posting
from clearing.margin.models import Assessment, Mark, PoolRisk
from clearing.trades.models import Transaction
from tests.clearing.novation.records import record, send
from tests.house import MILLION, House


def test_a_sterling_trade_is_not_marked_on_a_london_holiday_and_interest_runs_over_it(db):
    house = House("2026-08-27")
    alpha = house.admit("ALPHA")
    house.admit("BRAVO")
    house.go_to("2026-08-27 09:00")
    house.trade("ALPHA", "BRAVO", 100 * MILLION, "2026-09-02", pair="GBPUSD")
    for day, rate in (("08-27", "1.27"), ("08-28", "1.24"), ("08-31", "1.30"), ("09-01", "1.26")):
        house.go_to(f"2026-{day} 20:00")
        house.quote(GBPUSD=rate)
    house.go_to("2026-09-01 23:00")

    def received(cause):
        posted = postings(Kind.SETTLEMENT).filter(account__member=alpha, entry__cause=cause)
        return {str(due): -debit for (due,), debit in totals(posted, "due").items()}

    assert received("variation-margin") == {"2026-08-28": 2e6, "2026-09-01": -3e6, "2026-09-02": 1e6}
    # 3.6 % on the 2m held, for the four days from Friday; then on the 1m paid, for one.
    assert received("price-alignment") == {"2026-09-01": -800, "2026-09-02": 100}
    # On the holiday BRAVO is 5m down on the trade and has paid 2m; Friday's 3m has not yet reached it.
    holiday = Assessment.objects.get(pool__code="BRAVO-OWN", day=date(2026, 8, 31), step="last-call")
    assert holiday.unpaid_loss == Decimal("2727272.73")
    assert not house.faults()


def test_a_random_book_keeps_the_house_flat_and_its_variation_margin_adds_up_to_nothing(house):
    random = Random(1)

    def move_market():
        curves = {name: f"{random.uniform(-1, 6):.3f}" for name in house.stage.quotes if "ZERO" in name}
        house.quote(**curves, **{pair: f"{random.uniform(1.05, 1.3):.5f}" for pair in ("EURUSD", "GBPUSD")})

    def any_trade(trade_id, days):
        buyer, seller = random.sample(["ALPHA", "BRAVO", "CHARLIE"], 2)
        near, *far = sorted(random.sample(days, random.randint(1, 2)))
        terms = {"far_value_date": far[0], "far_rate": "1.1873"} if far else {}
        if random.random() < 0.3:
            terms |= {"fee": "1234.56", "fee_currency": "USD", "fee_payer": seller}
        pair, amount = random.choice(["EURUSD", "GBPUSD"]), Decimal(random.randrange(1, 10**9)) / 100
        return record(
            trade_id, buyer=buyer, seller=seller, pair=pair, amount=amount, value_date=near, **terms
        )

    days = ["2026-03-02", "2026-03-03", "2026-03-04", "2027-09-01"]
    for number, day in enumerate(days[:2]):
        for hour in ("10", "16"):
            house.go_to(f"{day} {hour}:00")
            move_market()
            for batch in range(2):
                records = [any_trade(f"{day} {hour} {batch} {each}", days[number + 1 :]) for each in range(8)]
                assert {trade.status for trade in send(house, *records)} == {"novated"}
            assert PoolRisk.objects.count() == 3
            assert not house.faults()
    house.go_to("2026-03-04 23:00")

    matured = Transaction.objects.filter(maturity__lte="2026-03-04").annotate(
        total=Sum("marks__variation_margin")
    )
    assert {transaction.total for transaction in matured} == {0}
    assert Mark.objects.filter(transaction__maturity__lte="2026-03-04").exclude(variation_margin=0).exists()
    by_day = (
        Mark.objects.values_list("valuation").annotate(Sum("variation_margin"), Sum("interest")).order_by()
    )
    assert {row[1:] for row in by_day} == {(0, 0)}
    assert not totals(Posting.objects.all(), "currency")
    assert not house.faults()
