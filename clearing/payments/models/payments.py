from django.db import models
from django.db.models import F, Q
from django.urls import reverse

from backoffice.db.fields import amount_field, currency_field
from backoffice.db.guards import only_these_change
from backoffice.db.searching import Start
from backoffice.feed.topics import announce_status
from clearing.ledger.causes import CAUSES, Cause
from clearing.ledger.models import Account
from clearing.ledger.places import Place
from clearing.payments.models.accounts import HouseAccount
from members.models import Member
from rulebook.money import Money


class Payment(models.Model):
    """Cash that is to move on one of the house's accounts.

    Guarantees: it reaches the ledger only as a bank confirms it, never for more than its amount, and it
    keeps the bank details with which it was issued.
    """

    class Method(models.TextChoices):
        EXPECTED = "expected", "Sent by the payer"
        DIRECT_DEBIT = "direct-debit", "Direct debit"
        TRANSFER = "transfer", "Transfer by the house"

    class Status(models.TextChoices):
        OPEN = "open"
        PAID = "paid"
        REFUSED = "refused"
        MISSED = "missed"
        REPLACED = "replaced"
        CANCELLED = "cancelled"

    reference = models.CharField(max_length=16, db_index=True)
    uetr = models.UUIDField("UETR")
    purpose = models.CharField(max_length=40)
    method = models.CharField(max_length=12, choices=Method)
    member = models.ForeignKey(Member, models.PROTECT, null=True, related_name="payments")
    currency = currency_field()
    amount = amount_field()
    paid = amount_field(default=0)
    value_date = models.DateField(db_index=True)
    deadline = models.DateTimeField(null=True)
    house_account = models.ForeignKey(HouseAccount, models.PROTECT, related_name="+")
    other_bic = models.CharField("BIC of the other party", max_length=11)
    other_account = models.CharField(max_length=34, blank=True)
    other_bank_bic = models.CharField("BIC of the other party's bank", max_length=11, blank=True)
    contra_account = models.ForeignKey(Account, models.PROTECT, related_name="+")
    contra_due = models.DateField(null=True)
    issued_at = models.DateTimeField()
    status = models.CharField(max_length=10, choices=Status, default=Status.OPEN)
    note = models.TextField(blank=True, help_text="Why it is no longer open.")

    member_paths = ("member", "contra_account__pool__agreement__agency__agent")

    class Meta:
        ordering = ["-id"]
        indexes = [
            models.Index(fields=["value_date"], condition=Q(status="open"), name="open_payments"),
            Start("reference").index("payments_by_reference"),
            Start("uetr").index("payments_by_uetr"),
        ]
        constraints = [
            # Cash that the house moves between its own accounts has one reference on both.
            models.UniqueConstraint(fields=["reference", "house_account"], name="one_payment_per_reference"),
            models.CheckConstraint(
                name="paid_within_amount", condition=Q(amount__gt=0, paid__gte=0, paid__lte=F("amount"))
            ),
            models.CheckConstraint(
                name="paid_means_in_full",
                condition=Q(status="paid", paid=F("amount")) | ~Q(status="paid") & Q(paid__lt=F("amount")),
            ),
        ]
        triggers = [
            *only_these_change("paid", "status", "note"),
            *announce_status("payment", "api:payments:detail"),
        ]

    def __str__(self) -> str:
        return self.reference

    def get_absolute_url(self) -> str:
        return reverse("payments:detail", args=[self.pk])

    @property
    def cause(self) -> Cause:
        return CAUSES[self.purpose]

    @property
    def money(self) -> Money:
        return Money(self.amount, self.currency)

    @property
    def received(self) -> Money:
        return Money(self.paid, self.currency)

    @property
    def can_be_sent_again(self) -> bool:
        return self.method != self.Method.EXPECTED and self.status == self.Status.REFUSED

    @property
    def can_be_given_up(self) -> bool:
        """These stand for nothing that is owed under the rules, or are asked for again by the timetable."""
        unpaid = self.status not in (self.Status.PAID, self.Status.CANCELLED)
        return unpaid and self.purpose in ("deposit", "own-funds", "margin-call", "fund-contribution")

    @property
    def outstanding(self) -> Money:
        return self.money - self.received

    @property
    def sign(self) -> int:
        """As the house's bank statement shows it."""
        return -1 if self.method == self.Method.TRANSFER else 1

    @property
    def contra(self) -> Place:
        return Place.of(self.contra_account, self.contra_due)


class OrderFiles(models.QuerySet["OrderFile"]):
    def waiting(self) -> "OrderFiles":
        return self.filter(spooled_at=None, withdrawn_at=None).select_related("payment")


class OrderFile(models.Model):
    """The outbox. An order is stored with its payment, and reaches the spool folder after the commit."""

    payment = models.ForeignKey(Payment, models.PROTECT, related_name="order_files")
    name = models.CharField(max_length=60, unique=True)
    amount = amount_field()
    content = models.BinaryField()
    spooled_at = models.DateTimeField(null=True)
    withdrawn_at = models.DateTimeField(null=True, help_text="Its payment had changed before it could leave.")

    objects = OrderFiles.as_manager()

    member_paths = tuple(f"payment__{path}" for path in Payment.member_paths)

    class Meta:
        ordering = ["id"]
        indexes = [models.Index(fields=["id"], condition=Q(spooled_at=None), name="unspooled_orders")]
        triggers = only_these_change("spooled_at", "withdrawn_at")

    def __str__(self) -> str:
        return self.name
