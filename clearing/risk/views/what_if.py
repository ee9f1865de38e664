"""Trying trades that are typed in or uploaded."""

from typing import Any

from django.http import HttpRequest, HttpResponse

from backoffice.access.roles import Right
from backoffice.files.proofreading import proofread
from backoffice.pages.views import Button, Page
from backoffice.uploads.forms import TableUploadForm, conventions_in
from backoffice.uploads.pages import FilePage
from clearing.market.snapshots import market_at
from clearing.novation.uploads import Trades
from clearing.risk.tickets import TicketForms
from clearing.risk.what_if import Effect, Trial, try_trades
from clearing.trades.readers import read_trades
from rulebook.cover import Cover, side_by_side
from rulebook.errors import HouseError
from rulebook.money import Money

_VERDICTS_SHOWN = 50
_PAYMENTS_SHOWN = 12


class WhatIf(Page):
    right = Right.READ
    title = "What if"
    lead = "Try trades against margin, maximum amounts and every criterion of novation. Nothing is stored."
    template_name = "risk/what_if.html"
    buttons = (Button("Try a file of trades", "risk:what-if-upload", "upload"),)

    def get(self, request: HttpRequest, *arguments: Any, **options: Any) -> HttpResponse:
        return self._show(tickets=TicketForms(form_kwargs={"firm": self.user.member}))

    def post(self, request: HttpRequest, *arguments: Any, **options: Any) -> HttpResponse:
        tickets = TicketForms(request.POST, form_kwargs={"firm": self.user.member})
        if not tickets.is_valid():
            return self._show(tickets=tickets)
        try:
            market = market_at(self.now)
            filled = [(row, form) for row, form in enumerate(tickets, start=1) if form.cleaned_data]
            records = [form.record(f"Row {row}", market) for row, form in filled]
            return self._show(tickets=tickets, **_shown(try_trades(records, user=self.user, now=self.now)))
        except HouseError as refusal:
            return self._show(tickets=tickets, refusal=refusal)

    def _show(self, **context: Any) -> HttpResponse:
        return self.render_to_response(self.get_context_data(**context))


class WhatIfUpload(FilePage):
    right = Right.READ
    title = "What if, from a file"
    lead = "FpML, JSON, CSV or XLSX, as for novation. Nothing is stored."
    template_name = "risk/what_if_upload.html"
    templates = Trades.templates
    form_class = TableUploadForm
    submit_label = "Try the trades"
    buttons = (Button("Type trades in", "risk:what-if", "keyboard"),)

    def perform(self, data: dict[str, Any]) -> HttpResponse:
        content = data["file"].content
        records = proofread(lambda: read_trades(content, conventions_in(data)), len(content))
        trial = try_trades(records, user=self.user, now=self.now)
        return self.render_to_response(self.get_context_data(form=self.get_form(), **_shown(trial)))


def _shown(trial: Trial) -> dict[str, Any]:
    """Of a large file, the page lists what needs attention: rejections, and payments over a maximum."""
    decisions = trial.decisions
    if len(decisions) > _VERDICTS_SHOWN:
        decisions = sorted(decisions, key=lambda decision: not decision.reasons)[:_VERDICTS_SHOWN]
    payments = trial.payments
    if len(payments) > _PAYMENTS_SHOWN:
        payments = [
            each for each in payments if each.before.excess or each.after.excess or each.with_all.excess
        ]
    return {
        "trial": trial,
        "decisions": decisions,
        "covers": [(effect.owner, _lines(effect)) for effect in trial.covers],
        "payments": payments,
        "payments_left_out": len(trial.payments) - len(payments),
    }


def _lines(effect: Effect[Cover]) -> list[tuple[str, str, list[Money], Money]]:
    """Item, clause, amounts and change. A line that is nothing throughout is left out."""
    covers = [effect.before, effect.after, effect.with_all]
    lines = [*side_by_side(covers), ("Headroom", "", [cover.headroom for cover in covers])]
    return [
        (item, clause, amounts, amounts[1] - amounts[0]) for item, clause, amounts in lines if any(amounts)
    ]
