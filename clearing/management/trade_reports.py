"""What `read` says about trades."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date

from clearing.trades.encoding import encode
from clearing.trades.records import clearing_json
from rulebook.calendars import Calendars
from rulebook.criteria import judge
from rulebook.parameters import Parameters
from rulebook.reasons import Verdict
from rulebook.swaps.periods import Period, periods
from rulebook.swaps.terms import AnySwap, FixedAmount, FixedRate, FloatingRate, Leg
from rulebook.trades import FxTerms, Payment, TradeRecord


@dataclass(frozen=True)
class TradeReport:
    """Trades judged for a novation on one day, or with None each on its own trade date."""

    records: Sequence[TradeRecord]
    on: date | None

    def data(self) -> dict[str, object]:
        return {"trades": [_trade_data(record, verdict) for record, verdict in self._judged()]}

    def lines(self) -> Iterator[str]:
        eligible = 0
        for record, verdict in self._judged():
            eligible += verdict.eligible
            yield from _trade_lines(record, verdict)
            yield ""
        yield f"Eligible on {self.on or 'the trade date'}: {eligible:,} of {len(self.records):,}"

    def _judged(self) -> Iterator[tuple[TradeRecord, Verdict]]:
        calendars, parameters = Calendars(), Parameters()
        for record in self.records:
            yield record, judge(record, self.on or record.trade_date, calendars, parameters)


def _payments(record: TradeRecord) -> tuple[Payment, ...]:
    return record.terms.payments if isinstance(record.terms, FxTerms) else ()


def _trade_data(record: TradeRecord, verdict: Verdict) -> dict[str, object]:
    return {
        "id": record.id,
        "trade_date": record.trade_date.isoformat(),
        "product": verdict.product,
        "parties": [list(party.identifiers) for party in record.parties],
        "reference": record.reference,
        "eligible": verdict.eligible,
        "reasons": [
            {"code": each.code, "rule": each.rule, "message": each.message} for each in verdict.reasons
        ],
        "payments": [
            {
                "date": payment.date.isoformat(),
                "currency": payment.amount.currency,
                "amount": f"{payment.amount.amount:f}",
                "payer": payment.payer,
                "receiver": payment.receiver,
            }
            for payment in _payments(record)
        ],
        **(_swap_data(record.terms) if isinstance(record.terms, AnySwap) else {}),
        **clearing_json(record),
    }


def _trade_lines(record: TradeRecord, verdict: Verdict) -> Iterator[str]:
    status = "eligible" if verdict.eligible else "not eligible"
    yield f"{record.id}  {verdict.product}  traded {record.trade_date}  {status}  {record.reference}"
    for payment in _payments(record):
        amount = f"{payment.amount.currency} {payment.amount.amount:>20,f}"
        yield f"  {payment.date}  {amount}  from {payment.payer} to {payment.receiver}"
    if isinstance(record.terms, AnySwap):
        yield from _swap_lines(record.terms)
    for reason in verdict.reasons:
        yield f"  {reason.code}, {reason.rule}: {reason.message}"


def _swap_data(terms: AnySwap) -> dict[str, object]:
    legs = [
        {
            "currency": leg.currency,
            "payer": leg.payer,
            "receiver": leg.receiver,
            "pays": leg.label,
            "day_count": leg.day_count,
            "periods": [_period_data(leg, period) for period in periods(leg)],
        }
        for leg in terms.legs
    ]
    return {"legs": legs, "fees": encode(terms.fees)}


def _period_data(leg: Leg, period: Period) -> dict[str, object]:
    days = {"start": period.start, "end": period.end, "payment": period.payment}
    stub = {"stub": period.stub} if period.stub else {}
    return {name: encode(value) for name, value in (days | stub | _figures(leg, period)).items()}


def _figures(leg: Leg, period: Period) -> dict[str, object]:
    """Those that the terms fix. A notional that resets is known for the first period at most."""
    is_known = not leg.fx_fixing or period.unadjusted_start == leg.schedule.effective
    steps = {"notional": leg.notional if is_known else None}
    match leg.rate:
        case FixedRate():
            steps["rate"] = leg.rate.rate
        case FixedAmount():
            steps["amount"] = leg.rate.amount
        case FloatingRate():
            steps["spread"] = leg.rate.spread
    return {name: each.on(period.step_day) for name, each in steps.items() if each}


def _swap_lines(terms: AnySwap) -> Iterator[str]:
    for leg in terms.legs:
        yield f"  {leg.payer} pays {leg.label} to {leg.receiver}  {leg.day_count}"
        for period in periods(leg):
            figures = "  ".join(
                f"{name} {value:,f}" for name, value in _figures(leg, period).items() if value
            )
            stub = f"  {period.stub} stub" if period.stub else ""
            yield f"    {period.start} to {period.end}  paid {period.payment}  {figures}{stub}"
    for fee in terms.fees:
        yield f"  Fee  {fee.amount}  from {fee.payer} to {fee.receiver}  {fee.day or 'at maturity'}"
