"""What the readers of one swap's parts share."""

from functools import cached_property

from backoffice.files import xml
from backoffice.files.text import quoted
from clearing.trades.readers.fpml import elements
from clearing.trades.readers.fpml.parties import Directory
from rulebook.swaps.terms import FurtherTerm

_MOST_FURTHER_TERMS = 20


class SwapReading:
    """Follows a trade's references, and collects the terms that the house does not clear."""

    def __init__(self, trade: xml.Element, directory: Directory) -> None:
        self.trade, self.directory = trade, directory
        self._further_terms: dict[FurtherTerm, None] = {}

    @property
    def further_terms(self) -> tuple[FurtherTerm, ...]:
        return tuple(self._further_terms)[:_MOST_FURTHER_TERMS]

    def not_cleared(self, name: str, *, is_option: bool = False) -> None:
        self._further_terms[FurtherTerm(name, is_option)] = None

    def find(self, reference: xml.Element) -> xml.Element | None:
        """Within the trade, or else the one element of the file with that id."""
        target = elements.target(reference)
        return self._by_id[target] if target in self._by_id else self.directory.only_element(target)

    def require(self, reference: xml.Element) -> xml.Element:
        found = self.find(reference)
        if found is None:
            raise elements.refusal(reference, f"no element has the id {quoted(elements.target(reference))}")
        return found

    def relative_to(self, offset: xml.Element) -> str:
        """The name of the element from which an offset counts, or nothing if that cannot be told."""
        reference = elements.optional(offset, "dateRelativeTo")
        anchor = None if reference is None else self.find(reference)
        return "" if anchor is None else xml.name(anchor)

    @cached_property
    def _by_id(self) -> dict[str, xml.Element]:
        return {name.strip(): each for each in self.trade.iter() if (name := each.get("id"))}
