from django_tables2 import Column

from backoffice.explaining.addresses import Why, why
from backoffice.pages.tables import MoneyColumn, NumberColumn, StatusColumn, Table, TimeColumn
from backoffice.pages.templatetags.figures import badge, when
from members.models import Member, NostroBank, Substitution
from members.standing import Standing
from members.substitution import earliest_day

SUBSTITUTION_TONES = {
    "awaiting new bank": "bad",
    "awaiting approval": "warning",
    "waiting on the bank": "warning",
    "in effect": "good",
}


def standing_badge(standing: str) -> str:
    return badge(
        Standing(standing).label,
        {Standing.LICENSED.value: "good", Standing.APPLICANT.value: "info"}.get(standing, ""),
    )


class MemberTable(Table):
    code = Column(linkify=True)
    name = Column()
    standing = Column()
    flagged = Column("Nostro banks")
    lei = Column("LEI")
    bic = Column("BIC")
    clearing_currency = Column("Clears in")
    maximum_usd = MoneyColumn("USD maximum", currency="USD")
    maximum_gbp = MoneyColumn("GBP maximum", currency="GBP")

    def why(self, record: Member, column: str) -> Why:
        return why(record, "maximum", currency=column.removeprefix("maximum_").upper())

    def render_standing(self, value: str) -> str:
        return standing_badge(value)

    def render_flagged(self, value: bool) -> str:
        return badge("Flagged", "bad") if value else "—"


class ApplicationTable(Table):
    products = Column("Licence", linkify=True)
    member = Column(linkify=True)
    kind = Column()
    scope = Column()
    applied_on = TimeColumn()
    status = StatusColumn()


class MaximumAmountTable(Table):
    member = Column(linkify=True)
    amount = MoneyColumn()
    valid_from = TimeColumn("From")
    valid_to = TimeColumn("Replaced on")
    cut_notified_on = TimeColumn("Cut notified on")
    exceptional_circumstances = Column()


class BankTable(Table):
    name = Column(linkify=True)
    code = Column()
    bic = Column("BIC")
    flagged = Column("Status")
    recognised_on = TimeColumn()
    users = NumberColumn("Members")

    def render_flagged(self, value: bool, record: NostroBank) -> str:
        return (
            badge("Flagged", "bad")
            if value
            else badge("Recognised" if record.recognised_on else "Not recognised")
        )


class SubstitutionTable(Table):
    new_bank = Column("To", linkify=lambda record: record.get_absolute_url(), empty_values=())
    old_bank = Column("From")
    member = Column(linkify=True)
    currency = Column()
    status = StatusColumn(tones=SUBSTITUTION_TONES)
    notice_on = TimeColumn("Notice given")
    notice_ends_on = TimeColumn("Notice ends")
    effective_on = Column("Takes effect", empty_values=())

    def render_effective_on(self, record: Substitution) -> str:
        day = when(earliest_day(record, self.context["view"].today))
        return (
            f"{day} at the earliest"
            if record.status in Substitution.UNDER_WAY and not record.effective_on
            else day
        )

    def render_new_bank(self, value: NostroBank | None) -> str:
        return str(value or "A bank yet to be named")


class RoundTable(Table):
    title = Column(linkify=True)
    starts_on = TimeColumn("First day")
    due_on = TimeColumn("Last day")
    invited = NumberColumn()
    outstanding = NumberColumn()
    state = StatusColumn("Status")
