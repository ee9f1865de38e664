"""Orders that left after the backup from which the books were restored. Callers hold the cash lock.

The timetable usually makes such an order again, under the same name. It is then taken as sent.
"""

from datetime import datetime

from django.db.models import QuerySet
from django.urls import reverse

from backoffice.audit import trail
from backoffice.notices.alerts import clear_alert, raise_alert
from clearing.payments import matching
from clearing.payments.journal import Entry
from clearing.payments.messages.reading import read_bank_file
from clearing.payments.models import BankFile, LostOrder, OrderFile
from clearing.payments.references import references_in
from rulebook.frankfurt import spoken
from rulebook.money import to_cents

_TERMS = ("reference", "purpose", "method", "currency", "other_bic", "other_account")


def terms_of(order: OrderFile) -> dict[str, str]:
    """What makes two orders of one name the same order."""
    return {"amount": str(to_cents(order.amount)), **{name: getattr(order.payment, name) for name in _TERMS}}


def still_open() -> QuerySet[LostOrder]:
    return LostOrder.objects.filter(closed_at=None)


def record(entry: Entry, now: datetime) -> None:
    lost = LostOrder.objects.create(name=entry.name, sent_at=entry.at, **entry.facts)
    lost.refresh_from_db()
    trail.record("lost-order.found", lost, actor=None, now=now)
    alert(lost, now)


def adopt(order: OrderFile, now: datetime) -> bool:
    """Take this order as sent if it is a lost one that has been made again."""
    lost = still_open().filter(name=order.name, **terms_of(order)).first()
    if lost is None:
        return False
    order.spooled_at = lost.sent_at
    order.save(update_fields=["spooled_at"])
    close(lost, now)
    trail.record("lost-order.made-again", lost, actor=None, now=now)
    # Its bank may have refused it while the books did not know it.
    answers = BankFile.objects.filter(received_at__gte=lost.sent_at, status=BankFile.Status.APPLIED)
    for file in answers.filter(entries=None).order_by("pk"):
        for rejection in read_bank_file(bytes(file.content)).rejections:
            if lost.reference in references_in(rejection.references):
                clear_alert(f"rejection:{file.pk}", now=now)
                matching.refuse(rejection, file, now=now)
    return True


def holding(order: OrderFile) -> list[LostOrder]:
    """Those that this order might pay a second time: on a later day, say, a pay-out has another reference."""
    terms = terms_of(order)
    alike = still_open().filter(**{name: terms[name] for name in ("method", "currency", "other_bic")})
    return list(alike | still_open().filter(reference=terms["reference"]))


def alert(lost: LostOrder, now: datetime) -> None:
    raise_alert(
        lost.alert_key,
        f"The books do not know an order that has left: {lost}",
        detail=(
            f"It left at {spoken(lost.sent_at)}. This clears if the house makes the same order again. "
            "Until then, or until you close it, orders like it are held."
        ),
        link=reverse("approvals:ask", args=["close-lost-order"], query={"order": lost.name}),
        now=now,
    )


def close(lost: LostOrder, now: datetime) -> None:
    lost.closed_at = now
    lost.save(update_fields=["closed_at"])
    clear_alert(lost.alert_key, now=now)
