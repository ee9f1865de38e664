"""The novation criteria that depend on a swap's terms alone."""

from datetime import date

from rulebook.calendars import Calendars
from rulebook.parameters import Parameters
from rulebook.reasons import Reason, Verdict
from rulebook.swaps.criteria import cross_currency, rates
from rulebook.swaps.criteria.case import Case
from rulebook.swaps.products import product_of
from rulebook.swaps.terms import AnySwap
from rulebook.trades import Product


def judge_swap(terms: AnySwap, on: date, calendars: Calendars, parameters: Parameters) -> Verdict:
    case = Case(terms, product_of(terms), on, calendars, parameters)
    reasons = (
        Reason(criterion.code, criterion.clause, message)
        for criterion in (cross_currency.CRITERIA if case.product is Product.XCCY else rates.CRITERIA)
        if case.product in criterion.products
        for message in criterion.failures(case)
    )
    return Verdict(case.product, tuple(dict.fromkeys(reasons)))
