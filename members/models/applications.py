from django.conf import settings
from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.db.models import Q
from django.urls import reverse

from backoffice.db.guards import final_unless, only_these_change
from members.models.firms import Member
from members.models.licences import Licence, describe_scope
from rulebook import licensing


class Application(models.Model):
    """A firm's wish for a licence, or for a wider one (1.1.1). What it asks for never changes."""

    class Status(models.TextChoices):
        OPEN = "open"
        GRANTED = "granted"
        CLOSED = "closed"

    member = models.ForeignKey(Member, models.PROTECT, related_name="applications")
    products = models.CharField(max_length=15, choices=Licence.Products)
    kind = models.CharField(max_length=10, choices=Licence.Kind)
    currencies = ArrayField(models.CharField(max_length=3))
    cross_currency_swaps = models.BooleanField(default=False)
    applied_on = models.DateField()
    status = models.CharField(max_length=10, choices=Status, default=Status.OPEN)

    member_paths = ("member",)

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(
                fields=["member", "products"], condition=Q(status="open"), name="one_open_application"
            )
        ]
        triggers = [*only_these_change("status"), final_unless(status="open")]

    def __str__(self) -> str:
        return f"{self.member}: application for {self.get_products_display().lower()}"

    def get_absolute_url(self) -> str:
        return reverse("members:application", args=[self.pk])

    @property
    def scope(self) -> str:
        return describe_scope(self.currencies, self.cross_currency_swaps)

    @property
    def prerequisites(self) -> tuple[licensing.Prerequisite, ...]:
        return licensing.prerequisites(
            currency_products=self.products == Licence.Products.CURRENCY,
            cross_currency_swaps=self.cross_currency_swaps,
        )


class EvidenceManager(models.Manager["Evidence"]):
    def get_queryset(self) -> models.QuerySet["Evidence"]:
        return super().get_queryset().defer("content")


class Evidence(models.Model):
    """A document handed in for a prerequisite, which is met once the house has accepted one.

    Guarantee: the file is never changed or deleted.
    """

    class Status(models.TextChoices):
        RECEIVED = "received"
        ACCEPTED = "accepted"
        REFUSED = "refused"

    application = models.ForeignKey(Application, models.PROTECT, related_name="evidence")
    prerequisite = models.CharField(max_length=30)
    name = models.CharField(max_length=100)
    content = models.BinaryField()
    size = models.PositiveIntegerField()
    uploaded_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    uploaded_at = models.DateTimeField()
    status = models.CharField(max_length=10, choices=Status, default=Status.RECEIVED)
    note = models.TextField(blank=True)

    objects = EvidenceManager()

    member_paths = ("application__member",)

    class Meta:
        ordering = ["id"]
        verbose_name_plural = "evidence"
        triggers = only_these_change("status", "note")

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return self.application.get_absolute_url()
