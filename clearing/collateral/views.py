"""What the house takes as collateral, and its prices."""

from typing import Any

from backoffice.access.roles import Right
from backoffice.pages.views import Button, DetailPage, Page
from clearing.collateral.models import Eligibility, IssuerLimit, Security
from clearing.collateral.overview import coming_changes, listings

LATEST_PRICES = 10


class Eligible(Page):
    right = Right.READ
    title = "Eligible collateral"
    lead = "What the house takes today. Cash in a member's clearing currency always counts in full."
    template_name = "collateral/eligible.html"
    buttons = (Button("Upload prices", "collateral:upload-prices", "upload"),)
    asks = ("admit-security",)

    def context(self) -> dict[str, Any]:
        listed = listings(self.today)
        return {
            "currencies": [each for each in listed if not each.bond],
            "securities": [each for each in listed if each.bond],
            "coming": coming_changes(self.today),
        }


class SecurityPage(DetailPage):
    right = Right.READ_HOUSE
    queryset = Security.objects.all()
    lookup_field = "isin"
    template_name = "collateral/security.html"

    def context(self) -> dict[str, Any]:
        limits = IssuerLimit.objects.filter(issuer_lei=self.record.issuer_lei)
        return {
            "listing": listings(self.today, [self.record.isin])[-1],
            "terms": Eligibility.objects.filter(asset=self.record.isin),
            "limits": limits,
            "limit": limits.on(self.today).first(),
            "prices": self.record.prices.all()[:LATEST_PRICES],
        }
