from django.db.models import QuerySet
from django_filters import CharFilter, ChoiceFilter

from backoffice.access.models import User
from backoffice.access.roles import Role
from backoffice.pages.filters import Filters, MemberFilter, SearchFilter


class UserFilters(Filters):
    q = SearchFilter("username", "name", "email")
    role = ChoiceFilter(label="Role", choices=Role.choices, method="holding")
    member = MemberFilter()

    def holding(self, users: QuerySet[User], name: str, role: str) -> QuerySet[User]:
        return users.filter(roles__contains=[role])


class TokenFilters(Filters):
    owner = CharFilter("owner__username", "iexact", max_length=60)
    member = MemberFilter("owner__member")
