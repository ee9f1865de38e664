from django_filters import ChoiceFilter

from backoffice.pages.filters import Filters, MemberFilter, SearchFilter
from members.models import Application, Substitution
from members.standing import Standing
from rulebook.currencies import LIMITED_CURRENCIES


class MemberFilters(Filters):
    search = SearchFilter("code", "name", "lei", "bic")
    standing = ChoiceFilter(label="Standing", choices=Standing.choices)


class ApplicationFilters(Filters):
    member = MemberFilter()
    status = ChoiceFilter(choices=Application.Status.choices)


class MaximumAmountFilters(Filters):
    member = MemberFilter()
    currency = ChoiceFilter(choices=[(code, code) for code in LIMITED_CURRENCIES])


class BankFilters(Filters):
    search = SearchFilter("code", "name", "bic")


class SubstitutionFilters(Filters):
    member = MemberFilter()
    status = ChoiceFilter(choices=Substitution.Status.choices)
