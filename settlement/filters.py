from django_filters import ChoiceFilter

from backoffice.pages.filters import DayFilter, Filters, MemberFilter
from clearing.payments.models import Payment
from settlement.models import Cycle


class CycleFilters(Filters):
    day = DayFilter()
    status = ChoiceFilter(choices=Cycle.Status.choices)


class PrefundingFilters(Filters):
    member = MemberFilter("payment__member")
    status = ChoiceFilter("payment__status", choices=Payment.Status.choices, label="Debit")
    settles_on = DayFilter()
