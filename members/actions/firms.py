"""Changing what identifies a member, and the accounts that it nominates."""

from copy import copy
from datetime import date

from django import forms
from django.core.exceptions import ValidationError

from backoffice.approvals.fields import DayField
from backoffice.approvals.registry import Approval, Change, Preview, register
from members import fields
from members.actions.base import TermsAction
from members.flags import causes_at
from members.identifiers import validate_bic, validate_lei
from members.models import NostroNomination, Substitution
from members.terms import currency_licences
from rulebook.currencies import CLEARING_CURRENCIES, CLS_CURRENCIES
from rulebook.errors import Refused
from rulebook.licensing import RATE_CURRENCIES

PARTICULARS = {"name": "Name", "lei": "LEI", "bic": "BIC", "clearing_currency": "Clearing currency"}


class ParticularsForm(forms.Form):
    member = fields.member_field()
    name = forms.CharField(max_length=140)
    lei = forms.CharField(label="LEI", validators=[validate_lei])
    bic = forms.CharField(label="BIC", validators=[validate_bic])
    clearing_currency = fields.currency_choice(CLEARING_CURRENCIES)


@register
class ChangeMember(TermsAction):
    name = "change-member"
    title = "Change a member's particulars"
    form = ParticularsForm

    def check(self, today: date) -> Preview:
        changes = [
            Change(label, getattr(self.member, name), self.arguments[name])
            for name, label in PARTICULARS.items()
            if getattr(self.member, name) != self.arguments[name]
        ]
        if not changes:
            raise Refused("Nothing differs from what is on record.")
        self.changed = copy(self.member)
        for name in PARTICULARS:
            setattr(self.changed, name, self.arguments[name])
        try:
            self.changed.full_clean()
        except ValidationError as error:
            raise Refused(" ".join(error.messages)) from error

        currency = self.changed.clearing_currency
        has_account = self.member.nominations.on(today).filter(currency=currency).exists()
        licensed = self.member.licences.from_day(today).exists()
        if currency != self.member.clearing_currency and licensed and not has_account:
            raise Refused(f"Margin would be debited in {currency}. Nominate a {currency} account first.")
        return self.described("new particulars", *changes)

    def change(self, approval: Approval) -> str:
        self.changed.save()
        return " ".join(f"{label}: {self.arguments[name]}." for name, label in PARTICULARS.items())


class NominationForm(forms.Form):
    member = fields.member_field()
    currency = fields.currency_choice(RATE_CURRENCIES)
    bank = fields.bank_field()
    account = fields.account_field()
    valid_from = DayField(label="Applies from")


@register
class NominateAccount(TermsAction):
    """A first account, or another number at the same bank. A licensed member's CLS bank needs notice."""

    name = "nominate-account"
    title = "Nominate an account"
    form = NominationForm

    def check(self, today: date) -> Preview:
        currency, bank, account = (self.arguments[name] for name in ("currency", "bank", "account"))
        bank.refresh_from_db()
        if causes := causes_at(bank):
            raise Refused(f"No account can be nominated at {bank}: {', '.join(causes).lower()} (3.1.3 (5)).")
        if self.member.substitutions.filter(currency=currency, status__in=Substitution.UNDER_WAY).exists():
            raise Refused(f"A substitution of the {currency} bank is under way. Finish or revoke it first.")
        replaced = list(self.member.nominations.from_day(self.start).filter(currency=currency))
        bound = currency in CLS_CURRENCIES and currency_licences(self.member, self.start).exists()
        if bound and any(each.bank != bank for each in replaced):
            raise Refused("A licensed member changes its bank by a substitution, which needs notice (3.13).")

        before = "; ".join(f"{each.account} at {each.bank}" for each in replaced) or "None"
        return self.described(
            f"{currency} account at {bank} from {self.start}",
            Change(f"{currency} account", before, f"{account} at {bank}"),
        )

    def change(self, approval: Approval) -> str:
        key = {"member": self.member, "currency": self.arguments["currency"]}
        bank, account = self.arguments["bank"], self.arguments["account"]
        NostroNomination.objects.supersede(self.start, key, bank=bank, account=account)
        return f"The house will pay to and debit account {account}."
