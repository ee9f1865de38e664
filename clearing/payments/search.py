from django.urls import reverse

from backoffice.db.searching import Start
from backoffice.pages.finding import Hit, Searchable, register
from backoffice.pages.navigation import Audience
from clearing.payments.models import BankEntry, Break, Match, Payment


def _payment(payment: Payment) -> Hit:
    facts = (payment.cause.title, payment.member or "House", payment.money, payment.status)
    return Hit(payment.reference, payment.get_absolute_url(), " · ".join(map(str, facts)))


def _entry(entry: BankEntry) -> Hit:
    """An entry has no page of its own. It leads to its break, or else to the payment that it confirms."""
    outcomes: list[Break | Payment] = [*entry.breaks.all(), *(match.payment for match in entry.matches.all())]
    url = outcomes[0].get_absolute_url() if outcomes else reverse("payments:file", args=[entry.file_id])
    title = entry.bank_reference or next(iter(entry.references), entry.batch_reference)
    return Hit(title, url, " · ".join(map(str, (entry.money, entry.day, *entry.references[:1]))))


def _match(match: Match) -> Hit:
    return Hit(match.entry.bank_reference, match.payment.get_absolute_url(), str(match))


register(
    Searchable(
        "Payments",
        Payment.objects.select_related("member"),
        [Start("reference"), Start("uetr")],
        _payment,
        order=30,
    ),
    Searchable(
        "Bank references",
        BankEntry.objects.prefetch_related("breaks", "matches__payment"),
        [Start("bank_reference"), Start("batch_reference"), Start("references__0")],
        _entry,
        order=40,
        audience=Audience.STAFF,
    ),
    # A member sees of the banks' entries only those that confirm its own payments.
    Searchable(
        "Bank references",
        Match.objects.select_related("entry", "payment"),
        [Start("entry__bank_reference")],
        _match,
        order=40,
        audience=Audience.MEMBERS,
    ),
)
