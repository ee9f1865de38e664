from django.db.models import Q, QuerySet
from django_filters import CharFilter, ChoiceFilter

from backoffice.pages.filters import DayFilter, Filters
from clearing.novation.models import Backload
from clearing.trades.models import Trade

State = Backload.State

_CANCELLED = Q(buyer_cancelled_at__isnull=False, seller_cancelled_at__isnull=False)
_STATES: dict[str, Q] = {
    State.RECEIVED: Backload.OPEN & Q(is_pending=False),
    State.PENDING: Backload.OPEN & Q(is_pending=True),
    State.NOVATED: Q(trade__status=Trade.Status.NOVATED),
    State.REJECTED: Q(trade__status=Trade.Status.REJECTED) & ~_CANCELLED,
    State.CANCELLED: _CANCELLED,
}


class BackloadFilters(Filters):
    trade_id = CharFilter("trade__trade_id", label="Trade id", max_length=100)
    state = ChoiceFilter(choices=State.choices, method="in_state", label="State")
    day = DayFilter(label="Cycle of")

    def in_state(self, backloads: QuerySet[Backload], name: str, state: str) -> QuerySet[Backload]:
        return backloads.filter(_STATES[state])
