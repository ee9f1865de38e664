"""No swap is novated that would need a fixing of an index whose swaps the house has dealt with."""

from collections.abc import Iterator

from clearing.lifecycle.cessation.announcing import DEALT_WITH
from clearing.novation.desk import FURTHER_SWAP_CRITERIA
from rulebook.calendars import Calendars
from rulebook.contracts import ClearedTerms
from rulebook.errors import Refused
from rulebook.reasons import Code, Reason
from rulebook.swaps.outstanding import benchmarks
from rulebook.swaps.resolving import resolve
from rulebook.swaps.terms import AnySwap


class CeasedIndices:
    """One that is novated before a change takes effect is changed with the rest."""

    def __init__(self) -> None:
        self._changes = list(DEALT_WITH.all())

    def __call__(self, terms: AnySwap, calendars: Calendars) -> Iterator[Reason]:
        for change in self._changes:
            if change.index in benchmarks(terms) and change.cessation.affects(
                terms, resolve(terms, calendars)
            ):
                advice = f" Its successor is {change.successor}." if change.successor else ""
                message = f"{change.index} is not fixed from {change.ceases_on}.{advice}"
                yield Reason(Code.INDEX, "1.8.2", message)

    def check(self, terms: ClearedTerms, calendars: Calendars) -> None:
        """For new terms that reach the book without being novated."""
        if isinstance(terms, AnySwap) and (reason := next(self(terms, calendars), None)):
            raise Refused(reason.message)


FURTHER_SWAP_CRITERIA.append(CeasedIndices)
