"""Issuing payments, and ending those that will not be paid."""

from dataclasses import dataclass, replace
from datetime import date, datetime

from django.conf import settings

from clearing.ledger import places
from clearing.ledger.causes import Cause
from clearing.ledger.places import Place
from clearing.payments import outbox
from clearing.payments.messages.contents import AccountHolder
from clearing.payments.models import HouseAccount, Payment
from clearing.payments.references import name_payment
from members.models import Member
from members.terms import nomination
from rulebook.errors import Refused
from rulebook.money import Money

Method = Payment.Method
Status = Payment.Status
Use = HouseAccount.Use


@dataclass(frozen=True, slots=True, kw_only=True)
class Terms:
    """What is to be paid. `key` tells it from every other payment for this purpose and value date.

    `through` is a clearing agent whose account stands in for the member's.
    """

    purpose: Cause
    key: str
    money: Money
    value_date: date
    contra: Place
    use: Use = Use.BANK
    deadline: datetime | None = None
    through: Member | None = None


def expect(member: Member, terms: Terms, *, now: datetime) -> Payment:
    """Wait for cash that the member sends itself."""
    return _with_member(Method.EXPECTED, member, terms, now)


def debit(member: Member, terms: Terms, *, now: datetime) -> Payment:
    return _with_member(Method.DIRECT_DEBIT, member, terms, now)


def pay(member: Member, terms: Terms, *, now: datetime) -> Payment:
    return _with_member(Method.TRANSFER, member, terms, now)


def expect_own(terms: Terms, *, now: datetime) -> Payment:
    """Wait for cash that comes from no member."""
    return _issue(Method.EXPECTED, terms, None, (settings.HOUSE_BIC, "", ""), now)


def pay_other(payee: AccountHolder, terms: Terms, *, now: datetime) -> Payment:
    """Pay someone who is no member."""
    return _issue(Method.TRANSFER, terms, None, (payee.bic, payee.account, payee.bank_bic), now)


def move(terms: Terms, *, to: Use, now: datetime) -> tuple[Payment, Payment]:
    """Transfer cash between two of the house's accounts. Each bank confirms its own end."""
    target = house_account(to, terms.money.currency)
    terms = replace(terms, contra=places.IN_TRANSIT)
    leaving = _issue(Method.TRANSFER, terms, None, (settings.HOUSE_BIC, target.number, target.bank_bic), now)
    return leaving, expect_own(replace(terms, use=to), now=now)


def close(payment: Payment, status: Status, note: str = "") -> None:
    """Stop waiting for what is outstanding. Cash that comes all the same counts, unless it is cancelled."""
    if payment.status not in (Status.PAID, Status.CANCELLED):
        payment.status, payment.note = status, note or payment.note
        payment.save(update_fields=["status", "note"])


def house_account(use: Use, currency: str) -> HouseAccount:
    account = HouseAccount.objects.filter(use=use, currency=currency, current=True).first()
    if account is None:
        raise Refused(f"The house has no {currency} account {use.label[0].lower()}{use.label[1:]}. Add one.")
    return account


def _with_member(method: Method, member: Member, terms: Terms, now: datetime) -> Payment:
    holder = terms.through or member
    nostro = nomination(holder, terms.money.currency, terms.value_date)
    terms = replace(terms, key=f"{member.code} {terms.key}")
    return _issue(method, terms, member, (holder.bic, nostro.account, nostro.bank.bic), now)


def _issue(
    method: Method, terms: Terms, member: Member | None, other: tuple[str, str, str], now: datetime
) -> Payment:
    currency = terms.money.currency
    reference, uetr = name_payment(f"{terms.purpose.name} {currency} {terms.key}", terms.value_date)
    payment = Payment.objects.create(
        reference=reference,
        uetr=uetr,
        purpose=terms.purpose.name,
        method=method,
        member=member,
        currency=currency,
        amount=terms.money.amount,
        value_date=terms.value_date,
        deadline=terms.deadline,
        house_account=house_account(terms.use, currency),
        other_bic=other[0],
        other_account=other[1],
        other_bank_bic=other[2],
        contra_account=terms.contra.account(currency),
        contra_due=terms.contra.due,
        issued_at=now,
    )
    if method != Method.EXPECTED:
        outbox.add(payment, now=now)
    return payment
