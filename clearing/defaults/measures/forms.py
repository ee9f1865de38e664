"""What operators give for each measure."""

from decimal import Decimal

from django import forms

from backoffice.approvals.fields import AmountField, DayField
from clearing.defaults.cases.actions import CaseForm
from clearing.defaults.cases.book import UNITS
from clearing.defaults.models import Auction
from members.fields import currency_choice, member_field
from rulebook.currencies import Pair
from rulebook.licensing import RATE_CURRENCIES
from rulebook.money import AMOUNT_LIMIT, CENT

_ON_TOP = "On top of the settlement price. Positive if the member pays, and negative if the house does."


class UnitForm(CaseForm):
    unit = forms.ChoiceField(label="Currency or pair", choices=[(name, name) for name in UNITS])


class TradeForm(UnitForm):
    counterparty = member_field()
    percent = forms.DecimalField(
        label="Share of every transaction, in percent",
        initial=100,
        min_value=CENT,
        max_value=Decimal(100),
        decimal_places=2,
    )
    price = AmountField(min_value=CENT - AMOUNT_LIMIT, help_text=_ON_TOP)


class HedgeForm(CaseForm):
    counterparty = member_field(required=False, help_text="The member that has agreed to it.")
    allocate = forms.BooleanField(
        label="Instead, allocate it among members, since an auction has not covered the portfolio",
        required=False,
    )


class FxHedgeForm(HedgeForm):
    pair = forms.ChoiceField(choices=[(each.value, each.label) for each in Pair])
    side = forms.ChoiceField(
        label="The portfolio", choices=[("buy", "buys the first currency"), ("sell", "sells it")]
    )
    amount = AmountField(min_value=CENT)
    rate = forms.DecimalField(max_digits=14, decimal_places=10)
    value_date = DayField()


class SwapHedgeForm(HedgeForm):
    currency = currency_choice(RATE_CURRENCIES)
    side = forms.ChoiceField(
        label="The portfolio", choices=[("buy", "pays the fixed rate"), ("sell", "receives it")]
    )
    notional = AmountField(min_value=CENT)
    fixed_rate_percent = forms.DecimalField(label="Fixed rate, in percent", max_digits=10, decimal_places=6)
    start_date = DayField()
    end_date = DayField()
    index = forms.CharField(max_length=60, help_text="Such as EUR-EuroSTR-OIS Compound, or EUR-EURIBOR.")
    tenor = forms.CharField(
        max_length=4, required=False, help_text="Such as 6M. Empty for an overnight index."
    )
    fixed_day_count = forms.CharField(
        max_length=20, required=False, help_text="With a tenor. Such as 30/360."
    )


class ResidueForm(forms.Form):
    auction = forms.ModelChoiceField(
        Auction.objects.filter(status=Auction.Status.SETTLED, bond=None, units__gt=1, case__closed_at=None),
        error_messages={"invalid_choice": "This is no settled auction of several units."},
    )


class ResidualSettlementForm(ResidueForm):
    member = member_field(label="Non-bidder that has accepted")
    price = AmountField(
        min_value=CENT - AMOUNT_LIMIT,
        required=False,
        help_text=f"Empty for the first offer, which is at the highest accepted bid. {_ON_TOP}",
    )


class ExposureForm(ResidueForm):
    exposure = AmountField(
        label="What the unsold units have cost, in euros",
        min_value=CENT,
        help_text="Since the last such charge, and without the shares that non-bidders have taken.",
    )
