from django_tables2 import Column

from backoffice.pages.filters import DayFilter, Filters, MemberFilter
from backoffice.pages.tables import MoneyColumn, StatusColumn, Table, TimeColumn

TONES = {
    "near leg awaited": "warning",
    "drawn": "info",
    "settled": "good",
    "near leg missed": "bad",
    "void": "quiet",
    "owing": "bad",
    "cleared": "good",
    "withdrawn": "quiet",
    "set off": "quiet",
    "determined": "good",
    "not determined": "warning",
}


class FailureTable(Table):
    day = TimeColumn("Cycle", accessor="cycle__day", linkify=True)
    member = Column(linkify=True)
    due = MoneyColumn()
    unpaid = MoneyColumn("Unpaid at the cut-off")
    carried = MoneyColumn("Earlier debt")
    bank = Column("Nostro bank")
    state = StatusColumn(tones=TONES)


class FailureFilters(Filters):
    member = MemberFilter()
    day = DayFilter(field_name="cycle__day")


class DrawingTable(Table):
    day = TimeColumn("Drawn on", accessor="step_in__cycle__day", linkify=True)
    member = Column(linkify=True)
    amount = MoneyColumn("Member pays")
    given_amount = MoneyColumn("Member receives", currency="given_currency")
    spread_amount = MoneyColumn("Spread", currency="spread_currency")
    far_day = TimeColumn("Far leg")
    status = StatusColumn(tones=TONES)


class DrawingFilters(Filters):
    member = MemberFilter()
    day = DayFilter(field_name="step_in__cycle__day")


class ChargeTable(Table):
    title = Column("What", accessor="cause__title", linkify=True)
    member = Column(linkify=True)
    day = TimeColumn("For")
    amount = MoneyColumn("Member receives")
    state = StatusColumn(tones=TONES)


class ChargeFilters(Filters):
    member = MemberFilter()
    day = DayFilter()


class LossTable(Table):
    day = TimeColumn(linkify=True)
    currency = Column()
    description = Column("What happened")
    amount = MoneyColumn("Loss")
    own_share = MoneyColumn("House's share")
    recovered = MoneyColumn()
