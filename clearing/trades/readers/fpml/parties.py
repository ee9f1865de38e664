"""Following a trade's references to the parties of its document."""

import re

from backoffice.files import xml
from backoffice.files.text import bounded, clean, quoted
from clearing.trades.readers.fpml import elements
from clearing.trades.readers.records import MAXIMUM_PARTY_LENGTH
from rulebook.trades import Party

SIDES = tuple(f"{{*}}{side}PartyReference" for side in ("payer", "receiver", "buyer", "seller"))

_LEI = re.compile("[A-Z0-9]{18}[0-9]{2}")


class Directory:
    """The parties of a file, at any depth.

    A file that wraps several documents may use one id in each, so a reference means the nearest party.
    """

    def __init__(self, root: xml.Element) -> None:
        self._within: dict[tuple[xml.Element, str], list[xml.Element]] = {}
        self._parties: dict[xml.Element, Party] = {}
        for party in xml.descendants(root, "party"):
            if party_id := party.get("id", "").strip():
                for scope in party.iterancestors():
                    self._within.setdefault((scope, party_id), []).append(party)

    def find(self, reference: xml.Element) -> Party | None:
        for scope in reference.iterancestors():
            if candidates := self._within.get((scope, _target(reference))):
                if len({self._party(each) for each in candidates}) > 1:
                    cause = f"different parties have the id {quoted(_target(reference))}"
                    raise elements.refusal(reference, cause)
                del candidates[1:]
                return self._party(candidates[0])
        return None

    def require(self, reference: xml.Element) -> Party:
        party = self.find(reference)
        if party is None:
            raise elements.refusal(reference, f"no <party> has the id {quoted(_target(reference))}")
        return party

    def _party(self, element: xml.Element) -> Party:
        if element not in self._parties:
            self._parties[element] = Party(_identifiers(element))
        return self._parties[element]


def _target(reference: xml.Element) -> str:
    return reference.get("href", "").strip().removeprefix("#")


def _identifiers(party: xml.Element) -> tuple[str, ...]:
    ids = sorted(xml.find_all(party, "partyId"), key=lambda each: not _is_lei(each))
    stated = [elements.text(each) for each in ids]
    # A long legal name is cut, not refused: no member is matched by it.
    names = [elements.text(each)[:MAXIMUM_PARTY_LENGTH] for each in xml.find_all(party, "partyName")]
    identifiers = list(filter(None, stated + names)) or [clean(party.get("id", ""))]
    for identifier in identifiers:
        bounded(identifier, MAXIMUM_PARTY_LENGTH, line=xml.line(party), field="partyId")
    return tuple(dict.fromkeys(identifiers))


def _is_lei(party_id: xml.Element) -> bool:
    return "iso17442" in party_id.get("partyIdScheme", "") or bool(_LEI.fullmatch(elements.text(party_id)))
