"""The currency position that paying in another currency leaves with the house. Callers hold the cash lock."""

from dataclasses import replace
from datetime import datetime

from django.db.models import Model, QuerySet

from clearing.ledger import places
from clearing.ledger.balances import postings, totals
from clearing.ledger.models import Kind
from clearing.ledger.posting import post
from clearing.payments import issuing
from clearing.payments.messages.contents import AccountHolder
from clearing.payments.models import Payment
from members.models import Member
from rulebook.frankfurt import day_of
from rulebook.money import Money
from settlement import causes, charging
from settlement.models import Charge


def open_position() -> dict[str, Money]:
    """Positive where the house is long. Swap-line legs cancel each other here."""
    return {
        currency: Money(-debit, currency)
        for (currency,), debit in totals(postings(Kind.POSITION), "currency").items()
    }


def trades_under_way() -> QuerySet[Payment]:
    return Payment.objects.filter(purpose=causes.POSITION_TRADE.name, status__in=["open", "refused"])


def trade(sold: Money, bought: Money, dealer: AccountHolder, now: datetime) -> Payment:
    """Settle a trade that the house has made in the market. Each side counts as its bank confirms it."""
    key = str(Payment.objects.filter(purpose=causes.POSITION_TRADE.name).count())
    day = max(charging.value_date(money.currency, now) for money in (sold, bought))
    terms = issuing.Terms(
        purpose=causes.POSITION_TRADE, key=key, money=bought, value_date=day, contra=places.position(day)
    )
    issuing.expect_own(terms, now=now)
    return issuing.pay_other(dealer, replace(terms, money=sold), now=now)


def write_off(left: Money, member: Member | None, source: Model, now: datetime) -> None:
    """What is left after such trades is the house's result. A loss can be charged to the late member."""
    position = places.position(day_of(now))
    if member:
        key = f"position {Charge.objects.filter(member=member).count()} {member}"
        explanation = "The house's loss on closing the currency position that your failure left it with."
        charging.charge(
            causes.COSTS,
            member,
            left,
            key=key,
            day=day_of(now),
            explanation=explanation,
            contra=position,
            now=now,
        )
    else:
        post(causes.POSITION_RESULT, left, debit=position, credit=places.OWN_FUNDS, source=source, now=now)
