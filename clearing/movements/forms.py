"""The forms of the four requests. Their fields are named as the arguments of `asking.ask`."""

from typing import Any

from django import forms
from django.db.models import QuerySet

from backoffice.approvals.fields import AmountField
from backoffice.pages.forms import NoteField
from clearing.collateral.holdings import holdings
from clearing.collateral.identifiers import validate_isin
from clearing.collateral.vault import owner_of
from members.models import MarginPool
from members.pools import open_pools
from rulebook.collateral import Schedule, is_cash
from rulebook.money import CENT

_QUANTITY = "Cash, or the nominal amount of a security."


class PoolForm(forms.Form):
    """It offers the assets that the pool can take, and those that it holds."""

    def __init__(self, *arguments: Any, pool: MarginPool, schedule: Schedule, **options: Any) -> None:
        super().__init__(*arguments, **options)
        owner, held = owner_of(pool), sorted(holdings([pool.pk])[pool.pk], key=lambda each: (len(each), each))
        assets = dict.fromkeys([owner.currency, *schedule.currencies, *schedule.bonds])
        offered = {
            "asset_in": [each for each in assets if not schedule.objection(each, owner)],
            "asset_out": [each for each in held if is_cash(each) or "target" not in self.fields],
        }
        names = {isin: bond.name for isin, bond in schedule.bonds.items()}
        for name, field in self.fields.items():
            if isinstance(field, forms.ModelChoiceField):
                field.queryset = targets(pool)
            elif isinstance(field, forms.ChoiceField):
                field.choices = [
                    (each, f"Cash in {each}" if is_cash(each) else f"{each} {names.get(each, '')}")
                    for each in offered[name]
                ]


def targets(pool: MarginPool) -> QuerySet[MarginPool]:
    others = open_pools().filter(agreement__member=pool.member).exclude(pk=pool.pk)
    return others if pool.agreement.is_own else others.filter(agreement=pool.agreement)


class DepositForm(PoolForm):
    asset_in = forms.ChoiceField(label="Asset to deposit")
    quantity_in = AmountField(label="Amount to deposit", min_value=CENT, help_text=_QUANTITY)


class WithdrawalForm(PoolForm):
    asset_out = forms.ChoiceField(label="Asset to take out")
    quantity_out = AmountField(label="Amount to take out", min_value=CENT, help_text=_QUANTITY)


class SubstitutionForm(WithdrawalForm, DepositForm):
    pass


class TransferForm(WithdrawalForm):
    quantity_out = AmountField(label="Amount to transfer", min_value=CENT)
    target = forms.ModelChoiceField(MarginPool.objects.none(), to_field_name="code", label="To the pool")


class RejectionForm(forms.Form):
    note = NoteField(label="Reason", help_text="The member is told this.")


class ConfirmationForm(forms.Form):
    """It starts empty, so that the figures come from the custodian's advice and not from our instruction."""

    isin = forms.CharField(label="ISIN", validators=[validate_isin])
    nominal = AmountField(min_value=CENT)
    reference = forms.CharField(label="Custodian's reference", max_length=35)
