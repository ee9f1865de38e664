"""Debiting what members will owe above their maximum amounts (3.2.1 (1) (d))."""

from datetime import date, datetime, timedelta

from backoffice.audit import trail
from backoffice.notices.notifying import notify
from backoffice.rules.in_force import calendars, parameters_on
from clearing.ledger import places
from clearing.margin.windows import clearing_members
from clearing.market.models import Snapshot
from clearing.market.snapshots import market_of, snapshot_at
from clearing.payments import issuing
from clearing.payments.locks import lock_cash
from clearing.trades.projections import Outlook
from members.models import Member
from members.pools import lock_pools
from members.terminations import terminated_ids
from rulebook.currencies import LIMITED_CURRENCIES
from rulebook.frankfurt import day_of, moment, spoken
from rulebook.maximum_amounts import Projection, days_in_horizon
from settlement import causes
from settlement.models import Prefunding


def debit_excesses(day: date, now: datetime) -> str:
    if day < day_of(now):
        return "The day has passed. Today's run debits any excess."
    lock_cash()
    terminated, days = terminated_ids(), calendars()
    members = [member for member in clearing_members(day) if member.pk not in terminated]
    lock_pools(member.pk for member in members)
    dates = [
        (currency, settles_on)
        for currency, pair in LIMITED_CURRENCIES.items()
        if days.pair(pair).is_open(day)
        for settles_on in days_in_horizon(day, pair, days)
    ]
    snapshot, debits = snapshot_at(now), 0
    last = max((settles_on for _, settles_on in dates), default=day)
    outlook = Outlook([member.pk for member in members], last, market_of(snapshot), days)
    for member in members:
        for currency, settles_on in dates:
            if (projection := outlook.projection(member.pk, currency, settles_on)).excess:
                _debit(member, projection, snapshot, now)
                debits += 1
    return f"Portions debited: {debits}."


def _debit(member: Member, projection: Projection, snapshot: Snapshot, now: datetime) -> None:
    parameters = parameters_on(snapshot.day)
    notice = timedelta(minutes=parameters.pay_in_notice_minutes)
    deadline = max(moment(snapshot.day, parameters.prefunding_cut_off), now + notice)
    terms = issuing.Terms(
        purpose=causes.PREFUNDING,
        key=str(projection.day),
        money=projection.excess,
        value_date=snapshot.day,
        contra=places.prefunding(member.pk, projection.day),
        deadline=deadline,
    )
    portion = Prefunding.objects.create(
        payment=issuing.debit(member, terms, now=now),
        settles_on=projection.day,
        snapshot=snapshot,
        trade_flows=projection.trade_flows.amount,
        forecast_variation=projection.forecast_variation.amount,
        prefunded=projection.prefunded.amount,
        maximum=projection.maximum.amount,
    )
    trail.record("prefunding.debited", portion, actor=None, now=now, after={"amount": str(projection.excess)})
    body = (
        f"You will owe {projection.obligation} on {projection.day}; your maximum is {projection.maximum}. "
        f"We are debiting the excess. It must arrive by {spoken(deadline)}."
    )
    notify(member.pk, f"Prefunding of {projection.excess}", body, link=portion.get_absolute_url(), now=now)
