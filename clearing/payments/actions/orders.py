"""Orders that a bank has refused, and payments that will never come."""

from datetime import datetime

from django import forms

from backoffice.access.roles import Right
from backoffice.approvals.registry import Action, Approval, Change, Preview, register
from backoffice.notices.alerts import clear_alert
from clearing.payments import issuing, outbox
from clearing.payments.locks import lock_cash
from clearing.payments.models import Payment
from members.terminations import is_terminated
from rulebook.errors import Refused

Status = Payment.Status


class ReferenceForm(forms.Form):
    reference = forms.CharField(label="Reference of the payment", max_length=16)


class PaymentAction(Action):
    right = Right.OPERATE
    form = ReferenceForm

    def locked_payment(self) -> Payment:
        lock_cash()
        # Of the two ends of a transfer between the house's accounts, the first is the order.
        payment = Payment.objects.filter(reference=self.arguments["reference"].upper()).order_by("pk").first()
        if payment is None:
            raise Refused("No payment has this reference.")
        return payment

    def describe(self, verb: str, payment: Payment, after: str) -> Preview:
        return Preview(
            f"{verb}: {payment.cause.title} of {payment.outstanding}, {payment.member or 'house'}",
            (Change(payment.reference, payment.status, after),),
            (payment.note,) if payment.note else (),
            member_id=payment.member_id,
        )


@register
class SendAgain(PaymentAction):
    name = "send-order-again"
    title = "Send a refused order again"

    def preview(self, now: datetime) -> Preview:
        self.payment = payment = self.locked_payment()
        if not payment.can_be_sent_again:
            raise Refused("Only an order that its bank has refused can be sent again.")
        if payment.method == Payment.Method.TRANSFER and payment.member and is_terminated(payment.member.pk):
            raise Refused(f"{payment.member} is terminated, so this goes into its difference claim.")
        later = Payment.objects.filter(contra_account=payment.contra_account_id, pk__gt=payment.pk)
        if payment.purpose == "margin-call" and later.exclude(method=Payment.Method.TRANSFER).exists():
            raise Refused("The pool has been called or has deposited since, so this could take it twice.")
        return self.describe("Send again", payment, Status.OPEN)

    def apply(self, approval: Approval) -> Payment:
        self.payment.status = Status.OPEN
        self.payment.save(update_fields=["status"])
        outbox.add(self.payment, now=approval.now)
        clear_alert(f"payment:{self.payment.pk}", now=approval.now)
        return self.payment


@register
class CancelPayment(PaymentAction):
    name = "cancel-payment"
    title = "Stop waiting for a deposit or a debit"

    def preview(self, now: datetime) -> Preview:
        self.payment = payment = self.locked_payment()
        if not payment.can_be_given_up:
            raise Refused(
                "Only an unpaid deposit, call, contribution or addition to own funds can be cancelled."
            )
        return self.describe("Cancel", payment, Status.CANCELLED)

    def apply(self, approval: Approval) -> Payment:
        issuing.close(self.payment, Status.CANCELLED, approval.reason)
        clear_alert(f"payment:{self.payment.pk}", now=approval.now)
        return self.payment
