"""An explanation as a page of its own, or inside the dialog that every page has."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from django.db.models import Model
from django.http import Http404
from django.shortcuts import get_object_or_404

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import visible
from backoffice.explaining.addresses import Why
from backoffice.explaining.explanation import Input, Lead
from backoffice.explaining.question import Question
from backoffice.explaining.registry import EXPLAINERS
from backoffice.pages.navigation import may_open
from backoffice.pages.templatetags import figures
from backoffice.pages.views import Page
from rulebook.errors import HouseError
from rulebook.money import Money


class WhyPage(Page):
    right = Right.READ
    title = "Why this number?"

    def get_template_names(self) -> list[str]:
        in_dialog = self.request.headers.get("HX-Target") == "why-content"
        return ["explaining/explanation.html" if in_dialog else "explaining/page.html"]

    def context(self) -> dict[str, Any]:
        figure = self.kwargs["figure"]
        if (found := EXPLAINERS.get((self.kwargs["subject"], figure))) is None:
            raise Http404("There is no such amount.")
        model, explain = found
        record = self._subject(model)
        try:
            explanation = explain(record, Question(figure, self.request.GET.dict(), self.user, self.now))
        except HouseError as refusal:
            return {"refusal": refusal}
        leads = [explanation.record, *(each.lead for each in explanation.inputs)]
        further, *addresses = _open_to(self.user, leads)
        return {
            "explanation": explanation,
            "further": further,
            "lines": [
                (each, _shown(each, url)) for each, url in zip(explanation.inputs, addresses, strict=True)
            ],
        }

    def _subject(self, model: type[Model] | None) -> Model | None:
        if model:
            return get_object_or_404(visible(model._default_manager.all(), self.user), pk=self.kwargs["key"])
        if not self.user.may(Right.READ_HOUSE):
            raise Http404("There is no such amount.")
        return None


def _open_to(user: User, leads: Sequence[Lead]) -> list[str]:
    """The address of each lead that the user may follow. It costs one query for each kind of record."""
    named: defaultdict[type[Model], set[int]] = defaultdict(set)
    for model, key in filter(None, map(_record_of, leads)):
        named[model].add(key)
    seen = {
        (model, key)
        for model, keys in named.items()
        for key in visible(model._default_manager.filter(pk__in=keys), user).values_list("pk", flat=True)
    }
    urls = (_address(lead) if _record_of(lead) in {None, *seen} else "" for lead in leads)
    return [url if url and may_open(user, url) else "" for url in urls]


def _record_of(lead: Lead) -> tuple[type[Model], int] | None:
    if isinstance(lead, Why):
        return (lead.model, lead.key) if lead.model else None
    return (lead._meta.model, lead.pk) if isinstance(lead, Model) else None


def _address(lead: Any) -> str:
    return lead if isinstance(lead, str) else getattr(lead, "get_absolute_url", str)()


def _shown(line: Input, url: str) -> str:
    match value := line.value:
        case Money():
            shown = figures.money(value)
        case date():
            shown = figures.when(value)
        case Decimal() | int():
            shown = figures.number(value)
        case _:
            shown = value or figures.NOTHING
    if url and isinstance(line.lead, Why):
        return figures.explained(shown, line.lead)
    return figures.link(shown, url)
