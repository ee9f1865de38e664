"""The forms of the changes to what the house takes."""

from decimal import Decimal
from typing import Any

from django import forms

from backoffice.approvals.fields import AmountField, DayField
from clearing.collateral.identifiers import validate_asset, validate_isin
from clearing.collateral.models import Security
from clearing.collateral.price_files import HIGHEST_PRICE, LOWEST_PRICE
from members.fields import currency_choice
from members.identifiers import validate_lei
from rulebook.collateral import STANDARD_CURRENCIES


def percent_field(label: str, highest: str = "99.99", **options: Any) -> forms.Field:
    return forms.DecimalField(
        label=label, min_value=0, max_value=Decimal(highest), decimal_places=2, **options
    )


def price_field() -> forms.Field:
    return forms.DecimalField(
        min_value=LOWEST_PRICE,
        max_value=HIGHEST_PRICE,
        decimal_places=6,
        help_text="In percent of nominal, with accrued interest.",
    )


def most_field() -> forms.Field:
    return AmountField(
        label="Most nominal that counts in one pool", required=False, help_text="Empty for no limit."
    )


def security_field() -> forms.Field:
    return forms.ModelChoiceField(Security.objects.all(), to_field_name="isin")


class ParticularsForm(forms.Form):
    name = forms.CharField(max_length=140)
    issuer_lei = forms.CharField(label="Issuer's LEI", validators=[validate_lei])
    maturity = DayField()


class CorrectionForm(ParticularsForm):
    security = security_field()
    field_order = ["security"]


class AdmissionForm(ParticularsForm):
    isin = forms.CharField(label="ISIN", validators=[validate_isin])
    currency = currency_choice(STANDARD_CURRENCIES)
    denomination = forms.IntegerField(
        min_value=1, max_value=10**9, initial=1000, help_text="The smallest nominal amount that can be moved."
    )
    price = price_field()
    haircut = percent_field("Haircut in percent")
    most = most_field()
    valid_from = DayField(label="Eligible from")
    field_order = ["isin"]


class EligibilityForm(forms.Form):
    asset = forms.CharField(validators=[validate_asset], help_text="A currency's code, or an ISIN.")
    eligible = forms.BooleanField(required=False, initial=True)
    haircut = percent_field(
        "Haircut in percent",
        required=False,
        help_text="A currency's falls on cash and bonds in it, for members that clear in another.",
    )
    most = most_field()
    valid_from = DayField(label="Applies from")


class IssuerLimitForm(forms.Form):
    issuer_lei = forms.CharField(label="Issuer's LEI", validators=[validate_lei])
    share = percent_field("Most of a pool's collateral, in percent", "100")
    close_links = forms.CharField(
        required=False,
        max_length=2000,
        help_text="The LEIs of firms for which its bonds count as own issues, with commas between.",
    )
    valid_from = DayField(label="Applies from")

    def clean_close_links(self) -> list[str]:
        leis = sorted(set(self.cleaned_data["close_links"].replace(",", " ").split()))
        for lei in leis:
            validate_lei(lei)
        return leis


class PriceForm(forms.Form):
    security = security_field()
    day = DayField()
    price = price_field()
