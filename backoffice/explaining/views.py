"""An explanation as a page of its own, or inside the dialog that every page has."""

from datetime import date
from decimal import Decimal
from typing import Any

from backoffice.access.roles import Right
from backoffice.explaining.addresses import Why
from backoffice.explaining.answering import answer_to, open_to
from backoffice.explaining.explanation import Input
from backoffice.explaining.question import Question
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
        question = Question(self.kwargs["figure"], self.request.GET.dict(), self.user, self.now)
        try:
            explanation = answer_to(self.kwargs["subject"], self.kwargs["key"], question)
        except HouseError as refusal:
            return {"refusal": refusal}
        leads = [explanation.record, *(each.lead for each in explanation.inputs)]
        further, *addresses = open_to(self.user, leads)
        return {
            "explanation": explanation,
            "further": further,
            "lines": [
                (each, _shown(each, url)) for each, url in zip(explanation.inputs, addresses, strict=True)
            ],
        }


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
