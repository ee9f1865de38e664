from django.db.models import Q, QuerySet
from django.forms import NullBooleanSelect
from django_filters import BooleanFilter, CharFilter, ChoiceFilter

from backoffice.pages.filters import DayFilter, Filters, IdFilter, MemberFilter
from clearing.lifecycle.kinds import KINDS
from clearing.lifecycle.models import Event, Link, Party
from clearing.lifecycle.swaps import SWAP_PRODUCTS
from clearing.trades.models import Transaction
from members.models.accounts import acted_for


class _Awaiting(NullBooleanSelect):
    def __init__(self) -> None:
        super().__init__()
        self.choices = [("unknown", "Any"), ("true", "Yes"), ("false", "No")]


class EventFilters(Filters):
    kind = ChoiceFilter(choices=lambda: [(name, kind.title) for name, kind in KINDS.items()], label="Kind")
    status = ChoiceFilter(choices=Event.Status.choices, label="State")
    day = DayFilter(label="Takes effect on")
    awaiting = BooleanFilter(method="awaiting_consent", label="Awaits your consent", widget=_Awaiting)

    def awaiting_consent(self, events: QuerySet[Event], name: str, wanted: bool) -> QuerySet[Event]:
        user = self.request.user
        own = Q(pk__in=Party.objects.filter(acted_for(user), awaited=True).values("event"))
        awaiting = Q(status=Event.Status.PROPOSED) & (own if user.member_id else Q(awaits_house=True))
        return events.filter(awaiting if wanted else ~awaiting)


class SwapFilters(Filters):
    member = MemberFilter("pool__agreement__member")
    account = CharFilter("account__code", "iexact", label="Account", max_length=40)
    product = ChoiceFilter(
        "contract__product", choices=[(each, each.label) for each in SWAP_PRODUCTS], label="Product"
    )
    maturity = DayFilter(label="Last payment on")
    locked_by = IdFilter(method="held_by", label="Locked by event")

    def held_by(self, swaps: QuerySet[Transaction], name: str, event: int) -> QuerySet[Transaction]:
        return swaps.filter(
            pk__in=Link.objects.filter(event=event, role=Link.Role.HELD).values("transaction")
        )
