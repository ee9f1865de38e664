"""The limits and terms that applied on a past day."""

from collections import defaultdict
from typing import Any

from backoffice.access.scope import visible
from backoffice.pages.past_days import PastPanel
from members.models import Licence, MaximumAmount, Member, NostroNomination, Suspension, SwapLine

_TERMS: dict[str, Any] = {
    "licences": Licence.objects.select_related("member"),
    "suspensions": Suspension.objects.select_related("member"),
    "maxima": MaximumAmount.objects.select_related("member"),
    "lines": SwapLine.objects.select_related("member"),
    "banks": NostroNomination.objects.select_related("member", "bank"),
}


class PastTerms(PastPanel):
    """When a term ended is not shown, since that may have been decided later."""

    title = "Limits and terms in force"
    template_name = "members/past_terms.html"

    def context(self) -> dict[str, Any]:
        firms: defaultdict[Member, dict[str, list[Any]]] = defaultdict(dict)
        for name, terms in _TERMS.items():
            for term in visible(terms.on(self.day), self.user):
                firms[term.member].setdefault(name, []).append(term)
        return {"firms": sorted(firms.items(), key=lambda each: each[0].code)}
