"""What a message says about clearing a trade: clients, accounts, tokens and packages."""

import re
from collections.abc import Iterable, Iterator

from backoffice.files import xml
from backoffice.files.text import bounded
from clearing.trades.readers import records
from clearing.trades.readers.fpml import elements
from clearing.trades.readers.fpml.parties import Directory
from rulebook.trades import Booking, Package, Party

_CLEARING_ROLES = ("ClearingFirm", "ClearingBroker", "ClearingMember")
_CREDIT_APPROVALS = ("PreClearingCredit", "Clearing", "Credit")
_SETTLED_TO_MARKET = re.compile("STM|settled?[- ]?to[- ]?market", re.IGNORECASE)


def bookings(trade: xml.Element, parties: Iterable[Party], directory: Directory) -> tuple[Booking, ...]:
    found = []
    for party in dict.fromkeys(parties):
        member = next(
            (each for each in _clearing_members(trade, party, directory) if each.name != party.name), None
        )
        account = next(_accounts(trade, party, directory), "")
        found.append(Booking(party.name, member, account, next(_tokens(trade, party, member, directory), "")))
    return records.bookings_in_order(found)


def package(trade: xml.Element) -> Package | None:
    """The package around the trade, or one of a stated size to which it says that it belongs."""
    if (wrapper := _wrapper(trade)) is not None:
        return _package(elements.required(wrapper, "packageHeader"), wrapper)
    header = xml.find(trade, "tradeHeader/originatingPackage")
    return None if header is None or xml.find(header, "size") is None else _package(header, trade)


def is_settled_to_market(header: xml.Element) -> bool:
    """FpML has no element for this, so senders use a trade category or one of their own."""
    categories = map(elements.text, xml.descendants(header, "category"))
    flags = (elements.text(each) in ("true", "1") for each in xml.descendants(header, "settledToMarket"))
    return any(map(_SETTLED_TO_MARKET.fullmatch, categories)) or any(flags)


def is_allocation(header: xml.Element) -> bool:
    return "PostAllocation" in map(elements.text, xml.descendants(header, "allocationStatus"))


def _package(header: xml.Element, holder: xml.Element) -> Package:
    identifier, size = (
        elements.required(header, "packageIdentifier"),
        elements.optional_number(header, "size"),
    )
    issuer, name = (
        elements.optional_text(identifier, "issuer"),
        elements.text(elements.required(identifier, "tradeId")),
    )
    with elements.at_fault(header):
        return records.package(
            issuer + name.removeprefix(issuer), len(xml.find_all(holder, "trade")) if size is None else size
        )


def _wrapper(trade: xml.Element) -> xml.Element | None:
    parent = trade.getparent()
    return parent if parent is not None and xml.name(parent) == "tradePackage" else None


def _named(parent: xml.Element, path: str, directory: Directory) -> Party | None:
    reference = xml.find(parent, path)
    return None if reference is None else directory.find(reference)


def _information(trade: xml.Element, party: Party, directory: Directory) -> list[xml.Element]:
    stated = xml.find_all(trade, "tradeHeader/partyTradeInformation")
    return [each for each in stated if _named(each, "partyReference", directory) == party]


def _clearers(information: xml.Element) -> list[xml.Element]:
    return [
        each
        for each in xml.find_all(information, "relatedParty")
        if xml.text(each, "role") in _CLEARING_ROLES
    ]


def _clearing_members(trade: xml.Element, party: Party, directory: Directory) -> Iterator[Party]:
    for information in _information(trade, party, directory):
        for related in _clearers(information):
            if member := _named(related, "partyReference", directory):
                yield member
    for side in xml.find_all(trade, "tradeSide"):  # FpML 4
        if _named(side, "orderer/party", directory) == party and (
            member := _named(side, "creditor/party", directory)
        ):
            yield member


def _accounts(trade: xml.Element, party: Party, directory: Directory) -> Iterator[str]:
    references = []
    for information in _information(trade, party, directory):
        for holder in (information, *_clearers(information)):
            references += xml.find_all(holder, "accountReference")
    for reference in trade.iter(
        *(f"{{*}}{side}AccountReference" for side in ("payer", "receiver", "buyer", "seller"))
    ):
        before = reference.getprevious()
        if before is not None and directory.find(before) == party:
            references.append(reference)
    for reference in references:
        account = directory.account(reference)
        if account is not None and (number := xml.find(account, "accountId")) is not None:
            yield _identifier(number)


def _tokens(trade: xml.Element, party: Party, member: Party | None, directory: Directory) -> Iterator[str]:
    for holder in (each for each in (trade, _wrapper(trade)) if each is not None):
        for approval in xml.find_all(holder, "approvals/approval"):
            giver, taker = (
                _named(approval, f"{role}PartyReference", directory) for role in ("approving", "approved")
            )
            is_credit = (
                xml.text(approval, "type") in _CREDIT_APPROVALS and xml.text(approval, "status") == "Approved"
            )
            token = xml.find(approval, "approvalId")
            if is_credit and member and giver == member and taker in (None, party) and token is not None:
                yield _identifier(token)


def _identifier(element: xml.Element) -> str:
    with elements.at_fault(element):
        return bounded(elements.text(element), records.MAXIMUM_ID_LENGTH)
