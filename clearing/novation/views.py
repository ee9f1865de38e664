"""Uploading trades."""

from typing import Any

from django.contrib import messages

from backoffice.access.roles import Right
from backoffice.pages.views import FormPage
from clearing.market.forms import TableUploadForm, conventions_in
from clearing.novation import intake
from clearing.trades.readers import read_trades
from clearing.trades.tables import submission_address


class Upload(FormPage):
    right = Right.SUBMIT_TRADES
    title = "Upload trades"
    lead = "FpML, JSON, CSV or XLSX. If any line cannot be read, nothing is stored."
    form_class = TableUploadForm
    template_name = "novation/upload.html"
    submit_label = "Upload"

    def perform(self, data: dict[str, Any]) -> str:
        records = read_trades(data["file"].content, conventions_in(data))
        receipt = intake.submit(records, source=data["file"].name, actor=self.user, now=self.now)
        submission = receipt.submission or receipt.trades[0].submission
        if receipt.submission is None:
            messages.info(self.request, "Every trade in the file had come in before. Nothing was changed.")
        elif known := sum(trade.submission_id != submission.pk for trade in receipt.trades):
            messages.info(
                self.request, f"{known:,} of the file's trades had come in before, and are not listed."
            )
        return submission_address(submission)
