"""Judging any trade by the criteria that depend on its terms alone."""

from datetime import date

from rulebook.calendars import Calendars
from rulebook.fx_criteria import judge_fx
from rulebook.parameters import Parameters
from rulebook.reasons import Code, Reason, Verdict
from rulebook.swaps.criteria import judge_swap
from rulebook.trades import FxTerms, OtherTerms, Product, TradeRecord


def judge(record: TradeRecord, on: date, calendars: Calendars, parameters: Parameters) -> Verdict:
    """Name the product and list every product criterion that fails for a novation on that day."""
    terms = record.terms
    if isinstance(terms, OtherTerms):
        message = f"The house does not clear this product: {terms.description}."
        return Verdict(Product.OTHER, (Reason(Code.PRODUCT, "1.2.3 (1) 8", message),))
    if isinstance(terms, FxTerms):
        return judge_fx(terms, on, calendars, parameters)
    return judge_swap(terms, on, calendars, parameters)
