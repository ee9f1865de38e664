"""The morning's and the evening's cycle: a preliminary report, and half an hour later the novation."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime, time

from django.db.models import QuerySet
from django.urls import reverse

from backoffice.notices.alerts import clear_alert, raise_alert
from backoffice.notices.notifying import notify
from backoffice.rules.in_force import calendars, parameters_on
from clearing.novation import queue
from clearing.novation.backloading import calls, reports
from clearing.novation.backloading.batch import Batch
from clearing.novation.booking import LISTED_IN_A_NOTICE, book
from clearing.novation.desk import Decision
from clearing.novation.models import Backload
from rulebook.frankfurt import day_of

_ALERT = "backloading:market-data"
_NONE_DUE = "No backloaded trade was due."
_TOO_LATE = "Novation has closed, so they wait for the next cycle."


@dataclass(frozen=True, slots=True)
class Step:
    """`at` names the parameter with its time. The morning takes only what is pending."""

    at: str
    is_morning: bool = False

    def report(self, day: date, now: datetime) -> str:
        """Say what the cycle would do now, and change nothing (2.1.5.3 (5))."""
        if not self._due(day).exists():
            return _NONE_DUE
        if day < day_of(now):
            return _TOO_LATE
        batch = Batch(self._due(day), now)
        outcome = self._decide(batch, day)
        reports.publish_preliminary(outcome, day, self._time(day), now)
        return outcome.summary("would be")

    def novate(self, day: date, now: datetime) -> str:
        """The novation takes effect with its report (2.1.5.3 (6) and (7))."""
        if not self._due(day).exists():
            return _NONE_DUE
        batch = Batch(self._due(day), now)
        # Asked under the pools' locks, which the close takes too.
        if day < day_of(now) or not queue.is_open(now):
            return _TOO_LATE
        outcome = self._decide(batch, day)
        book([*outcome.passed, *outcome.failed], now)
        batch.desk.store()
        _keep_pending(outcome.pending, now)
        left = [*(each.trade for each in outcome.pending), *batch.unvalued]
        next_day = day if self.is_morning else calendars().house.next(day)
        Backload.objects.filter(trade__in=left).update(day=next_day)
        _alert(list(batch.unvalued.values()), now)
        reports.publish_novation(outcome, day, self._time(day), now)
        return outcome.summary("are")

    def _due(self, day: date) -> QuerySet[Backload]:
        due = Backload.objects.filter(Backload.OPEN, day__lte=day)
        return due.filter(is_pending=True) if self.is_morning else due

    def _decide(self, batch: Batch, day: date) -> reports.Outcome:
        covers = batch.covers()
        passed, pending = batch.decide(paid_for=calls.paid_for(day) if self.is_morning else {})
        return reports.Outcome(passed, pending, batch.failed, list(batch.unvalued), covers)

    def _time(self, day: date) -> time:
        due: time = getattr(parameters_on(day), self.at)
        return due


def _keep_pending(decisions: Sequence[Decision], now: datetime) -> None:
    """Members are told once. After that each cycle's report lists it."""
    new = Backload.objects.filter(trade__in=[each.trade for each in decisions], is_pending=False)
    trades = [each.trade for each in new.select_related("trade").defer("trade__record").order_by("pk")]
    new.update(is_pending=True)
    lead = "Your Trade Novation Report shows whether the shortfall is yours."
    for member_id, own in reports.by_member(trades).items():
        named = f"trade {own[0]} is" if len(own) == 1 else "trades are"
        body = "\n".join([lead, *map(str, own[:LISTED_IN_A_NOTICE])])
        link = f"{reverse('novation:backloads')}?state=pending"
        notify(member_id, f"Backloaded {named} pending for margin", body, link=link, now=now)


def _alert(lacking: Sequence[str], now: datetime) -> None:
    if lacking:
        title, link = "Backloaded trades are waiting for market data", reverse("novation:backloads")
        raise_alert(_ALERT, title, detail=lacking[0], link=link, now=now)
    else:
        clear_alert(_ALERT, now=now)
