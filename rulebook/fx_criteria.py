"""The novation criteria that depend on an FX trade's terms alone (3.1.4.1)."""

from collections.abc import Iterator
from datetime import date

from dateutil.relativedelta import relativedelta

from rulebook.calendars import CENTRES, Calendar, Calendars
from rulebook.currencies import Pair
from rulebook.money import to_cents
from rulebook.parameters import Parameters
from rulebook.reasons import Code, Reason, Verdict
from rulebook.trades import FxTerms, Product

ELIGIBLE_CENTRES = ("EUTA", "USNY", "GBLO")


def judge_fx(terms: FxTerms, on: date, calendars: Calendars, parameters: Parameters) -> Verdict:
    pair = terms.pair
    days = sorted({payment.date for exchange in terms.exchanges for payment in exchange.payments})
    # A pair that is not cleared has no business days of its own; the house's still give it a term.
    calendar = calendars.pair(pair) if pair else calendars.house
    reasons = (
        *_category(terms),
        *_currency_pair(terms),
        *_payment_types(terms),
        *_maximum_term(terms, on, parameters),
        *_swap_legs(terms),
        *_business_days(days, pair, calendar),
        *_minimum_term(days[0], on),
        *_notional(terms, parameters),
        *_business_centres(terms),
        *_start_date(terms, on),
    )
    return Verdict(_product(terms, calendar.shift(on, parameters.fx_spot_days)), reasons)


def _product(terms: FxTerms, spot_date: date) -> Product:
    if terms.non_deliverable:
        return Product.OTHER
    if terms.far:
        return Product.FX_SWAP
    return Product.FX_SPOT if terms.maturity <= spot_date else Product.FX_FORWARD


def _category(terms: FxTerms) -> Iterator[Reason]:
    if terms.non_deliverable:
        yield Reason(Code.PRODUCT, "3.1.4.1 (1)", "A non-deliverable trade is not cleared.")
    for exchange in terms.exchanges:
        if exchange.first.date != exchange.second.date:
            dates = f"{exchange.first.date} and {exchange.second.date}"
            yield Reason(Code.PRODUCT, "3.2.1 (1)", f"Both currencies must settle on one day, not {dates}.")
        if exchange.first.payer == exchange.second.payer != exchange.first.receiver:
            yield Reason(Code.PRODUCT, "3.2.1 (1)", f"{exchange.first.payer} would pay both currencies.")


def _currency_pair(terms: FxTerms) -> Iterator[Reason]:
    for label in dict.fromkeys("/".join(each.currencies) for each in terms.exchanges if not each.pair):
        yield Reason(Code.CURRENCY_PAIR, "3.1.4.1 (2)", f"Only EUR/USD and GBP/USD are cleared, not {label}.")


def _payment_types(terms: FxTerms) -> Iterator[Reason]:
    for fee in terms.fees:
        if fee.amount.currency not in terms.near.currencies:
            message = f"A fee must be in a currency of the pair, not in {fee.amount.currency}."
            yield Reason(Code.PAYMENT_TYPE, "3.1.4.1 (3)", message)
        if fee.amount.amount < 0 or fee.amount != fee.amount.rounded():
            message = f"A fee must be a positive number of whole cents, not {fee.amount.amount:f}."
            yield Reason(Code.PAYMENT_TYPE, "3.1.4.1 (3)", message)


def _maximum_term(terms: FxTerms, on: date, parameters: Parameters) -> Iterator[Reason]:
    latest = on + relativedelta(years=parameters.fx_maximum_years)
    if terms.maturity > latest:
        message = f"The trade runs to {terms.maturity}; the latest date that can be cleared is {latest}."
        yield Reason(Code.MAXIMUM_TERM, "3.1.4.1 (4)", message)


def _swap_legs(terms: FxTerms) -> Iterator[Reason]:
    if terms.far is None:
        return
    near, far = terms.near, terms.far
    if far.value_date <= near.value_date:
        message = f"The far leg ({far.value_date}) must settle after the near leg ({near.value_date})."
        yield Reason(Code.SWAP_LEGS, "3.1.4.1 (4)", message)
    paid = {(payment.amount.currency, payment.payer) for payment in near.payments}
    received_back = {(payment.amount.currency, payment.receiver) for payment in far.payments}
    if paid != received_back:
        yield Reason(Code.SWAP_LEGS, "3.2.1 (1) (c)", "The far leg must swap the same currencies back.")


def _business_days(days: list[date], pair: Pair | None, calendar: Calendar) -> Iterator[Reason]:
    if pair is None:
        return
    for day in days:
        if not calendar.is_open(day):
            closed = ", ".join(CENTRES[centre] for centre in calendar.closed_centres(day))
            why = f"it is a {day:%A}" if day.weekday() >= 5 else f"it is a holiday for {closed}"
            message = f"{day} is not a business day for {pair.label}: {why}."
            yield Reason(Code.BUSINESS_DAY, "3.1.4.1 (4)", message)


def _minimum_term(first: date, on: date) -> Iterator[Reason]:
    if first <= on:
        message = f"The first payment ({first}) must fall after the day of novation ({on})."
        yield Reason(Code.MINIMUM_TERM, "3.1.4.1 (5)", message)


def _notional(terms: FxTerms, parameters: Parameters) -> Iterator[Reason]:
    for exchange in terms.exchanges:
        for payment in exchange.payments:
            amount = payment.amount.amount
            stated = f"{payment.amount.currency} {amount:f}"
            if amount < parameters.fx_minimum_notional:
                message = f"{stated} is below the smallest notional, {parameters.fx_minimum_notional}."
                yield Reason(Code.NOTIONAL, "3.1.4.1 (6)", message)
            elif amount != to_cents(amount):
                yield Reason(Code.NOTIONAL, "3.1.4.1 (6)", f"{stated} cannot be paid in whole cents.")


def _business_centres(terms: FxTerms) -> Iterator[Reason]:
    if others := [centre for centre in terms.business_centres if centre not in ELIGIBLE_CENTRES]:
        message = f"The business centres must be among EUTA, USNY and GBLO, not {', '.join(others)}."
        yield Reason(Code.BUSINESS_CENTRE, "3.1.4.1 (7)", message)


def _start_date(terms: FxTerms, on: date) -> Iterator[Reason]:
    if terms.far and terms.near.value_date < on:
        message = f"The swap started on {terms.near.value_date}, and FX trades cannot be backloaded."
        yield Reason(Code.START_DATE, "3.1.4.1 (8)", message)
