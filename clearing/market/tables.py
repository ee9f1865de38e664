from decimal import Decimal

from django_tables2 import Column

from backoffice.pages.tables import NumberColumn, StatusColumn, Table, TimeColumn
from backoffice.pages.templatetags.figures import NOTHING, badge, link, number
from clearing.market.flags import Flag
from clearing.market.models import Curve, Observation, Snapshot
from rulebook.curve_table import CURVES
from rulebook.recipes import Fit
from rulebook.series import curve_quote


class OriginColumn(Column):
    def render(self, value: bool) -> str:
        return badge("illustrative", "warning") if value else badge("observed")


class ValueTable(Table):
    def render_value(self, value: Decimal) -> str:
        return number(value.normalize())

    def render_state(self, record: Observation) -> str:
        if getattr(record, "is_replaced", False):
            return badge("replaced")
        if record.jumped_from is not None:
            return badge("held", "bad") if record.held else badge("jumped", "warning")
        return badge("approved") if record.delivery.approved_by_id else NOTHING


class ObservationTable(ValueTable):
    name = Column("Series", linkify=True)
    value = NumberColumn()
    date = TimeColumn()
    time = TimeColumn("Frankfurt time", default="Day's value")
    origin = OriginColumn("Origin", accessor="delivery__illustrative")
    delivery = Column(orderable=False)
    state = Column(empty_values=(), orderable=False)


class QuoteTable(ObservationTable):
    state = Column("State", accessor="is_current")

    def render_state(self, record: Observation) -> str:
        return badge("current", "good") if getattr(record, "is_current", False) else badge("too old", "bad")


class RevisionTable(ValueTable):
    value = NumberColumn()
    state = Column(empty_values=())
    delivery = Column("Source")
    origin = OriginColumn("Origin", accessor="delivery__illustrative")
    received = TimeColumn("Received", accessor="delivery__received_at")
    sent_by = Column("Sent by", accessor="delivery__sent_by")
    approved_by = Column("Approved by", accessor="delivery__approved_by")
    reason = Column("Reason", accessor="delivery__reason")


class FlagTable(Table):
    trouble = StatusColumn("Flag", tones={"jump": "bad", "missing": "bad", "stale": "warning"})
    series = Column()
    date = TimeColumn(accessor="observation__date")
    time = TimeColumn("Frankfurt time", accessor="observation__time")
    detail = Column("What happened")

    def render_series(self, record: Flag) -> str:
        return link(record.series, record.observation)


class DeliveryTable(Table):
    source = Column()
    values = NumberColumn()
    illustrative = OriginColumn("Origin")
    received_at = TimeColumn("Received")
    sent_by = Column()
    approved_by = Column()


class SnapshotTable(Table):
    id = Column("Snapshot", linkify=True)
    day = TimeColumn()
    taken_at = TimeColumn("Taken")
    used_as = Column(empty_values=(), orderable=False)
    illustrative = OriginColumn("Origin")

    def render_used_as(self, record: Snapshot) -> str:
        return ", ".join(fix.get_kind_display() for fix in record.fixes.all()) or NOTHING


class ZeroRateColumn(NumberColumn):
    def __init__(self, years: int) -> None:
        super().__init__(f"{years}Y zero, %", accessor="shape")
        self.years = years

    def render(self, record: Curve) -> str:  # type: ignore[override]
        return f"{100 * record.shape.zero_rate(self.years):.3f}"


class CurveTable(Table):
    name = Column("Curve", linkify=True)
    use = Column(empty_values=())
    fits = NumberColumn("Quotes", empty_values=())
    terms = NumberColumn("Years")
    short = ZeroRateColumn(1)
    long = ZeroRateColumn(10)
    largest_miss = NumberColumn("Largest miss")
    illustrative = OriginColumn("Origin")

    def render_use(self, record: Curve) -> str:
        return CURVES[record.name].use

    def render_fits(self, record: Curve) -> str:
        return str(len(record.fits) or "As SOFR")

    def render_terms(self, record: Curve) -> str:
        return f"{record.terms[-1]:.1f}"

    def render_largest_miss(self, value: float) -> str:
        return f"{value:.8f}"


class FitTable(Table):
    name = Column("Quote")
    unit = Column(accessor="name", verbose_name="Unit")
    quoted = NumberColumn()
    repriced = NumberColumn("From the curve")
    miss = NumberColumn("Difference", accessor="repriced")
    unused = Column("State", empty_values=())

    def render_unit(self, value: str) -> str:
        quote = curve_quote(value)
        return quote.unit if quote else NOTHING

    def render_repriced(self, value: float) -> str:
        return f"{value:z,.8f}"

    def render_miss(self, value: float, record: Fit) -> str:
        return f"{value - float(record.quoted):z.8f}"

    def render_unused(self, value: str) -> str:
        return badge(f"left out: {value}", "warning") if value else badge("repriced", "good")
