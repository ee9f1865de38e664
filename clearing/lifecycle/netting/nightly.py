"""The night's netting: one event for each account in which anything nets."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from datetime import date, datetime, timedelta

from django.contrib.postgres.aggregates import ArrayAgg
from django.db.models import Count

from backoffice.notices.alerts import clear_alert, raise_alert
from backoffice.rules.in_force import calendars
from clearing.lifecycle import engine
from clearing.lifecycle.holding import TRANSACTIONS, free, lock
from clearing.lifecycle.kinds import Kind, Plan, Strand, register
from clearing.lifecycle.models import Designation, Event, NettingAgreement, NettingChoice
from clearing.lifecycle.swaps import open_swaps
from clearing.novation.positions import Position
from clearing.trades.closes import Closes
from clearing.trades.models import Transaction
from members.models import TransactionAccount
from rulebook.errors import HouseError
from rulebook.events.matching import Matcher
from rulebook.events.netting import Level, Method
from rulebook.events.shapes import Swap
from rulebook.frankfurt import day_of
from rulebook.swaps.terms import AnySwap

DEFAULT_LEVEL = Level.SAME_HISTORY
# Swaps that differ in one of these cannot net, so the database sorts them out and they are never read.
_ALIKE = ("pair", "currency", "maturity", "settled_to_market", "contract__product", "contract__benchmarks")
# No payment is moved by as much, so an older day of novation says nothing about what is still owed.
_LONGEST_DELAY = timedelta(days=14)


@register
class Netting(Kind):
    name, title, clause = "netting", "Netting", "FCM II 2.6"
    checks_margin = notifies = False

    def facts(self, event: Event) -> dict[str, str]:
        return {"Account": event.terms["account"], "Level": Level(event.terms["level"]).label}


def net_accounts(day: date, now: datetime) -> str:
    choices = {each.account_id: each for each in NettingChoice.objects.on(day)}
    designations = Designation.objects.filter(day__lte=day)
    automatic = {key for key, choice in choices.items() if choice.nightly}
    if not (automatic or designations.exists()):
        return "No account asks for it."
    if day < day_of(now):
        return "The day is over, so its designations count for the next."
    lock(None)
    designated: defaultdict[int, dict[int, str]] = defaultdict(dict)
    for account_id, key, method in designations.values_list("transaction__account", "transaction", "method"):
        designated[account_id][key] = method
    agreed = NettingAgreement.objects.on(day).filter(member__termination=None).values("member")
    accounts = TransactionAccount.objects.filter(
        pk__in={*automatic, *designated}, pool__agreement__member__in=agreed
    )
    events = [_net(account, choices.get(account.pk), designated[account.pk], now) for account in accounts]
    designations.delete()
    return f"Swaps were netted in {len([each for each in events if each]):,} of {len(events):,} accounts."


def _net(
    account: TransactionAccount, choice: NettingChoice | None, designated: dict[int, str], now: datetime
) -> Event | None:
    """One account's trouble holds up no other."""
    level, alert = Level(choice.level) if choice else DEFAULT_LEVEL, f"netting:{account}"
    strands = list(_strands(account, level, choice.nightly if choice else "", designated, now))
    terms = {"account": account.code, "level": level.value}
    try:
        event = engine.carry_out(Netting, Plan(strands), terms, actor=None, now=now) if strands else None
    except HouseError as refusal:
        raise_alert(alert, f"{account} could not be netted", detail=str(refusal), now=now)
        return None
    clear_alert(alert, now=now)
    return event


def _strands(
    account: TransactionAccount, level: Level, nightly: str, designated: dict[int, str], now: datetime
) -> Iterator[Strand]:
    swaps = free(open_swaps(now)).filter(pool=account.pool_id, account=account)
    if not nightly:
        swaps = swaps.filter(pk__in=designated)
    alike = swaps.values(*_ALIKE).annotate(size=Count("pk"), ids=ArrayAgg("pk")).filter(size__gt=1).order_by()
    groups: list[list[int]] = sorted(map(sorted, alike.values_list("ids", flat=True)))
    if not groups:
        return
    held = {each.pk: each for each in TRANSACTIONS.filter(pk__in=[key for ids in groups for key in ids])}
    closes = Closes(now, calendars())
    for ids in groups:
        matcher = Matcher(closes.calendars)
        by_method: defaultdict[str, dict[int, Swap]] = defaultdict(dict)
        for key in ids:
            by_method[designated.get(key, nightly)][key] = _swap(held[key], closes)
        for method, own in by_method.items():
            for ended, started in matcher.net(own, level, Method(method)):
                model = Position.of(held[ended[0]])
                sides = {True: Transaction.Side.BUY, False: Transaction.Side.SELL}
                positions = [replace(model, terms=each.terms, side=sides[each.buys]) for each in started]
                yield Strand([held[key] for key in ended], positions)


def _swap(held: Transaction, closes: Closes) -> Swap:
    terms, through = held.contract.terms, closes.instructed_through(held.segment)
    assert isinstance(terms, AnySwap)
    bilateral = held.contract.bilateral_until or date.min
    return Swap(
        terms, held.sign > 0, through, bilateral if bilateral > through - _LONGEST_DELAY else date.min
    )
