"""The decision on a trade as an FpML 5.13 message of the confirmation view."""

import re
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from django.conf import settings
from lxml import etree
from lxml.builder import ElementMaker

from backoffice.access.models import User
from backoffice.access.scope import visible
from backoffice.files import formats, xml
from backoffice.files.text import clean
from clearing.trades.models import Trade, Transaction
from members.models import Member
from rulebook.frankfurt import FRANKFURT

_NAMESPACE = "http://www.fpml.org/FpML-5/confirmation"
_LEI = "http://www.fpml.org/coding-scheme/external/iso17442"
_BIC = "http://www.fpml.org/coding-scheme/external/iso9362"
_LONGEST_ID = 255
_PLAIN_URI = re.compile(r"urn:[\w.:-]+|https?://[\w.-]+(/[\w./-]*)?|[\w.-]+", re.ASCII)
_HOUSE = "house"

E = ElementMaker(namespace=_NAMESPACE, nsmap={None: _NAMESPACE})


@dataclass(frozen=True, slots=True)
class Identifier:
    text: str
    scheme: str


@dataclass(frozen=True, slots=True)
class Enquiry:
    """What a sender's message gives for the answer to quote."""

    message: Identifier | None = None
    correlation: Identifier | None = None
    sender: Identifier | None = None

    @classmethod
    def of(cls, content: bytes) -> "Enquiry":
        content = formats.unwrap(content)
        if formats.detect(content) is not formats.Format.XML:
            return cls()
        root = xml.parse(content)
        return cls(
            _stated(root, "messageId", "messageIdScheme"),
            _stated(root, "correlationId", "correlationIdScheme"),
            _stated(root, "sentBy", "messageAddressScheme"),
        )


def answer(trade: Trade, reader: User, enquiry: Enquiry | None = None) -> str:
    """`clearingConfirmed`, `clearingRefused`, or `clearingStatus` while the trade is queued."""
    match trade.status:
        case Trade.Status.NOVATED:
            name, body = "clearingConfirmed", _confirmation(trade, reader)
        case Trade.Status.REJECTED:
            name, body = "clearingRefused", _refusal(trade, reader)
        case _:
            item = E.clearingStatusItem(_reference(trade), E.clearingStatusValue("Pending"))
            name, body = "clearingStatus", [item, _house()]
    message = E(name, *_heading(trade, enquiry or Enquiry()), *body, fpmlVersion="5-13")
    return etree.tostring(message, encoding="UTF-8", xml_declaration=True, pretty_print=True).decode()


def _heading(trade: Trade, enquiry: Enquiry) -> list[xml.Element]:
    header = E.header(E.messageId(f"{trade.pk}-{trade.status}", messageIdScheme=_scheme("message-id")))
    if enquiry.message:
        header.append(E.inReplyTo(enquiry.message.text, messageIdScheme=enquiry.message.scheme))
    header.append(E.sentBy(_house_id().text, messageAddressScheme=_house_id().scheme))
    if enquiry.sender:
        header.append(E.sendTo(enquiry.sender.text, messageAddressScheme=enquiry.sender.scheme))
    header.append(E.creationTimestamp(_moment(trade.decided_at or trade.submission.received_at)))
    correlation = enquiry.correlation or Identifier(trade.trade_id, _scheme("trade-id"))
    return [header, E.correlationId(correlation.text, correlationIdScheme=correlation.scheme)]


def _confirmation(trade: Trade, reader: User) -> list[xml.Element]:
    """An account is named only to those who may see its transaction."""
    sides = list(trade.transactions.select_related("account", "pool__agreement__member").order_by("side"))
    shown = list(visible(trade.transactions.all(), reader))
    cleared = [E.cleared(_cleared(trade, side, with_account=side in shown)) for side in sides]
    members = dict.fromkeys(side.pool.member for side in sides)
    accounts = [_account(side) for side in sides if side in shown]
    return [E.clearing(E.submitted(_reference(trade)), *cleared), _house(), *map(_party, members), *accounts]


def _refusal(trade: Trade, reader: User) -> list[xml.Element]:
    reasons = [
        E.reason(
            E.reasonCode(str(reason.code), reasonCodeScheme=_scheme("reason-code")),
            E.description(clean(reason.message)),
            E.validationRuleId(reason.rule, validationScheme=_scheme("clause")),
            E.additionalData(E.mimeType("text/plain"), E.string(trade.trade_id)),
        )
        for reason in trade.reasons_for(reader)
    ]
    return [_house(), *reasons]


def _reference(trade: Trade) -> xml.Element:
    reference: xml.Element = E.tradeReferenceInformation(E.partyTradeIdentifier(*_submitted_id(trade)))
    return reference


def _submitted_id(trade: Trade) -> list[xml.Element]:
    return [E.partyReference(href=_HOUSE), E.tradeId(trade.trade_id, tradeIdScheme=_scheme("trade-id"))]


def _cleared(trade: Trade, side: Transaction, *, with_account: bool) -> xml.Element:
    identifier = E.partyTradeIdentifier(
        E.partyReference(href=_href(side.pool.member)),
        *([E.accountReference(href=f"account-{side.side}")] if with_account else []),
        E.tradeId(str(side.pk), tradeIdScheme=_scheme("transaction-id")),
        E.originatingTradeId(*_submitted_id(trade)),
    )
    cleared: xml.Element = E.tradeReferenceInformation(E.originatingEvent("Clearing"), identifier)
    return cleared


def _account(side: Transaction) -> Any:
    return E.account(
        E.accountId(side.account.code, accountIdScheme=_scheme("account")),
        E.servicingParty(href=_href(side.pool.member)),
        id=f"account-{side.side}",
    )


def _party(member: Member) -> Any:
    return E.party(
        E.partyId(member.lei, partyIdScheme=_LEI),
        E.partyId(member.code, partyIdScheme=_scheme("member-code")),
        id=_href(member),
    )


def _house() -> Any:
    return E.party(E.partyId(_house_id().text, partyIdScheme=_house_id().scheme), id=_HOUSE)


def _house_id() -> Identifier:
    if settings.HOUSE_BIC:
        return Identifier(settings.HOUSE_BIC, _BIC)
    return Identifier(settings.HOUSE_NAME, _scheme("name"))


def _href(member: Member) -> str:
    return f"member-{member.pk}"


def _scheme(name: str) -> str:
    return f"urn:clearhouse:{name}"


def _moment(moment: datetime) -> str:
    return moment.astimezone(FRANKFURT).isoformat(timespec="seconds")


def _stated(root: xml.Element, name: str, attribute: str) -> Identifier | None:
    """What could not stand in a valid answer is left out of it."""
    element = next(xml.descendants(root, name), None)
    if element is None or not 0 < len(text := clean(element.text or "")) <= _LONGEST_ID:
        return None
    scheme = element.get(attribute, "").strip()
    return Identifier(text, scheme if _PLAIN_URI.fullmatch(scheme) else _scheme("unstated"))
