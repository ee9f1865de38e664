"""What a member has to pay, or have ready to be debited."""

from datetime import date

from django.db.models import Q, QuerySet

from clearing.payments.models import Payment
from members.models import Member


def dues(member: Member, today: date) -> QuerySet[Payment]:
    """By deadline. A debit that has failed stays for its day, and for as long as it is owed.

    A missed pay-in is not listed beside the late payment that replaces it, lest both be paid.
    """
    still_owed = (
        Q(value_date__gte=today)
        | Q(charge__isnull=False)
        | Q(daily_cash__isnull=False)
        | Q(margin_call__isnull=False, margin_call__made_good_at=None)
    )
    failed = still_owed & Q(
        status__in=[Payment.Status.MISSED, Payment.Status.REFUSED], method=Payment.Method.DIRECT_DEBIT
    )
    incoming = member.payments.select_related("house_account").exclude(method=Payment.Method.TRANSFER)
    return incoming.filter(Q(status=Payment.Status.OPEN) | failed).order_by("deadline", "pk")
