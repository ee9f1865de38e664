"""Uploading a bank's file."""

from hashlib import sha256

from backoffice.access.roles import Right
from backoffice.files.conventions import Conventions
from backoffice.uploads.kinds import Kind, Loaded, register
from backoffice.uploads.previews import Cell, Preview
from clearing.payments import inbox
from clearing.payments.messages.reading import read_bank_file
from clearing.payments.models import BankFile
from rulebook.money import Money

_HEADINGS = ("Value date", "Account", "Amount", "Status", "References")


@register
class BankFiles(Kind[bytes]):
    """The house keeps a bank's file as it came, so the service is given all of it."""

    name = "bank-file"
    title = "A bank file"
    right = Right.SUBMIT_BANK_FILES
    page = "payments:upload"
    lead = "A camt or MT notification or statement, or a pacs.002 rejection. A repeat changes nothing."
    takes_tables = False

    def read(self, content: bytes, conventions: Conventions) -> bytes:
        return content

    def preview(self, read: bytes) -> Preview:
        message = read_bank_file(read)
        rows: list[list[Cell]] = [
            [None, None, None, f"Rejected: {each.reason}", ", ".join(each.references)]
            for each in message.rejections
        ]
        rows += (
            [
                each.value_date,
                each.account,
                Money(each.amount, each.currency),
                each.status.capitalize() + (", a reversal" if each.reversal else ""),
                ", ".join(each.references),
            ]
            for each in message.entries
        )
        warnings = list(message.warnings)
        if not message.balanced:
            warnings.insert(0, "The statement does not add up. It will be kept, but not applied.")
        if BankFile.objects.filter(digest=sha256(read).hexdigest()).exists():
            warnings.insert(0, "This file came in before. Loading it again changes nothing.")
        facts = {"Entries": len(message.entries), "Rejections": len(message.rejections)}
        return Preview(facts, _HEADINGS, rows, len(rows), warnings)

    def load(self, read: bytes) -> Loaded:
        file = inbox.receive(self.source, read, actor=self.actor, now=self.now)
        is_applied = file.status == BankFile.Status.APPLIED
        return Loaded(f"The file is {file.status}.", file.get_absolute_url(), needs_attention=not is_applied)
