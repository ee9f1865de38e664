from django_tables2 import Column
from django_tables2.utils import Accessor

from backoffice.explaining.addresses import Why, why
from backoffice.explaining.registry import known
from backoffice.pages.tables import MoneyColumn, StatusColumn, Table, TimeColumn
from clearing.fund.holdings import Holding
from clearing.ledger.explanations import booked
from clearing.ledger.models import Kind
from rulebook.default_fund import FUND_CURRENCY


class SizingTable(Table):
    due_on = TimeColumn("Applies from", linkify=True)
    size = MoneyColumn(currency=FUND_CURRENCY)
    peak = MoneyColumn("Stress loss behind it", accessor="peak__uncovered", currency=FUND_CURRENCY)
    scenario = Column("Scenario", accessor="peak__scenario", linkify=True)
    approved_at = TimeColumn("Approved")


class ContributionTable(Table):
    due_on = TimeColumn("Applies from", accessor="sizing__due_on")
    member = Column(linkify=True)
    average_margin = MoneyColumn("Average margin", currency=FUND_CURRENCY)
    share = MoneyColumn(currency=FUND_CURRENCY)
    amount = MoneyColumn("Contribution")


class HoldingTable(Table):
    member = Column(linkify=("fund:member", [Accessor("member__code")]))
    required = MoneyColumn("Contribution")
    held = MoneyColumn()
    coming = MoneyColumn("Being debited")
    leaving = MoneyColumn("Being returned")
    status = StatusColumn(tones={"in excess": "info"})

    def why(self, record: Holding, column: str) -> Why | None:
        if column == "required":
            return known(record.contribution)
        if column == "held":
            return booked(record.member, Kind.DEFAULT_FUND, record.held.currency)
        return why(record.member, f"fund_{column}", currency=record.held.currency)
