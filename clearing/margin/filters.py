from django_filters import ChoiceFilter

from backoffice.pages.filters import DayFilter, Filters, IdFilter, MemberFilter
from clearing.payments.models import Payment
from clearing.trades.models import PAIRS
from rulebook.licensing import RATE_CURRENCIES

_CURRENCIES = [(code, code) for code in RATE_CURRENCIES]


class CallFilters(Filters):
    member = MemberFilter("payment__member")
    status = ChoiceFilter("payment__status", choices=Payment.Status.choices, label="Debit")
    day = DayFilter("assessment__day", label="Day")


class AssessmentFilters(Filters):
    member = MemberFilter("pool__agreement__member")
    day = DayFilter()


class VariationFilters(Filters):
    member = MemberFilter("pool__agreement__member")
    day = DayFilter("valuation__day", label="Valued on")
    settles_on = DayFilter("valuation__settles_on", label="Settles on")
    pair = ChoiceFilter("valuation__pair", choices=PAIRS, label="Pair")
    currency = ChoiceFilter("valuation__currency", choices=_CURRENCIES, label="Currency")


class MarkFilters(Filters):
    trade = IdFilter("transaction__trade")
    member = MemberFilter("transaction__pool__agreement__member")
    day = DayFilter("valuation__day")
    pair = ChoiceFilter("valuation__pair", choices=PAIRS)
    currency = ChoiceFilter("valuation__currency", choices=_CURRENCIES)


class DailyCashFilters(Filters):
    member = MemberFilter("pool__agreement__member")
    currency = ChoiceFilter(choices=_CURRENCIES)
    settles_on = DayFilter(label="Settles on")
