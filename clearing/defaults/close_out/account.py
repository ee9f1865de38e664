"""The close-out account. Callers hold the cash lock.

In the ledger it is the house's, so that the defaulter's users cannot read auction prices from it.
"""

from collections import defaultdict
from datetime import datetime
from decimal import Decimal

from django.db.models import F, Sum

from backoffice.notices.notifying import notify
from backoffice.rules.in_force import calendars, parameters_on
from clearing.defaults import causes
from clearing.defaults.models import Case, Due, Item
from clearing.ledger import places
from clearing.ledger.balances import postings, totals
from clearing.ledger.causes import Cause
from clearing.ledger.models import Kind
from clearing.ledger.places import Place
from clearing.ledger.posting import post
from clearing.payments import issuing
from clearing.payments.models import Payment
from members.models import Member, StandardAgreement
from members.pools import own_pool
from members.terminations import is_terminated
from rulebook.cut_offs import first_value_date
from rulebook.frankfurt import day_of
from rulebook.margin import Group
from rulebook.money import ZERO, Money


def own_agreement(case: Case) -> StandardAgreement:
    return case.member.agreements.get(kind=StandardAgreement.Kind.OWN)


def enter(
    case: Case,
    why: Cause,
    money: Money,
    contra: Place,
    *,
    agreement: StandardAgreement | None = None,
    group: str = "",
    explanation: str,
    now: datetime,
) -> None:
    """Credit the account with an amount from `contra`. A negative one adds to the loss."""
    if money:
        item = Item.objects.create(
            case=case,
            agreement=agreement,
            group=group,
            purpose=why.name,
            currency=money.currency,
            amount=money.amount,
            explanation=explanation,
            made_at=now,
        )
        post(why, money, debit=contra, credit=places.CLOSE_OUT, source=item, now=now)


def withhold(member: Member, money: Money, place: Place, explanation: str, now: datetime) -> None:
    """Keep what a CLS cycle would have paid to a terminated member."""
    case = Case.objects.get(member=member)
    own = own_agreement(case)
    enter(
        case,
        causes.WITHHELD,
        money,
        place,
        agreement=own,
        group=Group.CURRENCY,
        explanation=explanation,
        now=now,
    )


def settle_with(
    member: Member,
    case: Case,
    why: Cause,
    money: Money,
    *,
    agreement: StandardAgreement | None = None,
    group: str = "",
    explanation: str,
    now: datetime,
) -> None:
    """Pay another member a positive amount out of the account, or debit it for a negative one."""
    contra, noted = places.charges(member.pk), f"{member}: {explanation}"
    enter(case, why, -money, contra, agreement=agreement, group=group, explanation=noted, now=now)
    make_due(member, case, why, money, explanation, now)


def make_due(
    member: Member, case: Case, why: Cause, money: Money, explanation: str, now: datetime
) -> Due | None:
    """Move the cash for what has been posted to a member's charges. Another defaulter's is only set off."""
    if not money:
        return None
    payment, how = None, "It is part of your difference claim."
    if not is_terminated(member.pk):
        terms = issuing.Terms(
            purpose=why,
            key=str(Due.objects.filter(member=member).count()),
            money=abs(money),
            value_date=first_value_date(money.currency, now, parameters_on(day_of(now)), calendars()),
            contra=places.charges(member.pk),
            through=_payer(member, why),
        )
        payment = (issuing.pay if money.amount > 0 else issuing.debit)(member, terms, now=now)
        way = "paying it to" if money.amount > 0 else "debiting it from"
        how = f"We are {way} account {payment.other_account}."
    link = payment.get_absolute_url() if payment else ""
    notify(member.pk, f"{why.title}: {abs(money)}", f"{explanation}\n{how}", link=link, now=now)
    return Due.objects.create(
        case=case,
        member=member,
        purpose=why.name,
        currency=money.currency,
        amount=money.amount,
        explanation=explanation,
        payment=payment,
        made_at=now,
    )


def _payer(member: Member, why: Cause) -> Member:
    """A basic member's assessment is its agent's to pay, as its contribution is. The rest goes as margin."""
    pool = own_pool(member.pk)
    agency = pool.agreement.agency
    return agency.agent if agency and why == causes.ASSESSMENT else pool.payer


def cash_held() -> defaultdict[str, Decimal]:
    """What all defaults have left with the house, by currency, without debits that have yet to come."""
    cash: defaultdict[str, Decimal] = defaultdict(lambda: ZERO)
    for (currency,), debit in totals(postings(Kind.CLOSE_OUT), "currency").items():
        cash[currency] -= debit
    awaited = Payment.objects.filter(default_due__amount__lt=0).exclude(purpose=causes.PENALTY.name)
    unpaid = awaited.exclude(status=Payment.Status.CANCELLED).values_list("currency")
    for currency, amount in unpaid.annotate(left=Sum(F("amount") - F("paid"))).order_by():
        cash[currency] -= amount
    return cash
