from datetime import date
from typing import Any

from django.db.models import Q, QuerySet, Sum
from django_filters import ChoiceFilter

from backoffice.pages.filters import DayFilter, Filters, MemberFilter
from clearing.ledger.causes import CAUSES
from clearing.ledger.models import Kind, Posting
from rulebook.currencies import CLEARING_CURRENCIES, CLS_CURRENCIES
from rulebook.money import ZERO

CURRENCIES = [(code, code) for code in sorted({*CLS_CURRENCIES, *CLEARING_CURRENCIES})]


def cause_choices() -> list[tuple[str, str]]:
    return sorted(((name, cause.title) for name, cause in CAUSES.items()), key=lambda choice: choice[1])


class EntryFilters(Filters):
    member = MemberFilter()
    cause = ChoiceFilter(choices=cause_choices)
    value_date = DayFilter()
    due = DayFilter("due", label="Due on")
    currency = ChoiceFilter("account__currency", choices=CURRENCIES, label="Currency")
    kind = ChoiceFilter("account__kind", choices=Kind.choices, label="Account")

    def filter_queryset(self, entries: QuerySet[Any]) -> QuerySet[Any]:
        """The due day, currency and account must all be those of one posting."""
        of_posting = {}
        for name, value in self.form.cleaned_data.items():
            if value and name in ("due", "currency", "kind"):
                of_posting[self.filters[name].field_name] = value
            else:
                entries = self.filters[name].filter(entries, value)
        if of_posting:
            return entries.filter(pk__in=Posting.objects.filter(**of_posting).values("entry"))
        return entries


class BalanceFilters(Filters):
    member = MemberFilter()
    kind = ChoiceFilter(choices=Kind.choices, label="Account")
    currency = ChoiceFilter(choices=CURRENCIES)


class DatedBalanceFilters(BalanceFilters):
    until = DayFilter(method="as_it_ended", label="At the end of this day")

    def as_it_ended(self, accounts: QuerySet[Any], name: str, day: date) -> Any:
        by_then = Q(postings__entry__recorded_at__date__lte=day)
        return accounts.annotate(balance=Sum("postings__amount", filter=by_then, default=ZERO))
