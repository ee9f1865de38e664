"""A past day's cycle."""

from backoffice.pages.past_days import PastTable
from backoffice.pages.tables import Table
from settlement.positions import positions
from settlement.tables import PastPositionTable


class PastCycle(PastTable):
    title = "Pay-ins and pay-outs"
    lead = "Positive where the member receives"
    empty_text = "Nothing was due through CLS."

    def table(self) -> Table:
        found = positions(self.day, member=self.user.member, until=self.day)
        return PastPositionTable(sorted(found, key=lambda each: not each.to_pay), self.day)
