"""What a change of terms does to the very next trade, and to the next payment instruction."""

import pytest

from clearing.payments.models import Payment
from members.models import NostroBank
from members.substitution import give_notice
from tests.house import MILLION

ALPHA = {"member": "ALPHA", "products": "currency", "valid_from": "2026-03-02"}


def codes(house, pair="EURUSD", value_date="2026-04-01"):
    return [
        reason["code"] for reason in house.trade("ALPHA", "BRAVO", MILLION, value_date, pair=pair).reasons
    ]


@pytest.mark.parametrize(
    ("action", "more", "euros", "pounds"),
    [
        ("restrict-licence", {"currencies": ["EUR", "USD"]}, [], ["licence"]),
        ("suspend-licence", {"last_day": "2026-03-02", "ground": "Audit"}, ["suspended"], ["suspended"]),
        ("terminate-licence", {}, ["licence"], ["licence"]),
    ],
)
def test_novation_obeys_at_once(house, action, more, euros, pounds):
    assert codes(house, "GBPUSD") == []
    house.four_eyes(action, **ALPHA, **more)
    assert (codes(house), codes(house, "GBPUSD")) == (euros, pounds)
    assert house.faults() == {}


def test_an_instruction_already_issued_keeps_the_old_bank(house):
    for value_date in ("2026-03-03", "2026-03-04"):
        house.trade("ALPHA", "BRAVO", MILLION, value_date)
    house.go_to("2026-03-03 06:00")
    south = NostroBank.objects.get(code="SOUTH")
    move = give_notice(
        house["ALPHA"], currency="USD", bank=south, account="777", actor=house.maker, now=house.now
    )
    house.four_eyes("approve-substitution", substitution=move.pk, shorter_notice_to="2026-03-03")
    house.go_to("2026-03-04 11:00")

    pay_ins = Payment.objects.filter(member__code="ALPHA", currency="USD", purpose="pay-in").order_by(
        "value_date"
    )
    assert [each.other_account for each in pay_ins] == ["ALPHA-USD", "777"]
    assert house.faults() == {}
