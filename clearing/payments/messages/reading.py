"""Telling a bank's file from any other, and reading it whatever its format."""

import re

from backoffice.files import formats, xml
from backoffice.files.decoding import decode
from clearing.payments.messages.camt import REPORTS, read_camt
from clearing.payments.messages.contents import BankMessage
from clearing.payments.messages.mt import read_mt
from clearing.payments.messages.rejections import STATUS_REPORT, read_status_report
from clearing.payments.messages.statements import join
from rulebook.errors import Unreadable

_HEAD_SIZE = 64 * 1024
_READERS = {**dict.fromkeys(REPORTS, read_camt), STATUS_REPORT: read_status_report}
_ORDERS = {"pacs.003", "pacs.008", "pacs.009", "pacs.010", "pain.001", "pain.008"}

_ISO_NAMESPACE = re.compile(r"""=\s*["']urn:[\w:]{0,40}xsd:((?:camt|pacs|pain)\.[0-9]{3})""")
_ISO_ELEMENT = re.compile(r"<(\w+:)?(BkToCstmr|FIToFI|FICdtTrf|FIDrctDbt)")
_FIN_BLOCK = re.compile(r"\{1:[FAL][0-9]{2}[A-Z]|\{2:[IO][0-9]{3}")
_MT_FIELD = re.compile(r"(\A|[\r\n]) *:(20|25P?|32A|60[FM]|61):")


def is_bank_file(content: bytes) -> bool:
    """Whether the file is evidently a bank message, even a broken one or one of a kind that is not read."""
    head = _head(content)
    signs = (_ISO_NAMESPACE, _ISO_ELEMENT) if _is_xml(head) else (_FIN_BLOCK, _MT_FIELD)
    return any(sign.search(head) for sign in signs)


def read_bank_file(content: bytes) -> BankMessage:
    """Everything that the file says, or `Unreadable`. No other error comes of any content."""
    content = formats.unwrap(content)
    head = _head(content)
    if not _is_xml(head):
        return read_mt(decode(content))
    root = xml.parse(content)
    messages = list(root.iter(*(f"{{*}}{name}" for name in _READERS)))
    if not messages:
        raise Unreadable(_why_not_read(head))
    return join(_READERS[xml.name(message)](message) for message in messages)


def _head(content: bytes) -> str:
    # Every sign that we look for is ASCII, and dropping all else reveals it in any encoding, even UTF-16.
    return content[:_HEAD_SIZE].replace(b"\x00", b"").decode("ascii", errors="ignore")


def _is_xml(head: str) -> bool:
    return head.lstrip().startswith("<")


def _why_not_read(head: str) -> str:
    found = _ISO_NAMESPACE.search(head)
    kind = found[1] if found else ""
    if kind in _ORDERS:
        return f"a {kind} is a payment order, not a bank's confirmation or statement"
    if kind in ("", "camt.052", "camt.053", "camt.054", "pacs.002"):
        return "this XML holds no bank notification, statement or status report"
    return f"a {kind} is not read; ask the bank for camt.052, camt.053, camt.054 or pacs.002"
