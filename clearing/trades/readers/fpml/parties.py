"""Following a trade's references to the parties of its document."""

import re
from collections.abc import Iterable, Iterator
from functools import cached_property

from backoffice.files import xml
from backoffice.files.text import bounded, clean, quoted
from clearing.trades.readers.fpml import elements
from clearing.trades.readers.fpml.terms import FEES
from clearing.trades.readers.records import MAXIMUM_PARTY_LENGTH
from rulebook.trades import Party

SIDES = tuple(f"{{*}}{side}PartyReference" for side in ("payer", "receiver", "buyer", "seller"))

_ROLES = ("orderer", "executor", "creditor")
_PLACEHOLDERS = ("NOT FOUND", "NOT AVAILABLE", "N/A", "UNKNOWN")  # Senders write these for a missing LEI.
_LEI = re.compile("[A-Z0-9]{18}[0-9]{2}")


class Directory:
    """The parties of a file, at any depth.

    A file that wraps several documents may use one id in each, so a reference means the nearest party.
    """

    def __init__(self, root: xml.Element) -> None:
        self._root = root
        self._within: dict[tuple[xml.Element, str, str], list[xml.Element]] = {}
        self._parties: dict[xml.Element, Party] = {}
        for element in root.iter("{*}party", "{*}tradeSide", "{*}account"):
            if name := element.get("id", "").strip():
                for scope in element.iterancestors():
                    self._within.setdefault((scope, xml.name(element), name), []).append(element)

    def find(self, reference: xml.Element) -> Party | None:
        """FpML 4 may refer to a side of the trade, which names the party that gave the order."""
        candidates = self._nearest(reference, "party")
        if not candidates and (sides := self._nearest(reference, "tradeSide")):
            roles = (each for role in _ROLES for each in xml.find_all(sides[0], f"{role}/party"))
            candidates = next(filter(None, (self._nearest(each, "party") for each in roles)), [])
        if len({self._party(each) for each in candidates}) > 1:
            cause = f"different parties have the id {quoted(elements.target(reference))}"
            raise elements.refusal(reference, cause)
        del candidates[1:]
        return self._party(candidates[0]) if candidates else None

    def require(self, reference: xml.Element) -> Party:
        party = self.find(reference)
        if party is None:
            raise elements.refusal(reference, f"no <party> has the id {quoted(elements.target(reference))}")
        return party

    def payer_and_receiver(self, payment: xml.Element) -> tuple[Party, Party]:
        return (
            self.require(elements.required(payment, "payerPartyReference")),
            self.require(elements.required(payment, "receiverPartyReference")),
        )

    def account(self, reference: xml.Element) -> xml.Element | None:
        return next(iter(self._nearest(reference, "account")), None)

    def only_element(self, name: str) -> xml.Element | None:
        """The element of any kind with that id, if the file has just one."""
        return self._by_id.get(name)

    @cached_property
    def _by_id(self) -> dict[str, xml.Element | None]:
        found: dict[str, xml.Element | None] = {}
        for element in self._root.iter():
            if name := element.get("id", "").strip():
                found[name] = None if name in found else element
        return found

    def _nearest(self, reference: xml.Element, kind: str) -> list[xml.Element]:
        for scope in reference.iterancestors():
            candidates = self._within.get((scope, kind, elements.target(reference)))
            if candidates:
                return candidates
        return []

    def _party(self, element: xml.Element) -> Party:
        if element not in self._parties:
            self._parties[element] = Party(_identifiers(element))
        return self._parties[element]


def fees_between(
    holders: Iterable[xml.Element], sides: frozenset[Party], directory: Directory
) -> Iterator[tuple[xml.Element, Party, Party]]:
    """With payer and receiver. A payment to anyone else, such as brokerage, is no part of the trade."""
    for element in (fee for holder in holders for name in FEES for fee in xml.find_all(holder, name)):
        payer, receiver = directory.payer_and_receiver(element)
        if {payer, receiver} == sides:
            yield element, payer, receiver


def _identifiers(party: xml.Element) -> tuple[str, ...]:
    ids = sorted(xml.find_all(party, "partyId"), key=lambda each: not _is_lei(each))
    stated = [text for text in map(elements.text, ids) if text.upper() not in _PLACEHOLDERS]
    # A long legal name is cut, not refused: no member is matched by it.
    names = [elements.text(each)[:MAXIMUM_PARTY_LENGTH] for each in xml.find_all(party, "partyName")]
    identifiers = list(filter(None, stated + names)) or [clean(party.get("id", ""))]
    for identifier in identifiers:
        bounded(identifier, MAXIMUM_PARTY_LENGTH, line=xml.line(party), field="partyId")
    return tuple(dict.fromkeys(identifiers))


def _is_lei(party_id: xml.Element) -> bool:
    return "iso17442" in party_id.get("partyIdScheme", "") or bool(_LEI.fullmatch(elements.text(party_id)))
