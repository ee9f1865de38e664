from decimal import Decimal

import pytest

from backoffice.approvals import four_eyes
from backoffice.notices.models import Notice
from clearing.collateral.models import Movement
from clearing.defaults.cases.steps import next_task, steps
from clearing.defaults.models import Burden, Case, Item, Waterfall
from clearing.margin.models import MarginCall
from clearing.payments.models import Payment
from members.committees.models import Meeting
from members.models import Termination
from rulebook.errors import Refused
from rulebook.money import Money
from settlement.incidents.house_position import open_position
from settlement.models import Charge, Cycle, Drawing, Failure
from tests import pledging
from tests.defaulting import terminate
from tests.governance import committee_of
from tests.house import MILLION, at, money
from tests.reading import words
from tests.users import signed_in


def test_nothing_happens_until_a_second_person_approves_and_then_only_once(funded):
    asked = {"member": "DELTA", "ground": "margin", "circumstances": "It missed a call."}
    first, second = (
        four_eyes.ask("terminate-member", asked, reason="Now", maker=funded.maker, now=funded.now)
        for _ in "12"
    )
    assert not Termination.objects.exists()
    statuses = [
        four_eyes.approve(each.pk, approver=funded.approver, now=funded.now).status
        for each in (first, second)
    ]
    assert statuses == ["approved", "returned"]
    assert Case.objects.get().election_cut_off == at("2026-03-04 13:00")
    assert Notice.objects.filter(subject="A member has been terminated").count() == 3


def test_the_portfolio_is_frozen_and_neither_trades_nor_calls_follow(defaulted):
    house = defaulted
    (frozen,) = Case.objects.get().frozen.all()
    assert (frozen.group, frozen.unit, frozen.transactions, frozen.value) == ("currency", "EURUSD", 2, 0)
    assert "licence" in [
        each["code"] for each in house.trade("DELTA", "ALPHA", MILLION, "2026-06-03").reasons
    ]

    house.quote(EURUSD="0.80")
    house.go_to("2026-03-03 13:05")
    assert not MarginCall.objects.exists()
    with pytest.raises(Refused, match="terminated"):
        house.four_eyes("call-margin-now", pool="DELTA-OWN", amount=MILLION)


def test_no_collateral_leaves_even_if_it_was_asked_for_before(funded):
    earlier = pledging.ask(funded, "withdrawal", "DELTA-OWN", going=("EUR", 1000))
    terminate(funded)
    assert Movement.objects.get(pk=earlier.pk).status == "cancelled"
    with pytest.raises(Refused, match="DELTA is terminated"):
        pledging.ask(funded, "withdrawal", "DELTA-OWN", going=("EUR", 1000))


def test_a_book_runs_off_by_step_ins_without_a_penalty_and_its_loss_goes_down_the_waterfall(funded):
    house = funded
    house.own_funds("EUR 50,000,000")
    house.trade("DELTA", "ALPHA", 300 * MILLION, "2026-03-04")
    case = terminate(house)
    house.four_eyes("realise-collateral", member="DELTA")
    house.go_to("2026-03-04 06:00")
    house.quote(EURUSD="0.88")
    for day in ("2026-03-04", "2026-03-05"):
        house.go_to(f"{day} 07:45")
        task = next_task(steps(case, house.now))
        assert (task.text.endswith("needs a step-in or a roll-over."), task.due) == (True, at(f"{day} 10:30"))
        house.four_eyes("step-in", day=day)
        with pytest.raises(Refused, match="has not paid out"):
            house.four_eyes("apply-waterfall", member="DELTA")
    house.go_to("2026-03-05 10:31")
    assert set(Cycle.objects.values_list("status", flat=True)) == {"settled"}
    assert set(Drawing.objects.values_list("member__code", flat=True)) == {"ALPHA", "BRAVO", "CHARLIE"}
    assert set(Charge.objects.filter(member=case.member).values_list("purpose", "payment")) == {
        ("failure-costs", None)
    }
    assert not case.member.payments.filter(purpose__in=["pay-in", "pay-out", "prefunding"]).exists()

    house.four_eyes("apply-waterfall", member="DELTA")
    # USD 330m and two nights' spread of USD 22,500 at 0.88, against EUR 300m.
    cascade = Waterfall.objects.get().cascade
    assert cascade.loss == Decimal("75051136.36")
    assert [row.used / MILLION for row in cascade.layers][:5] == [30, 10, 10, 0, Decimal("25.05113636")]
    assert not Failure.objects.open().exists()
    assert open_position()["USD"] == money("USD -330,045,000")
    assert "Difference claims" in words(signed_in(house.maker).get(case.get_absolute_url()))

    dealer = {"payee_bic": "DEALDEF0", "payee_account": "1", "payee_bank_bic": "DEALDEF0"}
    both = {"amount": "366000000", "bought_amount": "330045000"}
    house.four_eyes("close-position", currency="EUR", bought_currency="USD", **both, **dealer)
    house.go_to("2026-03-06 10:31")
    assert Cycle.objects.get(day="2026-03-06").status == "settled"
    replenished = Payment.objects.filter(purpose="fund-contribution", value_date="2026-03-06", status="paid")
    used = {each.member.code: each.contribution for each in Burden.objects.all()}
    assert {each.member.code: each.money for each in replenished} == {
        "ALPHA": Money(used["ALPHA"], "EUR"),
        "BRAVO": Money(used["BRAVO"], "EUR"),
        "CHARLIE": Money(used["CHARLIE"] * Decimal("0.704"), "GBP").rounded(),
    }
    with pytest.raises(Refused, match="Collect and replenish"):
        house.four_eyes("close-default", member="DELTA")
    for currency in open_position():
        house.stage.four_eyes("write-off-position", {"currency": currency})
    house.four_eyes("close-default", member="DELTA")
    assert house.faults() == {}


def test_a_cycle_can_be_rolled_over_and_what_the_defaulter_gains_is_kept(funded):
    house = funded
    house.trade("DELTA", "ALPHA", 100 * MILLION, "2026-06-03")
    terminate(house)
    house.quote(EURUSD="1.11")
    house.go_to("2026-03-04 10:31")
    assert Item.objects.get().money == money("USD 1,000,000")
    assert not Payment.objects.filter(member__code="DELTA", method="transfer").exists()

    house.quote(EURUSD="1.05")
    house.go_to("2026-03-05 07:45")
    house.four_eyes("roll-over", day="2026-03-05", ground="other", circumstances="The auction is tomorrow.")
    assert Cycle.objects.get(day="2026-03-05").status == "rolled-over"
    assert not Charge.objects.exists()
    assert house.faults() == {}


def test_the_committee_of_the_frozen_group_is_convened(funded):
    committee_of(*(funded[code] for code in ("ALPHA", "BRAVO", "DELTA")), now=funded.now)
    funded.trade("DELTA", "ALPHA", MILLION, "2026-06-03")
    case = terminate(funded)
    assert sorted(Meeting.objects.get().invitations.values_list("seat__member__code", flat=True)) == [
        "ALPHA",
        "BRAVO",
    ]
    assert next_task(steps(case, funded.now)).due == at("2026-03-03 11:00")
