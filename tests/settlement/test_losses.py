from decimal import Decimal

import pytest

from clearing.payments.models import Payment
from rulebook.errors import Refused
from settlement.models import Failure, Holding, InvestmentLoss
from tests.explaining import Inquirer
from tests.house import MILLION, House, money
from tests.settlement.books import millions


def determine(house, loss, amount):
    terms = {
        "own_contribution": 100 * MILLION,
        "contribution_currency": "USD",
        "pay_by": f"{loss['day']} 16:00",
    }
    house.four_eyes("determine-investment-loss", amount=amount, **loss, **terms)


def holdings():
    return {f"{each.member} {each.kind}": each.amount / MILLION for each in Holding.objects.all()}


def test_an_unpaid_shortage_amount_is_a_failure_at_its_own_cut_off_without_a_penalty(db):
    house, loss = House("2026-03-02"), {"day": "2026-03-05", "currency": "USD"}
    house.admit("ALPHA", usd=10 * MILLION)
    house.admit("BRAVO")
    house.go_to("2026-03-02 09:00")
    house.trade("ALPHA", "BRAVO", 100 * MILLION, "2026-03-05")
    house.go_to("2026-03-05 06:00")
    house.four_eyes("record-investment-loss", currency="USD", description="Frozen")
    assert holdings() == {"ALPHA prefunding": 100}
    shortage = loss | {"member": "ALPHA", "kind": "prefunding", "cut_off": "2026-03-05 09:00"}
    with pytest.raises(Refused, match=r"At most USD 100,000,000\.00"):
        house.four_eyes("call-shortage-amount", amount="100000000.01", **shortage)
    house.fail("ALPHA", "USD", "shortage")
    house.four_eyes("call-shortage-amount", amount=22 * MILLION, **shortage)
    house.go_to("2026-03-05 08:59")
    assert not Failure.objects.exists()
    with pytest.raises(Refused, match="still awaited"):
        determine(house, loss, MILLION)
    house.go_to("2026-03-05 09:00")
    assert (Failure.objects.get().money, millions("penalty", "2026-03-05")) == (money("USD 22,000,000"), {})
    house.four_eyes("step-in", day="2026-03-05")
    house.go_to("2026-03-05 11:00")
    assert millions("swap_line_drawn", "2026-03-05") == {"BRAVO USD": 22}
    assert not house.faults()


def test_a_deferred_payment_is_reduced_and_the_excess_refunded(eve):
    loss = {"day": "2026-03-04", "currency": "USD"}
    eve.own_funds("EUR 200,000,000")
    eve.fail("BRAVO", "EUR")
    eve.go_to("2026-03-04 08:00")
    eve.four_eyes("step-in", day="2026-03-04")
    eve.go_to("2026-03-04 12:00")
    eve.four_eyes("record-investment-loss", currency="USD", description="Frozen")
    assert holdings() == {"BRAVO corresponding": 220}
    eve.four_eyes("call-shortage-amount", member="BRAVO", kind="corresponding", amount=30 * MILLION, **loss)
    eve.stage.pay_late(eve["BRAVO"], "EUR")
    determine(eve, loss, 32 * MILLION)
    assert (InvestmentLoss.objects.get().own_share, Holding.objects.get().share) == (
        10 * MILLION,
        22 * MILLION,
    )
    eve.go_to("2026-03-05 11:00")
    assert millions("cls", "2026-03-05") == {"BRAVO USD": 190}
    assert millions("investment_loss", "2026-03-04") == {"BRAVO USD": 8}
    operator = Inquirer(eve.maker)
    assert operator.faults_on("settlement:loss") == []
    assert {"investmentloss/own_share", "holding/share", "shortage/amount"} <= operator.figures
    assert not eve.faults()


def test_a_share_that_is_not_paid_in_time_is_debited_and_recoveries_end_at_the_loss(failed):
    loss = {"day": "2026-03-04", "currency": "USD"}
    failed.stage.pay_late(failed["ALPHA"], "USD", Decimal(200 * MILLION))
    failed.tick()
    failed.four_eyes("record-investment-loss", currency="USD", description="Insolvent")
    assert holdings() == {"ALPHA late-payment": 200}
    determine(failed, loss, 100)
    failed.go_to("2026-03-04 16:00")
    shares = Payment.objects.filter(purpose="investment-loss").order_by("pk")
    assert [(each.method, each.paid) for each in shares] == [
        ("expected", 0),
        ("direct-debit", Decimal("66.67")),
    ]
    for _ in range(4):
        failed.four_eyes("share-investment-recovery", amount=25, **loss)
    assert millions("investment_recovery", "2026-03-04") == {"ALPHA USD": Decimal("66.67") / MILLION}
    with pytest.raises(Refused, match="not yet recovered"):
        failed.four_eyes("share-investment-recovery", amount="0.01", **loss)


def test_a_recovery_is_set_off_against_a_share_that_is_not_yet_paid(failed):
    loss = {"day": "2026-03-04", "currency": "USD"}
    failed.stage.pay_late(failed["ALPHA"], "USD", Decimal(200 * MILLION))
    failed.tick()
    failed.four_eyes("record-investment-loss", currency="USD", description="Insolvent")
    determine(failed, loss, 30 * MILLION)
    asked = Payment.objects.filter(purpose__startswith="investment-").exclude(status="cancelled")
    failed.four_eyes("share-investment-recovery", amount=12 * MILLION, **loss)
    assert asked.get().money == money("USD 12,000,000")
    failed.four_eyes("share-investment-recovery", amount=18 * MILLION, **loss)
    assert not asked.exists()
