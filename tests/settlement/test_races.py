"""Real threads, each with its own connection, and real commits."""

from datetime import date
from functools import partial

import pytest

from backoffice.access.roles import Role
from backoffice.approvals import four_eyes
from clearing.payments import inbox
from clearing.payments.messages.contents import StatedEntry
from clearing.payments.models import BankEntry, Break, Payment
from demo.bank_messages import write_notification
from settlement.models import RollOver, StepIn
from tests.racing import race, slowed
from tests.users import make_user

pytestmark = pytest.mark.django_db(transaction=True)


def approvals(house, *requests):
    approvers = (house.approver, make_user(Role.APPROVER))
    return race(
        *(
            partial(four_eyes.approve, request.pk, approver=approver, now=house.now)
            for request, approver in zip(requests, approvers, strict=True)
        )
    )


def ask(house, action, **arguments):
    return four_eyes.ask(
        action, {"day": "2026-03-04", **arguments}, reason="Why", maker=house.maker, now=house.now
    )


def test_two_approvers_of_one_step_in_draw_the_lines_once(failed, monkeypatch):
    failed.own_funds("EUR 1,000,000,000")
    request = ask(failed, "step-in")
    slowed(monkeypatch, four_eyes, "_apply")
    outcomes = approvals(failed, request, request)
    assert sorted(type(outcome).__name__ for outcome in outcomes) == ["Refused", "Request"]
    assert sum(Payment.objects.filter(purpose="near-leg-in").values_list("amount", flat=True)) == 220_000_000


def test_a_step_in_and_a_roll_over_that_are_approved_at_once_are_not_both_made(failed, monkeypatch):
    failed.own_funds("EUR 1,000,000,000")
    requests = ask(failed, "step-in"), ask(failed, "roll-over", ground="other", circumstances="A storm")
    slowed(monkeypatch, four_eyes, "_stored")
    assert sorted(request.status for request in approvals(failed, *requests)) == ["approved", "returned"]
    assert StepIn.objects.count() + RollOver.objects.count() == 1
    assert not failed.faults()


@pytest.mark.parametrize(
    ("second", "breaks"),
    [(("M1", "B1"), []), (("M2", "B1"), []), (("M2", "B2"), ["duplicated"])],
    ids=["one file twice", "one movement in two files", "two movements"],
)
def test_two_confirmations_at_once_pay_once(eve, monkeypatch, second, breaks):
    pay_in = Payment.objects.get(purpose="pay-in", currency="USD")

    def confirm(message_id, bank_reference):
        terms = {"references": (pay_in.reference,), "bank_reference": bank_reference}
        entry = StatedEntry(pay_in.house_account.number, "USD", pay_in.amount, date(2026, 3, 4), **terms)
        content = write_notification([entry], message_id=message_id, created_at=eve.now)
        return partial(inbox.receive, "camt054.xml", content, actor=None, now=eve.now)

    slowed(monkeypatch, inbox.matching, "confirm")
    race(confirm("M1", "B1"), confirm(*second))
    assert [match.amount for match in pay_in.matches.all()] == [220_000_000]
    assert BankEntry.objects.filter(currency="USD").count() == 1 + len(breaks)
    assert [each.kind for each in Break.objects.all()] == breaks
    assert not eve.faults()
