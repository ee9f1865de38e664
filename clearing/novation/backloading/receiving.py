"""Taking old swaps out of the daily queue, once they have passed all that margin has no part in."""

from collections.abc import Sequence
from datetime import date, datetime

from backoffice.audit import trail
from backoffice.audit.models import AuditEntry
from backoffice.rules.in_force import calendars, parameters_on
from clearing.novation.desk import Decision, Desk
from clearing.novation.models import Backload
from clearing.trades.models import Submission, Trade
from rulebook.backloading import first_day_before, is_backloaded
from rulebook.frankfurt import day_of
from rulebook.packages import not_in_a_package


class Backloads:
    """Collects them from some locked trades. Only `store` writes."""

    def __init__(self, trades: Sequence[Trade], desk: Desk, now: datetime) -> None:
        self._desk, self._now = desk, now
        self._house, self._parameters = calendars().house, parameters_on(day_of(now))
        self._submissions = Submission.objects.filter(pk__in={each.submission_id for each in trades})
        self._received: dict[int, datetime] = {}
        self._new: list[Backload] = []

    def keep_out_of_packages(self, unit: Sequence[Decision]) -> None:
        for each in unit:
            if each.record.package and self._is_old(each):
                each.reasons.append(not_in_a_package("A backloaded swap"))

    def take(self, decision: Decision) -> bool:
        """Whether the trade waits for a cycle."""
        if decision.reasons or not self._is_old(decision) or not self._can_be_margined(decision):
            return False
        day = self._cycle_day(self._received_at(decision.trade))
        self._new.append(Backload(trade=decision.trade, day=day))
        return True

    def store(self) -> None:
        AuditEntry.objects.bulk_create(
            trail.entry("trade.backloaded", each.trade, actor=None, now=self._now)
            for each in Backload.objects.bulk_create(self._new)
        )

    def _is_old(self, decision: Decision) -> bool:
        def by(submitted: date) -> bool:
            return is_backloaded(decision.record, submitted, self._house, self._parameters.backloading_days)

        # What is not old today was not old when it came, so a new trade costs no query.
        return by(day_of(self._now)) and by(day_of(self._received_at(decision.trade)))

    def _received_at(self, trade: Trade) -> datetime:
        self._received = self._received or dict(self._submissions.values_list("pk", "received_at"))
        return self._received[trade.submission_id]

    def _can_be_margined(self, decision: Decision) -> bool:
        """The desk rejects a trade that is too large to work out, which would else stop a whole cycle."""
        try:
            self._desk.limits.objections([leg.effect for leg in decision.legs])
        except ArithmeticError:
            return False
        return True

    def _cycle_day(self, received_at: datetime) -> date:
        """One that came in time but was held up joins no cycle whose last report is out."""
        return max(
            first_day_before(self._parameters.backloading_cut_off, received_at, self._house),
            first_day_before(self._parameters.backloading_check, self._now, self._house),
        )
