from django.db import models

from backoffice.db.effective import one_at_a_time
from backoffice.db.guards import append_only, only_these_change
from clearing.trades.models import Transaction
from members.models import Member, TransactionAccount
from members.models.accounts import pool_paths
from members.models.term import Term
from rulebook.events.netting import Level, Method

LEVELS = [(level.value, level.label) for level in Level]
METHODS = [(method.value, method.label) for method in Method]


class NettingAgreement(Term):
    """One agreement covers a member's rate swaps and its cross-currency swaps (2.6 (1), 4.8)."""

    member = models.ForeignKey(Member, models.PROTECT, related_name="+")

    member_paths = ("member",)

    class Meta:
        ordering = ["member", "valid_from", "id"]
        constraints = [one_at_a_time("one_netting_agreement_at_a_time", ids=("member",))]
        triggers = only_these_change("valid_to")

    def __str__(self) -> str:
        return f"Netting agreement of {self.member}"


class NettingChoice(Term):
    """An account's netting level, and what happens each night without a designation (2.6.2 (3), 4.8.1)."""

    account = models.ForeignKey(TransactionAccount, models.PROTECT, related_name="+")
    level = models.PositiveSmallIntegerField(choices=LEVELS)
    nightly = models.CharField(max_length=12, choices=METHODS, blank=True)

    member_paths = pool_paths("account__pool")

    class Meta:
        ordering = ["account", "valid_from", "id"]
        constraints = [one_at_a_time("one_netting_choice_at_a_time", ids=("account",))]
        triggers = only_these_change("valid_to")

    def __str__(self) -> str:
        return f"Netting in {self.account}"


class Designation(models.Model):
    """A transaction that waits to be netted at the end of a day. It locks nothing (2.6.1 (3))."""

    transaction = models.OneToOneField(Transaction, models.PROTECT, related_name="+")
    day = models.DateField()
    method = models.CharField(max_length=12, choices=METHODS)

    member_paths = pool_paths("transaction__pool")

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"{self.transaction_id} on {self.day}"


class SuspensionAccount(models.Model):
    """Marks the FCM client account in which one executing party's bunched orders wait (2.7.3 (2) (c))."""

    account = models.OneToOneField(TransactionAccount, models.PROTECT, related_name="suspension")
    since = models.DateField()

    member_paths = pool_paths("account__pool")

    class Meta:
        ordering = ["id"]
        triggers = append_only()

    def __str__(self) -> str:
        return f"Suspension account {self.account}"
