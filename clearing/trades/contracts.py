"""From terms to a contract's cash flows and rungs, and moving a swap on from there. Nothing is stored."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from clearing.trades.levels import LevelSource
from clearing.trades.models import CashFlow, Contract
from clearing.trades.records import terms_json
from rulebook.calendars import Calendars
from rulebook.contracts import BUYER, ClearedTerms
from rulebook.flows import Flow
from rulebook.holdings import Holding
from rulebook.money import to_cents
from rulebook.segments import Segment
from rulebook.swaps import payments as kinds
from rulebook.swaps.fixings import Fixing
from rulebook.swaps.outstanding import benchmarks, buyers_amount, buyers_rungs, next_fixing
from rulebook.swaps.payments import SwapPayment
from rulebook.swaps.products import product_of
from rulebook.swaps.resolving import numbered
from rulebook.trades import FxTerms, Product

Kind = CashFlow.Kind
Payments = Mapping[int, SwapPayment]

_KINDS: dict[type, Kind] = {
    kinds.PrincipalExchange: Kind.EXCHANGE,
    kinds.FeePayment: Kind.FEE,
    kinds.MtmAmount: Kind.MTM_AMOUNT,
    kinds.DelayInterest: Kind.DELAY_INTEREST,
}


class Due(NamedTuple):
    """A cash flow that is about to be written. `missed` are fixings for which an earlier level stood in."""

    day: date
    currency: str
    amount: Decimal
    kind: Kind
    number: int | None = None
    missed: tuple[Fixing, ...] = ()

    @property
    def flow(self) -> Flow:
        return Flow(self.day, self.currency, self.amount)

    def times(self, sign: int) -> "Due":
        return self if sign > 0 else self._replace(amount=0 - self.amount)


@dataclass(frozen=True, eq=False)
class Draft:
    """An unsaved contract with its first cash flows, as the buyer sees them. An empty one has no maturity."""

    contract: Contract
    dues: list[Due]
    maturity: date | None

    @property
    def holding(self) -> Holding:
        return Holding(self.contract.segment, [due.flow for due in self.dues], self.contract.rungs)


def draft(
    terms: ClearedTerms, *, after: date, bilateral_until: date | None, close: date, levels: LevelSource
) -> Draft:
    """For anonymous terms, of which only the payments `after` a day are owed. `close` is the latest one."""
    segment, calendars = Segment.of(terms), levels.calendars
    contract = Contract(stored_terms=terms_json(terms), bilateral_until=bilateral_until, **segment.columns)
    if isinstance(terms, FxTerms):
        contract.product = Product.FX_SWAP if terms.far else Product.FX_FORWARD
        dues = [due for due in _exchanges(terms, segment, calendars) if due.day > after]
        return Draft(contract, dues, max((due.day for due in dues), default=None))
    contract.product, contract.benchmarks = product_of(terms), benchmarks(terms)
    payments, bilateral = numbered(terms, calendars), bilateral_until or date.min
    past = [
        n for n, each in payments.items() if not n % 2 and (each.day <= after or each.scheduled <= bilateral)
    ]
    contract.closed = [number + interest for number in past for interest in (0, 1)]
    dues = advance(contract, payments, close, levels)
    return Draft(contract, dues, last_day(contract, dues, calendars))


def advance(contract: Contract, payments: Payments, close: date, levels: LevelSource) -> list[Due]:
    """Bring a swap up to a close, and return what that instructs. Interest goes with the payment it is on."""
    segment, calendars, published = contract.segment, levels.calendars, levels.as_of(close)
    through, closed = segment.instructed_through(close, calendars), set(contract.closed)
    due = {
        number: payment
        for number, payment in payments.items()
        if number not in closed and (payment.day <= through or (number % 2 and number - 1 in closed))
    }
    closed |= due.keys()
    rungs = buyers_rungs(
        [each for number, each in payments.items() if number not in closed], published.for_rungs
    )
    contract.closed, contract.stored_rungs, contract.days = sorted(closed), bytes(rungs), rungs.days
    contract.resolved_as_of, contract.fixes_on = close, next_fixing(rungs, calendars)
    contract.pays_on = min(contract.days, default=None)
    return [
        Due(
            segment.calendar(calendars).following(payment.day),
            payment.currency,
            buyers_amount(payment, published.for_payment),
            kind_of(payment),
            number,
            tuple(published.missed(payment.fixings())),
        )
        for number, payment in sorted(due.items(), key=lambda each: (each[1].day, each[0]))
    ]


def kind_of(payment: SwapPayment) -> Kind:
    return _KINDS.get(type(payment), Kind.COUPON)


def payments_of(contract: Contract, calendars: Calendars) -> Payments:
    assert not isinstance(contract.terms, FxTerms)
    return numbered(contract.terms, calendars)


def last_day(contract: Contract, dues: list[Due], calendars: Calendars) -> date | None:
    days = [*contract.days, *(due.day for due in dues)]
    return contract.segment.calendar(calendars).following(max(days)) if days else None


def _exchanges(terms: FxTerms, segment: Segment, calendars: Calendars) -> list[Due]:
    """Then the fees. Each is on the day to which a closing day has moved it, if one has."""
    exchanged, calendar = 2 * len(terms.exchanges), segment.calendar(calendars)
    return [
        Due(
            calendar.following(each.date) if calendars.closing_days else each.date,
            each.amount.currency,
            to_cents(each.amount.amount) * (1 if each.receiver == BUYER else -1),
            Kind.EXCHANGE if place < exchanged else Kind.FEE,
        )
        for place, each in enumerate(terms.payments)
    ]
