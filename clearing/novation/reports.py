"""The day's last Trade Novation Report (1.2.7 (4)), and the Trade Daily Summary Report (1.2.1 (7) (g))."""

from collections.abc import Iterator, Sequence
from datetime import date, datetime, time

from django.db.models import Q

from backoffice.reports import content
from backoffice.reports.content import Cell, Section
from backoffice.reports.publishing import publish
from backoffice.rules.in_force import calendars, parameters_on
from clearing.margin.models import PoolVariation
from clearing.margin.windows import clearing_members
from clearing.trades.ladders import member_ladders
from clearing.trades.models import CashFlow, Trade
from members.models import Member
from rulebook.currencies import CLS_CURRENCIES
from rulebook.frankfurt import moment
from rulebook.money import Money

NOVATION = content.register("trade-novation", "Trade Novation Report", "1.2.7 (4)")
DAILY_SUMMARY = content.register("trade-daily-summary", "Trade Daily Summary Report", "1.2.1 (7) (g)")

_DAYS_AHEAD = 5
_FLOW_COLUMNS = ("Trade", "Transaction", "Account", "Product", "Payment", "Date", "You receive")


def publish_novation_reports(day: date, now: datetime) -> str:
    members, due_time = clearing_members(day), parameters_on(day).end_of_day
    decided = Trade.objects.filter(decided_at__range=(moment(day, time.min), moment(day, time.max)))
    for member in members:
        own = decided.filter(Q(buyer=member) | Q(seller=member)).order_by("pk")
        rejected = [
            (trade.trade_id, reason.code, reason.rule, reason.message)
            for trade in own.filter(status=Trade.Status.REJECTED)
            for reason in trade.reasons_told_to(member)
        ]
        sections = [
            Section("Novated", _FLOW_COLUMNS, _flows(member, transaction__novated_on=day)),
            Section("Rejected", ("Trade", "Code", "Clause", "Reason"), rejected),
        ]
        novated = own.filter(status=Trade.Status.NOVATED).count()
        headline = f"{novated:,} novated, {own.count() - novated:,} rejected"
        publish(
            NOVATION, member.pk, day=day, due_time=due_time, headline=headline, sections=sections, now=now
        )
    return f"{len(members)} reports were published."


def publish_daily_summaries(day: date, now: datetime) -> str:
    members, due_time, house = clearing_members(day), parameters_on(day).end_of_day, calendars().house
    coming = [house.shift(day, ahead) for ahead in range(1, _DAYS_AHEAD + 1)]
    ladders = member_ladders([member.pk for member in members], coming[0], coming[-1])
    for member in members:
        marked = PoolVariation.objects.filter(pool__agreement__member=member, valuation__day=day)
        variations = list(marked.select_related("valuation", "pool").order_by("pk"))
        payments: list[Sequence[Cell]] = [
            (each, *(Money(ladders[member.pk].net(currency, each), currency) for currency in CLS_CURRENCIES))
            for each in coming
        ]
        sections = [
            Section(
                "Valuation",
                ("Pool", "Pair", "Transactions", "Value", "Variation margin", "Interest", "Settles on"),
                map(_variation, variations),
            ),
            Section("Payments that fell due", _FLOW_COLUMNS, _flows(member, day=day)),
            Section(
                "Net trade payments to come, positive where you receive", ("Date", *CLS_CURRENCIES), payments
            ),
        ]
        total = sum((Money(each.variation_margin, "USD") for each in variations), Money.zero("USD"))
        headline = f"Variation margin of {total}"
        publish(
            DAILY_SUMMARY,
            member.pk,
            day=day,
            due_time=due_time,
            headline=headline,
            sections=sections,
            now=now,
        )
    return f"{len(members)} reports were published."


def _flows(member: Member, **which: date) -> Iterator[Sequence[Cell]]:
    flows = CashFlow.objects.filter(transaction__pool__agreement__member=member, **which)
    named = (
        "transaction__trade__trade_id",
        "transaction",
        "transaction__account__code",
        "transaction__trade__product",
    )
    for *names, is_fee, day, amount, currency in flows.values_list(
        *named, "is_fee", "day", "amount", "currency"
    ):
        yield *names, "Fee" if is_fee else "Exchange", day, Money(amount, currency)


def _variation(row: PoolVariation) -> Sequence[Cell]:
    dollars = (Money(amount, "USD") for amount in (row.present_value, row.variation_margin, row.interest))
    return (
        row.pool.code,
        row.valuation.get_pair_display(),
        row.transactions,
        *dollars,
        row.valuation.settles_on,
    )
