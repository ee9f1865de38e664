"""Uploading market data."""

from django import forms
from django.urls import reverse

from backoffice.access.roles import Right
from backoffice.files.conventions import Conventions
from backoffice.uploads.kinds import Kind, Loaded, register
from backoffice.uploads.previews import Cell, Preview
from clearing.market import publishing
from clearing.market.jumps import open_jumps
from clearing.market.readers import read_market_data
from rulebook.series import Reading


class Options(forms.Form):
    illustrative = forms.BooleanField(required=False, label="These values are illustrative, not observed")


@register
class MarketData(Kind[list[Reading]]):
    name = "market-data"
    title = "Market data"
    right = Right.LOAD_MARKET_DATA
    page = "market:upload"
    lead = (
        "Exchange rates, fixings and curve quotes. Files of the ECB, the New York Fed, the Bank of England, "
        "the Bank of Japan, FRED and the US Treasury load as published."
    )
    templates = {"Rates and fixings": "market-data.csv", "Curve quotes": "curve-quotes.csv"}
    options_form = Options

    def read(self, content: bytes, conventions: Conventions) -> list[Reading]:
        return read_market_data(content, conventions)

    def preview(self, read: list[Reading]) -> Preview:
        illustrative = self.options["illustrative"]
        facts: dict[str, Cell] = {
            "Values": len(read),
            "New": len(publishing.new_among(read, illustrative, self.now)),
            "Series": len({each.name for each in read}),
            "From": read[0].date,
            "To": read[-1].date,
        }
        rows = ((each.date, each.time, each.name, each.value) for each in reversed(read))
        warnings = ["These values will be marked as illustrative."] if illustrative else []
        return Preview(facts, ("Date", "Time", "Series", "Value"), rows, len(read), warnings)

    def load(self, read: list[Reading]) -> Loaded:
        new = publishing.publish(
            read,
            source=self.source,
            illustrative=self.options["illustrative"],
            actor=self.actor,
            now=self.now,
        )
        message = f"Values read: {len(read):,}. New among them: {new:,}."
        if jumps := open_jumps().filter(delivery__sent_by=self.actor, delivery__received_at=self.now).count():
            message += f" Values that jumped and need a decision: {jumps:,}."
            return Loaded(message, reverse("market:flags"), needs_attention=True)
        return Loaded(message, reverse("market:deliveries"))
