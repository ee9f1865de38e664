import pgtrigger
from django.contrib.contenttypes.fields import GenericForeignKey
from django.contrib.contenttypes.models import ContentType
from django.db import models
from django.db.models import Q
from django.urls import reverse

from backoffice.db.fields import amount_field, currency_field
from backoffice.db.guards import append_only
from members.models import MarginPool, Member
from rulebook.money import Money


class Kind(models.TextChoices):
    # One for each member.
    SETTLEMENT = "settlement", "Due through CLS"
    NEAR_LEGS = "near-legs", "Swap-line near legs"
    PREFUNDING = "prefunding", "Prefunding held"
    CHARGES = "charges", "Due outside CLS"
    SWAP_CASH = "swap-cash", "Due under rate swaps"
    COLLATERAL = "collateral", "Cash collateral"
    TRAPPED = "trapped", "Member's cash trapped at CLS"
    DEFAULT_FUND = "default-fund", "Default fund contribution"
    # The house's own.
    CLEARING = "clearing", "House as counterparty"
    POSITION = "position", "House currency position"
    OWN_FUNDS = "own-funds", "Own funds"
    INCOME = "income", "Income and costs"
    CLS = "cls", "Cash at CLS"
    BANK = "bank", "Cash at the house's bank"
    IN_TRANSIT = "in-transit", "Cash in transit"
    SUSPENSE = "suspense", "Unexplained cash"
    FROZEN = "frozen", "House's cash trapped at CLS"
    LOST = "lost", "Cash lost at a bank"
    CLOSE_OUT = "close-out", "Close-out of defaults"


MEMBER_KINDS = (
    Kind.SETTLEMENT,
    Kind.NEAR_LEGS,
    Kind.PREFUNDING,
    Kind.CHARGES,
    Kind.SWAP_CASH,
    Kind.COLLATERAL,
    Kind.TRAPPED,
    Kind.DEFAULT_FUND,
)


class Account(models.Model):
    """An account in one currency. A debit balance is positive: the house holds it, or is owed it."""

    kind = models.CharField(max_length=20, choices=Kind)
    currency = currency_field()
    member = models.ForeignKey(Member, models.PROTECT, null=True, related_name="+")
    pool = models.ForeignKey(MarginPool, models.PROTECT, null=True, related_name="+")

    member_paths = ("member",)

    class Meta:
        ordering = ["kind", "member", "currency"]
        constraints = [
            models.UniqueConstraint(
                fields=["kind", "currency", "member", "pool"], nulls_distinct=False, name="one_account_each"
            ),
            models.CheckConstraint(
                name="member_accounts_name_their_member",
                condition=Q(kind__in=MEMBER_KINDS, member__isnull=False)
                | ~Q(kind__in=MEMBER_KINDS) & Q(member=None),
            ),
            models.CheckConstraint(
                name="collateral_belongs_to_a_pool", condition=~Q(kind="collateral") | Q(pool__isnull=False)
            ),
        ]
        triggers = append_only()

    def __str__(self) -> str:
        owner = self.pool or self.member
        return f"{self.get_kind_display()}, {owner}" if owner else self.get_kind_display()


def _must_balance(entry_id: str) -> pgtrigger.Trigger:
    return pgtrigger.Trigger(
        name="balanced",
        when=pgtrigger.After,
        operation=pgtrigger.Insert,
        timing=pgtrigger.Deferred,
        func=f"""
            IF NOT (
                SELECT count(*) = 2 AND count(DISTINCT account.currency) = 1 AND sum(posting.amount) = 0
                FROM ledger_posting posting JOIN ledger_account account ON account.id = posting.account_id
                WHERE posting.entry_id = {entry_id}
            ) THEN
                RAISE integrity_constraint_violation
                USING MESSAGE = 'Ledger entry ' || {entry_id} || ' does not balance';
            END IF;
            RETURN NULL;
        """,
    )


class Entry(models.Model):
    """One obligation or payment.

    Guarantees: it has one debit and one equal credit in one currency, and neither it nor they ever change.
    """

    cause = models.CharField(max_length=40)
    title = models.CharField(max_length=100)
    clause = models.CharField(max_length=40)
    value_date = models.DateField(db_index=True)
    recorded_at = models.DateTimeField()
    member = models.ForeignKey(Member, models.PROTECT, null=True, related_name="+")
    pair = models.CharField(max_length=6, blank=True, help_text="The pair whose business days it follows.")
    source_type = models.ForeignKey(ContentType, models.PROTECT, related_name="+", db_index=False)
    source_id = models.BigIntegerField()
    source = GenericForeignKey("source_type", "source_id")
    reverses = models.OneToOneField("self", models.PROTECT, null=True, related_name="reversal")

    member_paths = ("member",)

    class Meta:
        ordering = ["-id"]
        verbose_name_plural = "entries"
        indexes = [models.Index(fields=["source_type", "source_id"])]
        triggers = [*append_only(), _must_balance("NEW.id")]

    def __str__(self) -> str:
        return f"Entry {self.pk}: {self.title}"

    def get_absolute_url(self) -> str:
        return reverse("ledger:detail", args=[self.pk])


class Posting(models.Model):
    """One side of an entry. `due` is the day that the amount belongs to, such as that of its CLS cycle."""

    entry = models.ForeignKey(Entry, models.PROTECT, related_name="postings")
    account = models.ForeignKey(Account, models.PROTECT, related_name="postings", db_index=False)
    amount = amount_field()
    due = models.DateField(db_index=True)

    member_paths = ("account__member",)

    class Meta:
        ordering = ["id"]
        indexes = [models.Index(fields=["account", "due"])]
        constraints = [models.CheckConstraint(name="postings_move_something", condition=~Q(amount=0))]
        triggers = [*append_only(), _must_balance("NEW.entry_id")]

    def __str__(self) -> str:
        return f"{self.account}: {self.money}"

    @property
    def money(self) -> Money:
        return Money(self.amount, self.account.currency)


class StatementDay(models.Model):
    """Where one day's statements end, and so where the next day's begin."""

    day = models.DateField(unique=True)
    last_entry = models.BigIntegerField()

    class Meta:
        ordering = ["-day"]
        triggers = append_only()

    def __str__(self) -> str:
        return f"Statements of {self.day}"
