from django.db.models import QuerySet
from django_filters import ChoiceFilter

from backoffice.pages.filters import DayFilter, Filters, MemberFilter, SearchFilter
from clearing.ledger.filters import CURRENCIES, cause_choices
from clearing.payments.models import BankFile, Break, Payment


class PaymentFilters(Filters):
    q = SearchFilter("reference", label="Reference")
    member = MemberFilter()
    purpose = ChoiceFilter(choices=cause_choices)
    status = ChoiceFilter(choices=Payment.Status.choices)
    currency = ChoiceFilter(choices=CURRENCIES)
    value_date = DayFilter()


class BankFileFilters(Filters):
    q = SearchFilter("name", label="Name")
    status = ChoiceFilter(choices=BankFile.Status.choices)
    received_on = DayFilter("received_at", "date", label="Received on")


class BreakFilters(Filters):
    state = ChoiceFilter(
        choices=[("open", "Open"), ("resolved", "Resolved")], method="in_state", label="State"
    )
    kind = ChoiceFilter(choices=Break.Kind.choices)
    currency = ChoiceFilter("entry__currency", choices=CURRENCIES, label="Currency")

    def in_state(self, breaks: QuerySet[Break], name: str, state: str) -> QuerySet[Break]:
        return breaks.filter(resolved_at__isnull=state == "open")
