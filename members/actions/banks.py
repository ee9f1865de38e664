"""Recognising a nostro bank, and limiting the house's exposure to it."""

from datetime import datetime

from django import forms

from backoffice.access.roles import Right
from backoffice.approvals.fields import AmountField, DayField
from backoffice.approvals.registry import Action, Approval, Change, Preview, register
from members import fields, substitution
from members.actions.base import refuse_the_past
from members.banks import tell_members
from members.flags import open_flags
from members.models import BankLimit, NostroBank, Substitution, Trial
from members.terms import lock_terms
from members.trials import last_test
from rulebook.currencies import LIMITED_CURRENCIES
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from rulebook.money import Money


class BankForm(forms.Form):
    bank = fields.bank_field()


class BankAction(Action):
    right = Right.MANAGE_MEMBERS
    form = BankForm

    @property
    def bank(self) -> NostroBank:
        bank: NostroBank = self.arguments["bank"]
        return bank

    def lock(self, now: datetime) -> list[Substitution]:
        """Lock the bank, and the members that are moving to it. Returns those moves."""
        moves = substitution.arrivals(self.bank, now)
        self.bank.refresh_from_db()
        return moves


@register
class RecogniseBank(BankAction):
    name = "recognise-bank"
    title = "Recognise a nostro bank"

    def preview(self, now: datetime) -> Preview:
        moves = self.lock(now)
        if self.bank.recognised_on:
            raise Refused(f"{self.bank} has been recognised since {self.bank.recognised_on}.")
        test = last_test(self.bank)
        if test is None or test.result != Trial.Result.PASSED:
            raise Refused(f"{self.bank} must pass a test before it is recognised (3.1.3 (5)).")
        if event := open_flags().filter(bank=self.bank).first():
            raise Refused(f"Resolve this first. {event}.")
        return Preview(
            f"Recognise {self.bank} ({self.bank.bic})",
            (Change("Recognised", "No", "Yes"),),
            tuple(f"This lets a substitution go ahead. {move}." for move in moves),
        )

    def apply(self, approval: Approval) -> NostroBank:
        self.bank.recognised_on = day_of(approval.now)
        self.bank.save()
        substitution.follow_bank(self.bank, approval.now)
        return self.bank


@register
class WithdrawRecognition(BankAction):
    """Its members are flagged but keep their accounts, since none may be without a bank."""

    name = "withdraw-recognition"
    title = "Withdraw a bank's recognition"

    def preview(self, now: datetime) -> Preview:
        moves = self.lock(now)
        if not self.bank.recognised_on:
            raise Refused(f"{self.bank} is not recognised.")
        in_use = self.bank.nominations.on(day_of(now)).select_related("member", "bank")
        return Preview(
            f"Withdraw the recognition of {self.bank}",
            (Change("Recognised", f"Since {self.bank.recognised_on}", "No"),),
            (
                *(f"This flags an account. {each}." for each in in_use),
                *(f"This puts a substitution on hold. {move}." for move in moves),
            ),
        )

    def apply(self, approval: Approval) -> NostroBank:
        self.bank.recognised_on = None
        self.bank.save()
        substitution.follow_bank(self.bank, approval.now)
        body = "Accounts there must move to a recognised bank (3.1.3 (5))."
        tell_members(self.bank, f"{self.bank} is no longer recognised", body, approval.now)
        return self.bank


class BankLimitForm(BankForm):
    currency = fields.currency_choice(LIMITED_CURRENCIES)
    amount = AmountField(help_text="The most that its members' maximum amounts should add up to.")
    valid_from = DayField(label="Applies from")


@register
class ChangeBankLimit(BankAction):
    name = "change-bank-limit"
    title = "Limit the exposure to a bank"
    right = Right.MANAGE_RISK
    form = BankLimitForm

    def preview(self, now: datetime) -> Preview:
        lock_terms()
        start, limit = (
            self.arguments["valid_from"],
            Money(self.arguments["amount"], self.arguments["currency"]),
        )
        refuse_the_past(start, day_of(now))
        replaced = self.bank.limits.from_day(start).filter(currency=limit.currency)
        before = "; ".join(f"{each.money} from {each.valid_from}" for each in replaced) or "None"
        return Preview(
            f"{self.bank}: limit of {limit} from {start}",
            (Change(f"{limit.currency} limit", before, str(limit)),),
        )

    def apply(self, approval: Approval) -> NostroBank:
        key = {"bank": self.bank, "currency": self.arguments["currency"]}
        BankLimit.objects.supersede(self.arguments["valid_from"], key, amount=self.arguments["amount"])
        return self.bank
