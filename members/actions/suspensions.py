"""Suspending the clearing of new trades (3.12; Chapter I Part 2 6.2)."""

from datetime import date

from backoffice.approvals.fields import DayField
from backoffice.approvals.registry import Approval, Change, Preview, register
from backoffice.pages.forms import NoteField
from members.actions.licences import LicenceAction, LicenceForm
from members.models import Suspension
from rulebook.calendars import ONE_DAY
from rulebook.errors import Refused


class SuspensionForm(LicenceForm):
    last_day = DayField(help_text="A suspension is always for a stated period.")
    ground = NoteField(help_text="The member is told this.")


@register
class SuspendLicence(LicenceAction):
    name = "suspend-licence"
    title = "Suspend a licence"
    form = SuspensionForm

    def check(self, today: date) -> Preview:
        self.held()
        last_day = self.arguments["last_day"]
        if last_day < self.start:
            raise Refused("The last day cannot come before the first.")
        if (
            other := Suspension.objects.from_day(self.start)
            .filter(**self.key, valid_from__lte=last_day)
            .first()
        ):
            raise Refused(f"This overlaps the suspension {other.period}. Lift that one, or start after it.")
        return self.described(
            f"{self.products} suspended from {self.start} to {last_day}",
            Change("New trades", "Cleared", "Rejected"),
            notes=[f"Ground: {self.arguments['ground']}"],
        )

    def change(self, approval: Approval) -> str:
        ground, end = self.arguments["ground"], self.arguments["last_day"] + ONE_DAY
        Suspension.objects.create(**self.key, ground=ground, valid_from=self.start, valid_to=end)
        return f"No new trades are cleared in this period. Ground: {ground}"


@register
class LiftSuspension(LicenceAction):
    name = "lift-suspension"
    title = "Lift a suspension"
    form = LicenceForm

    def check(self, today: date) -> Preview:
        self.lifted = Suspension.objects.from_day(self.start).filter(**self.key)
        if not self.lifted:
            raise Refused(f"{self.member} has no suspension of {self.products} on or after {self.start}.")
        return self.described(
            f"suspension of {self.products} lifted from {self.start}",
            *(Change(f"Suspension {each.period}", each.ground, "Lifted") for each in self.lifted),
        )

    def change(self, approval: Approval) -> str:
        self.lifted.end(self.start)
        return "New trades are cleared again."
