from django.db import models
from django.db.models import Q
from django.urls import reverse

from backoffice.db.fields import currency_field
from backoffice.db.guards import only_these_change
from members.identifiers import validate_account
from members.models.firms import Member
from members.models.nostro import NostroBank
from rulebook.currencies import CLS_CURRENCIES

_UNDER_WAY = ("demanded", "notified", "approved", "scheduled")


class Substitution(models.Model):
    """A member's move to another nostro bank in one currency (3.13).

    Guarantees: one is under way at a time, and it has its day exactly when it is scheduled or in effect.
    """

    class Status(models.TextChoices):
        DEMANDED = "demanded", "Awaiting new bank"
        NOTIFIED = "notified", "Awaiting approval"
        APPROVED = "approved", "Waiting on the bank"
        SCHEDULED = "scheduled"
        EFFECTIVE = "effective", "In effect"
        CANCELLED = "cancelled"

    UNDER_WAY = _UNDER_WAY

    member = models.ForeignKey(Member, models.PROTECT, related_name="substitutions")
    currency = currency_field(among=CLS_CURRENCIES)
    old_bank = models.ForeignKey(NostroBank, models.PROTECT, related_name="+")
    new_bank = models.ForeignKey(NostroBank, models.PROTECT, null=True, blank=True, related_name="+")
    account = models.CharField(max_length=34, blank=True, validators=[validate_account])
    status = models.CharField(max_length=10, choices=Status)
    demanded_on = models.DateField(null=True, blank=True)
    notice_on = models.DateField(null=True, blank=True)
    notice_ends_on = models.DateField(null=True, blank=True)
    approved_on = models.DateField(null=True, blank=True)
    effective_on = models.DateField(null=True, blank=True)

    member_paths = ("member",)

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(
                fields=["member", "currency"],
                condition=Q(status__in=_UNDER_WAY),
                name="one_substitution_under_way",
            ),
            models.CheckConstraint(
                name="scheduled_substitutions_have_a_day",
                condition=Q(status__in=["scheduled", "effective"], effective_on__isnull=False)
                | ~Q(status__in=["scheduled", "effective"]) & Q(effective_on=None),
            ),
        ]
        triggers = only_these_change(
            "new_bank",
            "account",
            "status",
            "demanded_on",
            "notice_on",
            "notice_ends_on",
            "approved_on",
            "effective_on",
        )

    def __str__(self) -> str:
        return f"{self.member}: {self.currency} from {self.old_bank} to {self.new_bank or 'another bank'}"

    def get_absolute_url(self) -> str:
        return reverse("members:substitution", args=[self.pk])
