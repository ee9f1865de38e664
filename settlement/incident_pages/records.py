"""Failures, drawings, charges and losses. A member's user sees those of its own firm."""

from typing import Any

from django.db.models import Q

from backoffice.access.roles import Right
from backoffice.explaining.addresses import Explained
from backoffice.pages.lists import ListPage
from backoffice.pages.views import DetailPage
from clearing.ledger.balances import entries_of, postings, totals
from clearing.ledger.explanations import booked
from clearing.ledger.models import Kind
from clearing.market.snapshots import market_of
from rulebook.currencies import Pair
from rulebook.money import Money
from settlement import debts
from settlement.incident_pages import tables
from settlement.incidents import house_position
from settlement.models import Charge, Cycle, Drawing, Failure, InvestmentLoss

FAILURES = Failure.objects.select_related("cycle", "member", "bank", "late_payment__house_account")
DRAWINGS = Drawing.objects.select_related("step_in__cycle", "member", "near_leg__house_account")
CHARGES = Charge.objects.select_related("member", "payment")


class Failures(ListPage):
    right = Right.READ
    title = "Failures to pay"
    lead = "Pay-ins that were not made in full by the cut-off."
    queryset = FAILURES
    table_class = tables.FailureTable
    filterset_class = tables.FailureFilters
    empty_text = "Every pay-in has been on time."
    asks: tuple[str, ...] = ("claim-costs",)


class Aftermath(Failures):
    right = Right.READ_HOUSE
    template_name = "settlement/incidents/aftermath.html"
    lead = "Debts and the house's own currency position stay here until they are cleared."
    asks = ("cls-unavailable", "charge-failure-costs", "convert-deferred-payment")

    def context(self) -> dict[str, Any]:
        still_open = list(Failure.objects.open().select_related("member", "cycle"))
        members = {failure.member_id: failure.member for failure in still_open}
        troubled = Q(failures__isnull=False) | Q(step_ins__isnull=False) | Q(through_cls=False)
        return {
            "balances": [
                (
                    members[member_id],
                    day,
                    Explained(
                        Money(balance, currency),
                        booked(member_id, Kind.SETTLEMENT, currency, due=day, as_debt=True),
                    ),
                )
                for (member_id, day, currency), balance in debts.late_balances(still_open).items()
            ],
            "position": [
                Explained(each, booked(None, Kind.POSITION, currency))
                for currency, each in house_position.open_position().items()
            ],
            "own_funds": [
                Explained(Money(-debit, currency), booked(None, Kind.OWN_FUNDS, currency))
                for (currency,), debit in totals(postings(Kind.OWN_FUNDS), "currency").items()
            ],
            "incidents": Cycle.objects.filter(troubled).distinct()[:8],
        }


class FailurePage(DetailPage):
    right = Right.READ
    queryset = FAILURES
    template_name = "settlement/incidents/failure.html"

    def get_title(self) -> str:
        return f"Failure of {self.record.member} in {self.record.currency} on {self.record.day}"

    def context(self) -> dict[str, Any]:
        failure = self.record
        balances = debts.late_balances([failure] if failure.state == Failure.State.OWING else [])
        return {
            "owed": debts.debt(failure),
            "withheld": debts.withheld_in(balances),
            "return_day": debts.return_day(failure),
            "charges": tables.ChargeTable(
                CHARGES.filter(member=failure.member, day=failure.day), exclude=["member"]
            ),
        }


class Drawings(ListPage):
    right = Right.READ
    title = "Swap-line drawings"
    lead = "The overnight swaps that the house has drawn when a member failed to pay."
    queryset = DRAWINGS.order_by("-pk")
    table_class = tables.DrawingTable
    filterset_class = tables.DrawingFilters
    empty_text = "No swap line has been drawn."


class DrawingPage(DetailPage):
    right = Right.READ
    queryset = DRAWINGS
    template_name = "settlement/incidents/drawing.html"

    def context(self) -> dict[str, Any]:
        market = market_of(self.record.fix)
        pair = Pair.of((self.record.currency, self.record.given_currency))
        assert pair
        return {
            "pair": pair.label,
            "rate": market.spot(pair.base),
            "tone": tables.TONES[self.record.get_status_display().lower()],
        }


class Charges(ListPage):
    right = Right.READ
    title = "Penalties and costs"
    lead = "What moves outside CLS after a failure, an outage or a loss."
    queryset = CHARGES
    table_class = tables.ChargeTable
    filterset_class = tables.ChargeFilters
    empty_text = "Nothing has been charged or paid."


class ChargePage(DetailPage):
    right = Right.READ
    queryset = CHARGES
    template_name = "settlement/incidents/charge.html"

    def context(self) -> dict[str, Any]:
        return {"entries": entries_of(self.record)}


class Losses(ListPage):
    right = Right.READ_HOUSE
    title = "Investment losses"
    lead = "Losses on members' dollars and sterling at the house's commercial banks."
    queryset = InvestmentLoss.objects.all()
    table_class = tables.LossTable
    empty_text = "There has been no investment loss."
    asks = ("record-investment-loss",)


class LossPage(DetailPage):
    right = Right.READ_HOUSE
    queryset = InvestmentLoss.objects.all()
    template_name = "settlement/incidents/loss.html"

    def context(self) -> dict[str, Any]:
        loss = self.record
        charges = CHARGES.filter(day=loss.day, currency=loss.currency, purpose__startswith="investment-")
        holdings = loss.holdings.select_related("member", "loss").prefetch_related("shortages__payment")
        return {"holdings": holdings, "charges": tables.ChargeTable(charges)}
