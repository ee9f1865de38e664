"""What the changes to one member's terms have in common."""

from abc import abstractmethod
from collections.abc import Iterable
from datetime import date, datetime
from typing import ClassVar

from django.db.models import Model

from backoffice.access.roles import Right, Rights
from backoffice.approvals.registry import Action, Approval, Change, Preview
from backoffice.notices.notifying import notify
from members.models import Member
from members.terms import lock_terms
from rulebook.errors import Refused
from rulebook.frankfurt import day_of


class TermsAction(Action):
    """Runs under the member's locks, never reaches into the past, and tells the member what was approved."""

    right: ClassVar[Rights] = Right.MANAGE_MEMBERS

    @abstractmethod
    def check(self, today: date) -> Preview:
        """Refuse the change, or describe it."""

    @abstractmethod
    def change(self, approval: Approval) -> str:
        """Make the change, and return what the member is to be told."""

    @property
    def member(self) -> Member:
        member: Member = self.arguments["member"]
        return member

    @property
    def start(self) -> date:
        start: date = self.arguments["valid_from"]
        return start

    def preview(self, now: datetime) -> Preview:
        lock_terms(self.member.pk)
        self.member.refresh_from_db()
        if "valid_from" in self.arguments:
            refuse_the_past(self.start, day_of(now))
        self._preview = self.check(day_of(now))
        return self._preview

    def apply(self, approval: Approval) -> Model:
        body = self.change(approval)
        notify(
            self.member.pk, self._preview.summary, body, now=approval.now, link=self.member.get_absolute_url()
        )
        return self.member

    def described(self, summary: str, *changes: Change, notes: Iterable[str] = ()) -> Preview:
        """The days are listed as changes too, since those are what the audit trail keeps."""
        days = {"First day": self.arguments.get("valid_from"), "Last day": self.arguments.get("last_day")}
        changes += tuple(Change(label, "", str(day)) for label, day in days.items() if day)
        return Preview(f"{self.member}: {summary}", changes, tuple(notes), self.member.pk)


def refuse_the_past(start: date, today: date) -> None:
    if start < today:
        raise Refused(f"Terms cannot be changed for days that are past. The earliest day is {today}.")
