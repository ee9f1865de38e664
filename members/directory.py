"""Recognising members by the identifiers in trade records."""

from backoffice.db.compiled import compiled
from members.identifiers import full_bic
from members.models import Member
from rulebook.trades import Party

_members = compiled(Member.objects.order_by)


class Directory:
    """All members by LEI, BIC and code, read once."""

    def __init__(self) -> None:
        members = _members()
        self._by_lei = {member.lei: member for member in members}
        self._by_bic = {full_bic(member.bic): member for member in members}
        self._by_code = {member.code: member for member in members}

    def find(self, party: Party) -> Member | None:
        """The one member that the party's identifiers point to. Identifiers that disagree name nobody."""
        matches = {self._match(identifier.upper()) for identifier in party.identifiers} - {None}
        return matches.pop() if len(matches) == 1 else None

    def _match(self, identifier: str) -> Member | None:
        return (
            self._by_lei.get(identifier)
            or self._by_bic.get(full_bic(identifier))
            or self._by_code.get(identifier)
        )
