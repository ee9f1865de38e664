"""Member → standard agreement → margin pool → transaction account."""

from django.db import models
from django.db.models import Q

from members.models.firms import Member


class StandardAgreement(models.Model):
    """The legal netting set: the member's own business, or that of one or more of its clients."""

    class Kind(models.TextChoices):
        OWN = "own"
        OMNIBUS = "omnibus"
        INDIVIDUAL = "individual", "Individually segregated"
        FCM_CLIENT = "fcm-client", "FCM client"

    member = models.ForeignKey(Member, models.PROTECT, related_name="agreements")
    kind = models.CharField(max_length=12, choices=Kind)
    client_name = models.CharField(max_length=140, blank=True)
    client_lei = models.CharField("client LEI", max_length=20, blank=True)

    member_paths = ("member",)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["member"], condition=Q(kind="own"), name="one_own_agreement"),
            models.CheckConstraint(
                name="segregated_agreements_name_their_client",
                condition=Q(kind__in=["own", "omnibus"]) | ~Q(client_name=""),
            ),
        ]

    def __str__(self) -> str:
        return f"{self.member} {self.client_name or self.get_kind_display()}"


class MarginPool(models.Model):
    """What is margined and called as one. Whoever changes its risk or collateral locks this row."""

    agreement = models.ForeignKey(StandardAgreement, models.PROTECT, related_name="pools")
    code = models.CharField(max_length=40, unique=True)

    member_paths = ("agreement__member",)

    class Meta:
        ordering = ["code"]

    def __str__(self) -> str:
        return self.code

    @property
    def member(self) -> Member:
        return self.agreement.member


class TransactionAccount(models.Model):
    pool = models.ForeignKey(MarginPool, models.PROTECT, related_name="accounts")
    code = models.CharField(max_length=40, unique=True)

    member_paths = ("pool__agreement__member",)

    class Meta:
        ordering = ["code"]

    def __str__(self) -> str:
        return self.code
