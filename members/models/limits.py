from django.db import models
from django.db.models import Q

from backoffice.db.effective import one_at_a_time
from backoffice.db.fields import amount_field, currency_field
from backoffice.db.guards import only_these_change
from members.models.firms import Member
from members.models.nostro import NostroBank
from members.models.term import Term
from rulebook.currencies import CLS_CURRENCIES, LIMITED_CURRENCIES
from rulebook.money import Money


class MaximumAmount(Term):
    """The most that a member may owe in a currency on one day without prefunding (3.2.1 (1) (d))."""

    member = models.ForeignKey(Member, models.PROTECT, related_name="maximum_amounts")
    currency = currency_field(among=LIMITED_CURRENCIES)
    amount = amount_field()
    cut_notified_on = models.DateField(null=True, blank=True, help_text="Empty unless it lowered the amount.")
    exceptional_circumstances = models.TextField(blank=True, help_text="Why a cut had less than full notice.")

    member_paths = ("member",)

    class Meta:
        ordering = ["member", "-currency", "valid_from"]
        constraints = [
            one_at_a_time("one_maximum_amount_at_a_time", ids=("member",), texts=("currency",)),
            models.CheckConstraint(
                name="valid_maximum_amount", condition=Q(amount__gte=0, currency__in=list(LIMITED_CURRENCIES))
            ),
        ]
        triggers = only_these_change("valid_to")

    def __str__(self) -> str:
        return f"{self.member}: maximum {self.money}"

    @property
    def money(self) -> Money:
        return Money(self.amount, self.currency)


class SwapLine(Term):
    """The most that the house may draw from a member in a currency when another fails to pay (3.3.3.1)."""

    member = models.ForeignKey(Member, models.PROTECT, related_name="swap_lines")
    currency = currency_field(among=CLS_CURRENCIES)
    amount = amount_field()

    member_paths = ("member",)

    class Meta:
        ordering = ["member", "-currency", "valid_from"]
        constraints = [
            one_at_a_time("one_swap_line_at_a_time", ids=("member",), texts=("currency",)),
            models.CheckConstraint(
                name="valid_swap_line", condition=Q(amount__gte=0, currency__in=CLS_CURRENCIES)
            ),
        ]
        triggers = only_these_change("valid_to")

    def __str__(self) -> str:
        return f"{self.member}: swap line of {self.money}"

    @property
    def money(self) -> Money:
        return Money(self.amount, self.currency)


class BankLimit(Term):
    """The most that the maximum amounts of one bank's members should add up to (3.2.1 (1) (d))."""

    bank = models.ForeignKey(NostroBank, models.PROTECT, related_name="limits")
    currency = currency_field(among=LIMITED_CURRENCIES)
    amount = amount_field()

    class Meta:
        ordering = ["bank", "-currency", "valid_from"]
        constraints = [
            one_at_a_time("one_bank_limit_at_a_time", ids=("bank",), texts=("currency",)),
            models.CheckConstraint(name="valid_bank_limit", condition=Q(amount__gte=0)),
        ]
        triggers = only_these_change("valid_to")

    def __str__(self) -> str:
        return f"{self.bank}: limit of {self.money}"

    @property
    def money(self) -> Money:
        return Money(self.amount, self.currency)
