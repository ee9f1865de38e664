"""Seeded mornings on which anything may go unpaid, checked against the banks' own entries."""

from collections import defaultdict
from contextlib import suppress
from decimal import Decimal
from random import Random

import pytest

from clearing.market.fixes import morning_market
from clearing.payments.models import BankEntry, Match
from members.models import SwapLine
from rulebook.errors import Refused
from settlement import causes
from settlement.models import Cycle, Failure
from settlement.positions import positions
from tests.house import MILLION, House

CODES = ["ALPHA", "BRAVO", "CHARLIE", "DELTA"]
DAYS = ["2026-03-03", "2026-03-04", "2026-03-05"]
PLAN_CAUSES = (causes.ALTERNATIVE.name, *causes.CASH)


@pytest.mark.parametrize("seed", range(3, 6))
def test_members_on_time_get_full_value_and_nothing_is_overdrawn(db, seed):
    random, house = Random(seed), House("2026-03-02")
    for code in CODES:
        house.admit(code, nostro=random.choice(["NORTH", "SOUTH"]), usd=10**10, gbp=10**10)
    for currency, most in (("EUR", 3000), ("USD", 600), ("GBP", 100)):
        house.own_funds(f"{currency} {random.randint(most // 3, most) * MILLION}")
    house.go_to("2026-03-02 09:00")
    for _ in range(10):
        amount = Decimal(random.randint(1, 900 * MILLION * 100)) / 100
        house.trade(
            *random.sample(CODES, 2), amount, random.choice(DAYS), pair=random.choice(["EURUSD", "GBPUSD"])
        )

    for day in DAYS:
        house.go_to(f"{day} 06:00")
        house.quote(EURUSD=f"{random.uniform(1.08, 1.12):.5f}", GBPUSD=f"{random.uniform(1.23, 1.27):.5f}")
        owing = [each for each in positions(Cycle.objects.get(day=day).day) if each.to_pay]
        for each in random.sample(owing, min(len(owing), random.randint(1, 2))):
            share = random.choice([0, Decimal(random.randint(1, 99)) / 100])
            house.fail(each.member.code, each.currency, pays=(each.to_pay * share).rounded().amount)
        if random.random() < 0.4:
            house.fail(random.choice(CODES), random.choice(["USD", "GBP"]), "near-leg-in", pays=MILLION)
        for time in ("08:00", "10:05", "10:40"):
            house.go_to(f"{day} {time}")
            _decide(house, day, random)
            _check_lines(day)
        house.go_to(f"{day} 14:00")
        for failure in Failure.objects.open():
            with suppress(Refused):
                house.stage.pay_late(
                    failure.member, failure.currency, random.choice([None, None, Decimal(MILLION)])
                )

    _check_cls_account()
    paid_out = Cycle.objects.filter(status=Cycle.Status.SETTLED)
    assert paid_out.filter(step_ins__isnull=False).exists()
    for cycle in paid_out:
        _check_full_value(cycle)
    assert not house.faults()


def _decide(house, day, random):
    with suppress(Refused):
        if random.random() < 0.15:
            house.four_eyes("roll-over", day=day, ground="other", circumstances="By chance")
    for corresponding in random.sample([True, False], 2):
        with suppress(Refused):
            house.four_eyes("step-in", day=day, corresponding_eurusd=corresponding)


def _check_lines(day):
    for line in SwapLine.objects.all():
        drawings = line.member.drawings.filter(currency=line.currency, corresponds_to=None)
        assert sum(each.amount for each in drawings if each.status in ("awaited", "drawn")) <= line.amount


def _check_cls_account():
    balances = defaultdict(Decimal)
    for entry in BankEntry.objects.filter(house_account__use="cls").order_by("pk"):
        balances[entry.currency] += entry.amount
        assert balances[entry.currency] >= 0


def _check_full_value(cycle):
    """In dollars at the fix, the cash that moved is what was owed, but for each conversion's rounding."""
    market = morning_market(cycle.day)
    late = set(cycle.failures.late().values_list("member", flat=True))
    gaps = defaultdict(Decimal)
    for position in positions(cycle.day):
        owed = sum(amount for cause, amount in position.parts.items() if cause not in PLAN_CAUSES)
        gaps[position.member.pk] += owed * market.spot(position.currency)
    for match in Match.objects.filter(payment__cycles=cycle, payment__member__isnull=False):
        gaps[match.payment.member_id] += match.entry.amount * market.spot(match.entry.currency)
    assert all(abs(gap) < Decimal("0.05") for member_id, gap in gaps.items() if member_id not in late), gaps
