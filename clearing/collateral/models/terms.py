from django.conf import settings
from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.db.models import Q
from django.urls import reverse

from backoffice.db.effective import one_at_a_time
from backoffice.db.fields import amount_field, currency_field
from backoffice.db.guards import append_only, only_these_change
from members.models.term import Term


class Security(models.Model):
    """A bond that the house knows. Whether it counts on a day is in its `Eligibility`."""

    isin = models.CharField("ISIN", max_length=12, unique=True)
    name = models.CharField(max_length=140)
    issuer_lei = models.CharField("issuer's LEI", max_length=20)
    currency = currency_field()
    maturity = models.DateField()
    denomination = amount_field(help_text="The smallest nominal amount that can be moved.")

    class Meta:
        ordering = ["isin"]
        verbose_name_plural = "securities"
        constraints = [
            models.CheckConstraint(name="denominations_are_whole", condition=Q(denomination__gte=1))
        ]
        triggers = only_these_change("name", "issuer_lei", "maturity")

    def __str__(self) -> str:
        return self.isin

    def get_absolute_url(self) -> str:
        return reverse("collateral:security", args=[self.isin])


class Eligibility(Term):
    """The terms of one asset. A currency's haircut also falls on the bonds in it."""

    asset = models.CharField(max_length=12, help_text="A currency's code, or an ISIN.")
    haircut = models.DecimalField(
        max_digits=4, decimal_places=2, null=True, help_text="In percent. Without one it is not eligible."
    )
    most = amount_field(null=True, help_text="The nominal amount that counts in one pool.")

    class Meta:
        ordering = ["asset", "valid_from", "id"]
        verbose_name_plural = "eligibilities"
        constraints = [
            one_at_a_time("one_eligibility_at_a_time", texts=("asset",)),
            models.CheckConstraint(name="haircuts_cut", condition=Q(haircut__gte=0)),
        ]
        triggers = only_these_change("valid_to")

    def __str__(self) -> str:
        return f"{self.asset} {self.period}"


class IssuerLimit(Term):
    issuer_lei = models.CharField("issuer's LEI", max_length=20)
    share = models.DecimalField(
        max_digits=5, decimal_places=2, help_text="In percent of a pool's collateral."
    )
    close_links = ArrayField(
        models.CharField(max_length=20), help_text="The LEIs of firms for which its bonds are own issues."
    )

    class Meta:
        ordering = ["issuer_lei", "valid_from", "id"]
        constraints = [
            one_at_a_time("one_issuer_limit_at_a_time", texts=("issuer_lei",)),
            models.CheckConstraint(name="issuer_shares_are_shares", condition=Q(share__range=(0, 100))),
        ]
        triggers = only_these_change("valid_to")

    def __str__(self) -> str:
        return f"{self.issuer_lei} {self.period}"


class Price(models.Model):
    """In percent of nominal, with accrued interest. Of two for one day, the later corrects the earlier."""

    security = models.ForeignKey(
        Security, models.PROTECT, to_field="isin", related_name="prices", db_index=False
    )
    day = models.DateField()
    percent = models.DecimalField(max_digits=9, decimal_places=6)
    source = models.CharField(max_length=255)
    recorded_at = models.DateTimeField()
    recorded_by = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["-day", "-id"]
        indexes = [models.Index(fields=["security", "-day", "-id"])]
        constraints = [
            models.CheckConstraint(name="security_prices_are_positive", condition=Q(percent__gt=0))
        ]
        triggers = append_only()

    def __str__(self) -> str:
        return f"{self.security_id} on {self.day}"
