"""The form on which an operator changes the proposed step-in."""

import json
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from django import forms

from backoffice.approvals.fields import AmountField
from backoffice.pages.forms import NoteField
from rulebook.money import ZERO, Money
from rulebook.step_in import Choices, Plan, Situation


class SplitForm(forms.Form):
    """One field for own funds, and one for each line, in every currency that is missing."""

    corresponding_eurusd = forms.BooleanField(label="Add the corresponding EUR/USD swap", required=False)
    instead_of_euros = forms.ChoiceField(
        label="Pay missing euros in", choices=[("USD", "USD"), ("GBP", "GBP")]
    )
    reason = NoteField(help_text="The approver reads this.")

    def __init__(self, *arguments: Any, situation: Situation, proposal: Plan | None, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.situation = situation
        self.missing = [currency for currency, funds in situation.funds.items() if funds.to_source]
        own = {money.currency: money.amount for money in proposal.own_funds} if proposal else {}
        swaps = [swap for swap in proposal.swaps if not swap.corresponding] if proposal else []
        drawn = {(swap.drawn.currency, swap.member): swap.drawn.amount for swap in swaps}
        for currency in self.missing:
            self._add(f"own-{currency}", f"{currency} from own funds", own.get(currency, ZERO))
            for code in situation.lines.get(currency, {}):
                self._add(
                    f"line-{currency}-{code}", f"{currency} from {code}", drawn.get((currency, code), ZERO)
                )
        for name, currency in (("corresponding_eurusd", "GBP"), ("instead_of_euros", "EUR")):
            if currency not in self.missing:
                del self.fields[name]

    def clean(self) -> None:
        """Only a proposal needs its reason, and a look at the effect does not."""
        if "propose" not in self.data:
            self.errors.pop("reason", None)

    def sources(self) -> Iterator[tuple[forms.BoundField, Money]]:
        """Each amount's field, with the most that its source can give."""
        for currency in self.missing:
            yield self[f"own-{currency}"], Money(max(self.situation.funds[currency].own, ZERO), currency)
            for code, free in self.situation.lines.get(currency, {}).items():
                yield self[f"line-{currency}-{code}"], Money(free, currency)

    def options(self) -> list[forms.BoundField]:
        return [self[name] for name in ("corresponding_eurusd", "instead_of_euros") if name in self.fields]

    def choices(self) -> Choices:
        given = self.cleaned_data
        return Choices(
            own_funds={currency: given[f"own-{currency}"] for currency in self.missing},
            lines={
                currency: {
                    code: given[f"line-{currency}-{code}"] for code in self.situation.lines.get(currency, {})
                }
                for currency in self.missing
            },
            corresponding_eurusd=given.get("corresponding_eurusd", False),
            instead_of_euros=given.get("instead_of_euros", "USD"),
        )

    def arguments(self) -> dict[str, Any]:
        """The choices as the four-eyes action takes them."""
        chosen = self.choices()
        return {
            "own_funds": json.dumps(chosen.own_funds, default="{:f}".format),
            "lines": json.dumps(chosen.lines, default="{:f}".format),
            "corresponding_eurusd": chosen.corresponding_eurusd,
            "instead_of_euros": chosen.instead_of_euros,
        }

    def _add(self, name: str, label: str, initial: Decimal) -> None:
        widget = forms.NumberInput({"class": "form-control form-control-sm figure"})
        self.fields[name] = AmountField(label=label, initial=initial, widget=widget)
