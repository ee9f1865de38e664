"""Choosing one id from the several that a trade's header may carry."""

import re
from collections.abc import Iterator
from enum import IntEnum

from backoffice.files import xml
from backoffice.files.text import bounded
from clearing.trades.readers.fpml import elements
from clearing.trades.readers.records import MAXIMUM_ID_LENGTH
from rulebook.errors import Unreadable

_UNIQUE_SCHEME = re.compile(r"unique-transaction-identifier|\bu[st]i\b", re.IGNORECASE)
_AMERICAN_SCHEME = re.compile(r"cftc|\busi", re.IGNORECASE)


class _Rank(IntEnum):
    """An id that both parties share comes before one from either party's own books."""

    UTI = 1
    USI = 2
    OWN = 3


def trade_id(header: xml.Element) -> str:
    """The first id of the best kind. For a swap with a UTI on each leg, that is the near leg's."""
    best = min(_candidates(header), key=lambda candidate: candidate[0], default=None)
    if best is None:
        raise Unreadable("is missing from <tradeHeader>", line=xml.line(header), field="tradeId")
    return bounded(best[1], MAXIMUM_ID_LENGTH, line=xml.line(header), field="tradeId")


def _candidates(header: xml.Element) -> Iterator[tuple[_Rank, str]]:
    for identifier in header.iterchildren("{*}partyTradeIdentifier", "{*}tradeIdentifier"):
        issuer = xml.find(identifier, "issuer")
        prefix = "" if issuer is None else elements.text(issuer)
        issuer_scheme = "" if issuer is None else issuer.get("issuerIdScheme", "")
        for path in ("tradeId", "versionedTradeId/tradeId"):
            for element in xml.find_all(identifier, path):
                if text := elements.text(element):
                    schemes = f"{issuer_scheme} {element.get('tradeIdScheme', '')}"
                    yield _rank(prefix, schemes), prefix + text.removeprefix(prefix)


def _rank(issuer: str, schemes: str) -> _Rank:
    if not issuer and not _UNIQUE_SCHEME.search(schemes):
        return _Rank.OWN
    return _Rank.USI if _AMERICAN_SCHEME.search(schemes) else _Rank.UTI
