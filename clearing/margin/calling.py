"""Assessing pools, and debiting a shortfall (1.2.3 (1) 10). Callers hold the cash lock and the pools'."""

from collections.abc import Sequence
from datetime import date, datetime, timedelta
from decimal import Decimal
from typing import NamedTuple

from backoffice.audit import trail
from clearing.ledger import places
from clearing.ledger.causes import cause
from clearing.margin.cover import MarginBook
from clearing.margin.models import Assessment, MarginCall
from clearing.payments import issuing
from clearing.payments.models import HouseAccount
from members.models import MarginPool
from members.pools import notify_pool
from rulebook.cover import dollar_rate
from rulebook.cut_offs import first_value_date
from rulebook.frankfurt import day_of, moment, spoken
from rulebook.money import Money

MARGIN_CALL = cause("margin-call", "Margin call", "1.2.3 (1) 10")


class Debit(NamedTuple):
    money: Money
    value_date: date
    rate: Decimal | None = None


def assess(
    step: str, day: date, book: MarginBook, now: datetime, *, pools: Sequence[MarginPool] | None = None
) -> list[Assessment]:
    """All the book's pools, or only some."""
    basis = {"snapshot": book.pricing.snapshot, "scenario_set": book.pricing.scenario_set}
    return Assessment.objects.bulk_create(
        Assessment(
            pool=pool,
            day=day,
            step=step,
            at=now,
            workings=book.workings(pool).to_json(),
            **basis,
            **Assessment.columns(book.cover(pool)),
        )
        for pool in (book.pools if pools is None else pools)
    )


def call(
    assessment: Assessment,
    amount: Money,
    book: MarginBook,
    *,
    preliminary: Assessment | None = None,
    minutes: int | None = None,
    now: datetime,
) -> MarginCall:
    """Raises `Refused` if the payer or the house lacks an account."""
    pool, parameters = assessment.pool, book.pricing.parameters
    debit = _debit(pool, amount, book, now)
    # The time to confirm runs from when the bank can first act.
    start = now if debit.value_date == day_of(now) else moment(debit.value_date, parameters.novation_opens)
    deadline = start + timedelta(minutes=minutes or parameters.call_confirmation_minutes)
    earlier = MarginCall.objects.filter(
        assessment__pool=pool, assessment__day=assessment.day, assessment__step=assessment.step
    )
    terms = issuing.Terms(
        purpose=MARGIN_CALL,
        key=f"{pool.code} {assessment.day} {assessment.step} {earlier.count()}",
        money=debit.money,
        value_date=debit.value_date,
        contra=places.collateral(pool),
        deadline=deadline,
        through=pool.payer,
    )
    payment = issuing.debit(pool.member, terms, now=now)
    made = MarginCall.objects.create(
        assessment=assessment, preliminary=preliminary, payment=payment, amount=amount.amount, rate=debit.rate
    )
    trail.record("margin.called", made, actor=None, now=now, after={"pool": pool.code, "amount": str(amount)})
    body = (
        f"We are debiting {debit.money} from account {payment.other_account} for {pool}, "
        f"reference {payment}. {made.conversion} It must be confirmed by {spoken(deadline)}."
    )
    notify_pool(
        pool, f"Margin call of {debit.money}", " ".join(body.split()), link=made.get_absolute_url(), now=now
    )
    return made


def _debit(pool: MarginPool, amount: Money, book: MarginBook, now: datetime) -> Debit:
    """In the clearing currency, or in dollars if only they can still be paid today."""
    pricing, today = book.pricing, day_of(now)
    own_day, dollar_day = (
        first_value_date(currency, now, pricing.parameters, pricing.calendars)
        for currency in (amount.currency, "USD")
    )
    if own_day == today or dollar_day > today or not _has_dollar_accounts(pool, today):
        return Debit(amount, own_day)
    rate = dollar_rate(amount.currency, pricing.market.rates, book.vault.schedule().currencies["USD"])
    return Debit(Money(amount.amount * rate, "USD").rounded(), today, rate)


def _has_dollar_accounts(pool: MarginPool, day: date) -> bool:
    ours = HouseAccount.objects.filter(use=HouseAccount.Use.BANK, currency="USD", current=True)
    return ours.exists() and pool.payer.nominations.on(day).filter(currency="USD").exists()
