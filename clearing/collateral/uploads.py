"""Uploading securities' prices."""

from django.urls import reverse

from backoffice.access.roles import Right
from backoffice.files.conventions import Conventions
from backoffice.uploads.kinds import Kind, Loaded, register
from backoffice.uploads.previews import Preview
from clearing.collateral import prices
from clearing.collateral.price_files import Quote, read_prices
from rulebook.frankfurt import day_of


@register
class Prices(Kind[list[Quote]]):
    name = "security-prices"
    title = "Securities' prices"
    right = Right.LOAD_MARKET_DATA
    page = "collateral:upload-prices"
    lead = "A table with the headings date, isin and price, in percent of nominal with accrued interest."
    templates = {"Prices": "security-prices.csv"}

    def read(self, content: bytes, conventions: Conventions) -> list[Quote]:
        return read_prices(content, conventions)

    def preview(self, read: list[Quote]) -> Preview:
        new = set(prices.new_among(read, day_of(self.now)))
        rows = (
            (*each, "New" if each in new else "Known, or not admitted")
            for each in sorted(read, key=lambda each: each not in new)
        )
        facts = {"Prices": len(read), "New, of admitted securities": len(new)}
        return Preview(facts, ("ISIN", "Date", "Price in percent", "Remarks"), rows, len(read))

    def load(self, read: list[Quote]) -> Loaded:
        new = prices.load(read, source=self.source, actor=self.actor, now=self.now)
        message = f"Prices read: {len(read):,}. New, of admitted securities: {new:,}."
        return Loaded(message, reverse("collateral:eligible"))
