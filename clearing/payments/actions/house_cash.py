from datetime import datetime

from django import forms

from backoffice.access.roles import Right
from backoffice.approvals.fields import AmountField
from backoffice.approvals.registry import Action, Approval, Change, Preview, register
from clearing.payments.locks import lock_cash
from clearing.payments.models import HouseAccount, Payment
from clearing.payments.own_funds import announce_own_funds
from members.identifiers import validate_account, validate_bic
from rulebook.currencies import CLEARING_CURRENCIES, CLS_CURRENCIES
from rulebook.errors import Refused
from rulebook.money import CENT, Money


class HouseAccountForm(forms.Form):
    use = forms.ChoiceField(choices=HouseAccount.Use.choices)
    currency = forms.ChoiceField(
        choices=[(code, code) for code in sorted({*CLS_CURRENCIES, *CLEARING_CURRENCIES})]
    )
    bank_bic = forms.CharField(label="BIC of the bank", validators=[validate_bic])
    number = forms.CharField(label="Account", validators=[validate_account])


@register
class SetHouseAccount(Action):
    name = "set-house-account"
    title = "Set a cash account of the house"
    right = Right.OPERATE
    form = HouseAccountForm

    def preview(self, now: datetime) -> Preview:
        lock_cash()
        account = HouseAccount(**self.arguments)
        if account.use == HouseAccount.Use.CLS and account.currency not in CLS_CURRENCIES:
            raise Refused(f"{account.currency} is not settled through CLS.")
        if HouseAccount.objects.filter(number=account.number, currency=account.currency).exists():
            raise Refused(f"The house has, or had, a {account.currency} account with this number.")
        label = f"{account.currency}, {account.get_use_display()}"
        present = HouseAccount.objects.filter(
            use=account.use, currency=account.currency, current=True
        ).first()
        return Preview(
            summary=f"House account {account} ({label})",
            changes=(Change(label, str(present or "none"), str(account)),),
            notes=("Payments that are already issued keep the old account.",) if present else (),
        )

    def apply(self, approval: Approval) -> HouseAccount:
        same = {name: self.arguments[name] for name in ("use", "currency")}
        HouseAccount.objects.filter(**same, current=True).update(current=False)
        return HouseAccount.objects.create(**self.arguments)


class OwnFundsForm(forms.Form):
    currency = forms.ChoiceField(choices=[(code, code) for code in CLS_CURRENCIES])
    amount = AmountField(min_value=CENT)


@register
class AddOwnFunds(Action):
    name = "add-own-funds"
    title = "Add to the house's own funds"
    right = Right.OPERATE
    form = OwnFundsForm

    def preview(self, now: datetime) -> Preview:
        lock_cash()
        money = Money(**self.arguments)
        return Preview(
            summary=f"Add {money} to the house's own funds",
            changes=(Change("Awaited at the house's bank", "", str(money)),),
            notes=("The cash counts once the bank has confirmed it.",),
        )

    def apply(self, approval: Approval) -> Payment:
        return announce_own_funds(Money(**self.arguments), now=approval.now)
