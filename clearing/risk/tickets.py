"""Trades that are typed into the what-if page."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from django import forms

from backoffice.approvals.fields import AmountField, DayField
from clearing.risk.what_if import ANYONE
from clearing.trades.models import PAIRS
from clearing.trades.readers import record_from_fields
from members.fields import member_field
from members.models import Member
from rulebook.currencies import Pair
from rulebook.market import Market
from rulebook.money import CENT
from rulebook.trades import TradeRecord

_ROWS = 3
_RATE_PLACES = 6


def _rate_field() -> forms.Field:
    return forms.DecimalField(
        required=False,
        min_value=Decimal("0.000001"),
        max_digits=16,
        decimal_places=10,
        widget=forms.TextInput({"placeholder": "Market", "inputmode": "decimal"}),
    )


class TicketForm(forms.Form):
    """A member's user chooses no parties: the trade is its firm's, with anyone."""

    member = member_field(empty_label="")
    side = forms.ChoiceField(choices=[("buy", "Buys"), ("sell", "Sells")], initial="buy")
    pair = forms.ChoiceField(choices=PAIRS, initial=Pair.EURUSD.value)
    amount = AmountField(min_value=CENT, label="Amount in EUR or GBP")
    value_date = DayField()
    rate = _rate_field()
    far_value_date = DayField(required=False, label="Far date of a swap")
    far_rate = _rate_field()
    counterparty = member_field(required=False, empty_label="Anyone")

    def __init__(self, *arguments: Any, firm: Member | None, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.firm = firm
        if firm:
            del self.fields["member"], self.fields["counterparty"]
        for field in self:
            field.field.widget.attrs["aria-label"] = field.label

    def record(self, trade_id: str, market: Market) -> TradeRecord:
        typed = self.cleaned_data
        parties = [str(self.firm or typed["member"]), str(typed.get("counterparty") or ANYONE)]
        buyer, seller = parties if typed["side"] == "buy" else reversed(parties)
        terms = {name: typed[name] for name in ("pair", "amount", "value_date", "far_value_date")}
        rates = {f"{leg}rate": _rate(typed, leg, market) for leg in ("", "far_")}
        return record_from_fields(
            {"trade_id": trade_id, "trade_date": market.day, "buyer": buyer, "seller": seller} | terms | rates
        )


def _rate(typed: Mapping[str, Any], leg: str, market: Market) -> Decimal | None:
    """A leg whose rate is left blank is dealt at the market's forward rate."""
    rate: Decimal | None = typed[f"{leg}rate"]
    if rate is None and (day := typed[f"{leg}value_date"]):
        return round(market.forward(Pair(typed["pair"]), day), _RATE_PLACES)
    return rate


TicketForms = forms.formset_factory(
    TicketForm, min_num=1, validate_min=True, extra=_ROWS - 1, max_num=_ROWS, absolute_max=_ROWS
)
