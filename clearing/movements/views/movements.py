"""Following movements, and deciding on them."""

from contextlib import suppress
from typing import Any

from backoffice.access.roles import Right
from backoffice.access.scope import visible
from backoffice.pages.lists import ListPage
from backoffice.pages.views import Button, DetailPage, FormPage, PanelView
from clearing.collateral.models import Movement
from clearing.margin.cover import MarginBook
from clearing.margin.pricing import Pricing
from clearing.movements import asking, forms
from clearing.movements.filters import MovementFilters
from clearing.movements.progress import MOVEMENTS, next_step
from clearing.movements.tables import TONES, MovementTable
from members.pools import all_pools
from rulebook.errors import MissingMarketData

RECENT = 8


class Movements(ListPage):
    right = Right.READ
    title = "Collateral movements"
    lead = "Deposits, withdrawals, substitutions and transfers. Ask for one on the page of its margin pool."
    queryset = MOVEMENTS
    table_class = MovementTable
    filterset_class = MovementFilters
    buttons = (
        Button("Margin pools", "margin:pools", "shield-check"),
        Button("Deliveries", "movements:deliveries", "list"),
    )
    empty_text = "No collateral has been moved."


class MovementPage(DetailPage):
    right = Right.READ
    queryset = MOVEMENTS
    template_name = "movements/movement.html"

    def context(self) -> dict[str, Any]:
        movement = self.record
        return {
            "tone": TONES.get(movement.get_status_display().lower(), ""),
            "next_step": next_step(movement),
            "may_decide": self.user.may(asking.MAY_DECIDE) and movement.status == Movement.Status.REQUESTED,
        } | self._effect()

    def _effect(self) -> dict[str, Any]:
        if self.record.status in Movement.UNDER_WAY:
            with suppress(MissingMarketData):
                pool = self.record.pool
                book = MarginBook([pool], Pricing.at(self.now))
                cover, after = book.cover(pool), book.vault.value_after(pool, self.record.still_to_move)
                return {"cover": cover, "after": after, "headroom_after": after - cover.requirement.total}
        return {}


class Step(FormPage):
    queryset = MOVEMENTS

    def get_title(self) -> str:
        return f"{self.submit_label} {str(self.record).lower()}: {self.record.summary}"


class Approve(Step):
    right = asking.MAY_DECIDE
    submit_label = "Approve"
    done_message = "It is approved."

    def perform(self, data: dict[str, Any]) -> Movement:
        return asking.approve(self.record, actor=self.user, now=self.now)


class Reject(Step):
    right = asking.MAY_DECIDE
    form_class = forms.RejectionForm
    submit_label = "Reject"

    def perform(self, data: dict[str, Any]) -> Movement:
        return asking.reject(self.record, note=data["note"], actor=self.user, now=self.now)


class Cancel(Step):
    right = asking.MAY_ASK
    lead = "What has already arrived stays in the pool, and what was reserved counts again."
    submit_label = "Call off"

    def perform(self, data: dict[str, Any]) -> Movement:
        return asking.cancel(self.record, actor=self.user, now=self.now)


class UnderWay(PanelView):
    right = Right.READ
    title = "Collateral under way"
    template_name = "movements/under_way.html"

    def context(self) -> dict[str, Any]:
        movements = visible(MOVEMENTS.filter(status__in=Movement.UNDER_WAY), self.user).order_by("pk")
        return {"movements": MovementTable(list(movements))}


class OfPool(PanelView):
    right = Right.READ
    title = "Latest movements"
    queryset = all_pools()
    lookup_field = "code"
    template_name = "movements/of_pool.html"

    def context(self) -> dict[str, Any]:
        movements = MOVEMENTS.filter(pool=self.record) | MOVEMENTS.filter(target=self.record)
        return {"movements": MovementTable(list(movements[:RECENT]))}
