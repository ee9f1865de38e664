from django_tables2 import Column

from backoffice.pages.tables import MoneyColumn, Table, TimeColumn
from backoffice.pages.templatetags.figures import NOTHING, badge
from rulebook.default_fund import FUND_CURRENCY


class MembersColumn(Column):
    def render(self, value: list[str]) -> str:
        return " and ".join(value) or NOTHING


class BacktestTable(Table):
    day = TimeColumn("Close of")
    end = TimeColumn("Held until", accessor="end_snapshot__day")
    margin = MoneyColumn()
    loss = MoneyColumn("Loss (a gain is negative)")
    breached = Column("Result")

    def render_breached(self, value: bool) -> str:
        return badge("breached" if value else "covered")


class StressTestTable(Table):
    day = TimeColumn("Close of", linkify=True)
    worst_scenario = Column("Worst scenario")
    worst_members = MembersColumn("Two largest members", orderable=False)
    uncovered = MoneyColumn("Their loss beyond margin", currency=FUND_CURRENCY)


class ScenarioResultTable(Table):
    scenario = Column(linkify=True)
    members = MembersColumn("Two largest members")
    uncovered = MoneyColumn("Their loss beyond margin", currency=FUND_CURRENCY)


class MemberStressTable(Table):
    member = Column(linkify=True)
    scenario = Column("Its worst scenario", linkify=True)
    loss = MoneyColumn(currency=FUND_CURRENCY)
    margin = MoneyColumn("Additional Margin", currency=FUND_CURRENCY)
    uncovered = MoneyColumn("Beyond margin", currency=FUND_CURRENCY)


class ScenarioTable(Table):
    name = Column("Scenario", linkify=True, attrs={"td": {"class": "text-nowrap"}})
    kind = Column(orderable=False)
    shock = Column("Moves", orderable=False)
    retired_at = Column("Status", empty_values=())

    def render_kind(self, value: str) -> str:
        return value.capitalize()

    def render_retired_at(self, value: object) -> str:
        return badge("retired" if value else "in force")
