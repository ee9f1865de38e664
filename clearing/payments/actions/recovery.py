"""What is left for people to decide after a restore."""

from datetime import datetime

from django import forms

from backoffice.access.roles import Right
from backoffice.approvals.registry import Action, Approval, Change, Preview, register
from clearing.payments import lost_orders
from clearing.payments.journal import ORDERS
from clearing.payments.locks import lock_cash
from clearing.payments.models import BankEntry, Bookmark, Break, LostOrder, OrderFile
from clearing.payments.references import references_in
from rulebook.errors import Refused


class LostOrderForm(forms.Form):
    order = forms.ModelChoiceField(lost_orders.still_open(), to_field_name="name")


@register
class CloseLostOrder(Action):
    name = "close-lost-order"
    title = "Close an order that was lost in a restore"
    right = Right.OPERATE
    form = LostOrderForm

    def preview(self, now: datetime) -> Preview:
        lock_cash()
        self.lost = lost = LostOrder.objects.get(pk=self.arguments["order"].pk)
        if lost.closed_at:
            raise Refused("This order is already closed.")
        since = BankEntry.objects.filter(currency=lost.currency, file__received_at__gte=lost.sent_at)
        booked = [entry for entry in since if lost.reference in references_in(entry.references)]
        if found := Break.objects.filter(entry__in=booked, resolved_at=None).first():
            raise Refused(
                f"Its bank has carried it out. Resolve break {found.pk} first, "
                "by counting it for the payment that it has paid if there is one."
            )
        held = [order for order in OrderFile.objects.waiting() if lost in lost_orders.holding(order)]
        unanswered = "No bank has confirmed it. Close it only if its bank says that it will not carry it out."
        return Preview(
            f"Close the lost order {lost}",
            (
                Change(lost.name, "lost", "closed"),
                *(
                    Change(str(each.payment), "held", f"{each.payment.outstanding} is ordered")
                    for each in held
                ),
            ),
            () if booked else (unanswered,),
        )

    def apply(self, approval: Approval) -> LostOrder:
        lost_orders.close(self.lost, approval.now)
        return self.lost


@register
class BeginJournalAgain(Action):
    name = "begin-journal-again"
    title = "Send orders although their journal is missing"
    right = Right.OPERATE
    form = forms.Form

    def preview(self, now: datetime) -> Preview:
        lock_cash()
        if not ORDERS.is_missing():
            raise Refused("The journal of orders is not missing.")
        return Preview(
            "Give up the missing journal of orders, and begin a new one",
            (Change("Orders", "held", "sent"),),
            (
                "If the books were restored, the house can no longer tell which orders have already left. "
                "Stop the bank gateway, and check the spool folder against its log before it collects.",
            ),
        )

    def apply(self, approval: Approval) -> Bookmark:
        return ORDERS.begin_again()
