from functools import cached_property

import pgtrigger
from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.db.models import Q

from backoffice.db.fields import amount_field, currency_field
from backoffice.db.guards import only_these_change
from clearing.trades.models.segments import GROUPS, InSegment
from clearing.trades.models.trades import PRODUCTS, Trade
from clearing.trades.records import terms_from_json
from members.models import MarginPool, TransactionAccount
from members.models.accounts import pool_paths
from rulebook.contracts import ClearedTerms
from rulebook.margin import Group
from rulebook.money import Money
from rulebook.swaps.rungs import Rungs
from rulebook.trades import OtherTerms

# What changes in a contract as its swap runs.
PROGRESS = ("closed", "stored_rungs", "days", "resolved_as_of", "fixes_on", "pays_on")


class Contract(InSegment):
    """Terms between a buyer and a seller, shared by the transactions that began together on them.

    The other columns say where a swap stands, so that a close resolves only those with something to do.
    Guarantee: each payment is either among the `closed` ones or in the rungs.
    """

    product = models.CharField(max_length=12, choices=PRODUCTS)
    stored_terms = models.JSONField()
    bilateral_until = models.DateField(null=True, help_text="What was due by then was never the house's.")

    closed = ArrayField(
        models.IntegerField(), default=list, help_text="The numbers of payments instructed, or not owed."
    )
    stored_rungs = models.BinaryField(default=b"", help_text="As the buyer sees them.")
    days = ArrayField(models.DateField(), default=list, help_text="Those of the rungs.")
    benchmarks = ArrayField(models.CharField(max_length=20), default=list)
    resolved_as_of = models.DateField(null=True, help_text="The close whose fixings the rungs hold.")
    fixes_on = models.DateField(null=True)
    pays_on = models.DateField(null=True)

    class Meta:
        indexes = [
            models.Index(fields=[name], condition=Q(**{f"{name}__isnull": False}), name=f"swaps_by_{name}")
            for name in ("resolved_as_of", "fixes_on", "pays_on")
        ]
        triggers = only_these_change(*PROGRESS)

    def __str__(self) -> str:
        return f"Contract {self.pk}"

    @cached_property
    def terms(self) -> ClearedTerms:
        terms = terms_from_json(self.stored_terms)
        assert not isinstance(terms, OtherTerms)
        return terms

    @property
    def rungs(self) -> Rungs:
        return Rungs.read(self.stored_rungs)


class Transaction(InSegment):
    """One side of a contract, between the house and one account.

    Novation makes two from a trade. One that a transfer, a netting or a hedge has started has no trade.
    `maturity` is the day of its last payment, which for one that has ended is the last that it keeps.
    """

    class Side(models.TextChoices):
        BUY = "buy"
        SELL = "sell"

        @property
        def other(self) -> "Transaction.Side":
            return Transaction.Side.SELL if self == Transaction.Side.BUY else Transaction.Side.BUY

    trade = models.ForeignKey(Trade, models.PROTECT, null=True, related_name="transactions")
    contract = models.ForeignKey(Contract, models.PROTECT, related_name="transactions")
    side = models.CharField(max_length=4, choices=Side)
    account = models.ForeignKey(TransactionAccount, models.PROTECT, related_name="+", db_index=False)
    pool = models.ForeignKey(MarginPool, models.PROTECT, related_name="+", db_index=False)
    group = models.CharField("liquidation group", max_length=15, choices=GROUPS)
    settled_to_market = models.BooleanField(default=False)
    novated_on = models.DateField(db_index=True)
    maturity = models.DateField()
    ended_on = models.DateField(null=True)

    member_paths = pool_paths()

    class Meta:
        ordering = ["id"]
        indexes = [
            models.Index(fields=["pool", "maturity"]),
            models.Index(fields=["currency", "maturity"], condition=Q(pair=""), name="rate_swaps"),
        ]
        constraints = [
            models.CheckConstraint(
                name="currency_products_have_a_pair",
                condition=Q(group=Group.INTEREST_RATE.value, pair="")
                | Q(group=Group.CURRENCY.value, currency="USD", settled_to_market=False) & ~Q(pair=""),
            )
        ]
        triggers = only_these_change("maturity", "ended_on")

    def __str__(self) -> str:
        return f"{self.trade} {self.side}" if self.trade_id else f"Transaction {self.pk}"

    @property
    def sign(self) -> int:
        """What turns the buyer's amounts into its own."""
        return 1 if self.side == self.Side.BUY else -1


class CashFlow(models.Model):
    """One final payment under a transaction, positive where the member receives.

    FX has all of them from the start, and a swap gets each as it is instructed. A closing day can move one.
    """

    class Kind(models.TextChoices):
        EXCHANGE = "exchange"
        FEE = "fee"
        COUPON = "coupon"
        MTM_AMOUNT = "mtm-amount", "MTM amount"
        DELAY_INTEREST = "delay-interest", "Interest on a delay"
        CORRECTION = "correction"
        PRICE = "price", "Price of an event"

    transaction = models.ForeignKey(Transaction, models.PROTECT, related_name="flows")
    day = models.DateField(db_index=True)
    currency = currency_field()
    amount = amount_field()
    kind = models.CharField(max_length=15, choices=Kind)
    number = models.IntegerField(null=True, help_text="Of the swap's payment that it makes or corrects.")
    is_waiting = models.BooleanField(db_default=False, help_text="A rate swap's, and in no daily cash yet.")

    member_paths = pool_paths("transaction__pool")

    class Meta:
        ordering = ["id"]
        indexes = [models.Index(fields=["day"], condition=Q(is_waiting=True), name="waiting_flows")]
        triggers = [
            pgtrigger.ReadOnly(name="fixed_columns", exclude=["day", "is_waiting"]),
            pgtrigger.Trigger(
                name="lost_only_by_ending",
                when=pgtrigger.Before,
                operation=pgtrigger.Delete,
                func="""
                    IF NOT EXISTS (
                        SELECT FROM trades_transaction
                        WHERE id = OLD.transaction_id AND ended_on IS NOT NULL AND maturity < OLD.day
                    ) THEN
                        RAISE integrity_constraint_violation USING MESSAGE = 'This cash flow is still owed';
                    END IF;
                    RETURN OLD;
                """,
            ),
        ]

    def __str__(self) -> str:
        return f"{self.money} on {self.day}"

    @property
    def money(self) -> Money:
        return Money(self.amount, self.currency)
