"""The day's last Trade Novation Report (1.2.7 (4)), and the Trade Daily Summary Report (1.2.1 (7) (g))."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date, datetime, time

from django.db.models import Q

from backoffice.explaining.addresses import Explained, Why, why
from backoffice.reports import content
from backoffice.reports.content import Cell, Section
from backoffice.reports.publishing import publish
from backoffice.rules.in_force import calendars, parameters_on
from clearing.margin.daily_cash import PARTS
from clearing.margin.models import DailyCash, PoolVariation
from clearing.margin.windows import clearing_members
from clearing.market.snapshots import market_at
from clearing.trades.ladders import member_ladders
from clearing.trades.models import CashFlow, Trade, Transaction
from members.models import Member
from rulebook.contracts import BUYER, SELLER, describe_rate
from rulebook.currencies import CLS_CURRENCIES
from rulebook.frankfurt import moment
from rulebook.money import ZERO, Money
from rulebook.swaps.valuation import Valuer
from rulebook.trades import FxTerms

NOVATION = content.register("trade-novation", "Trade Novation Report", "1.2.7 (4)")
DAILY_SUMMARY = content.register("trade-daily-summary", "Trade Daily Summary Report", "1.2.1 (7) (g)")

_DAYS_AHEAD = 5
_AS_AGREED = "It is one of the payments that the trade's record names, and became final at novation."
_COMING = (
    "The sum of that date's payments under the transactions that were open when the report was published, "
    "with those of cross-currency swaps forecast on that evening's curves."
)
_FLOW_COLUMNS = ("Trade", "Transaction", "Account", "Product", "Payment", "Date", "You receive")
_SWAP_COLUMNS = (*_FLOW_COLUMNS[:4], "Leg", "Notional", "Start", "End")
_CASH_COLUMNS = (
    "Pool",
    "Coupons and fees",
    "Variation margin",
    "Settled to market",
    "Price alignment",
    "You receive",
    "Settles on",
    "Reference",
)

MoreSections = Callable[[Member, date], Iterable[Section]]
_MORE_SECTIONS: list[MoreSections] = []


def in_daily_summary(sections: MoreSections) -> MoreSections:
    """Register a function that adds sections to a member's Trade Daily Summary Report."""
    _MORE_SECTIONS.append(sections)
    return sections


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
            Section("Novated", _FLOW_COLUMNS, _flows(member, transaction__novated_on=day), _AS_AGREED),
            *_if_any("Novated swaps", _SWAP_COLUMNS, _swaps(member, day)),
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
    valuer = Valuer(market_at(min(now, moment(day, time.max))), calendars())
    ladders = member_ladders([member.pk for member in members], coming[0], coming[-1], valuer)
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
                ("Pool", "Book", "Transactions", "Value", "Variation margin", "Interest", "Settles on"),
                map(_variation, variations),
            ),
            *_if_any("Cash under rate swaps, outside CLS", _CASH_COLUMNS, _swap_cash(member, day)),
            Section("Payments that fell due", _FLOW_COLUMNS, _flows(member, day=day)),
            Section(
                "Net trade payments to come, positive where you receive",
                ("Date", *CLS_CURRENCIES),
                payments,
                _COMING,
            ),
            *(section for more in _MORE_SECTIONS for section in more(member, day)),
        ]
        totals = {"USD": ZERO}
        for each in variations:
            currency = each.valuation.currency
            totals[currency] = totals.get(currency, ZERO) + each.variation_margin
        shown = [Money(total, currency) for currency, total in totals.items()]
        headline = f"Variation margin of {', '.join(map(str, shown[:3]))}" + (
            " and more" if shown[3:] else ""
        )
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
    named = ("transaction", "transaction__account__code", "transaction__contract__product")
    for key, trade_id, *names, kind, day, amount, currency in flows.values_list(
        "pk", "transaction__trade__trade_id", *named, "kind", "day", "amount", "currency"
    ):
        # An event may yet take a later flow away, and then only the report remembers it.
        money = Money(amount, currency)
        shown = Explained(money, Why(CashFlow, key)) if "day" in which else money
        yield trade_id or "", *names, CashFlow.Kind(kind).label, day, shown


def _swaps(member: Member, day: date) -> Iterator[Sequence[Cell]]:
    """A row for each leg, since a swap has no final amounts yet."""
    swaps = Transaction.objects.filter(
        pool__agreement__member=member, novated_on=day, contract__resolved_as_of__isnull=False
    )
    rows = swaps.select_related("contract", "trade", "account").defer(
        "contract__stored_rungs", "trade__record"
    )
    for each in rows.iterator(2000):
        terms, own = each.contract.terms, BUYER if each.sign > 0 else SELLER
        assert not isinstance(terms, FxTerms)
        for leg in terms.legs:
            yield (
                *(str(each.trade or ""), each.pk, each.account.code, each.contract.product),
                f"You {'pay' if leg.payer == own else 'receive'} {describe_rate(leg)}",
                Money(leg.notional.initial, leg.currency) if leg.notional else "",
                *(leg.schedule.effective, leg.schedule.termination),
            )


def _variation(row: PoolVariation) -> Sequence[Cell]:
    valuation, figures = row.valuation, ("present_value", "variation_margin", "interest")
    amounts = (Explained(Money(getattr(row, each), valuation.currency), why(row, each)) for each in figures)
    return row.pool.code, str(valuation.segment), row.transactions, *amounts, valuation.settles_on


def _swap_cash(member: Member, day: date) -> Iterator[Sequence[Cell]]:
    instructed = DailyCash.objects.filter(pool__agreement__member=member, day=day)
    for cash in instructed.select_related("pool", "payment").order_by("pk"):
        amounts = (
            Explained(Money(getattr(cash, part), cash.currency), why(cash, part))
            for part in (*PARTS, "amount")
        )
        yield cash.pool.code, *amounts, cash.settles_on, str(cash.payment or "")


def _if_any(title: str, columns: Sequence[str], rows: Iterator[Sequence[Cell]]) -> list[Section]:
    found = list(rows)
    return [Section(title, columns, found)] if found else []
