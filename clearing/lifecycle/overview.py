"""An event as one user may see it, for its page and its endpoint."""

from dataclasses import dataclass
from datetime import datetime
from functools import cached_property

from backoffice.access.models import User
from backoffice.access.roles import Right
from clearing.lifecycle.consenting import bar_to_cancelling, own_parties
from clearing.lifecycle.kinds import kind_of
from clearing.lifecycle.models import Event, Party
from clearing.lifecycle.outline import Outline, outline
from clearing.lifecycle.telling import next_step


@dataclass(frozen=True)
class Overview:
    event: Event
    user: User
    now: datetime

    @cached_property
    def own(self) -> list[Party]:
        return own_parties(self.event, self.user)

    @cached_property
    def parties(self) -> list[Party]:
        """A member learns of the proposer, and only the proposer of all the others."""
        everyone = list(self.event.parties.select_related("member"))
        if self._is_staff:
            return everyone
        if not kind_of(self.event).names_parties:
            return self.own
        proposer = self.event.proposer_id
        if any(party.member_id == proposer for party in self.own):
            return everyone
        return [party for party in everyone if party in self.own or party.member_id == proposer]

    @cached_property
    def outline(self) -> Outline:
        return outline(
            self.event, None if self._is_staff else [each.member_id for each in self.own], self.now
        )

    @property
    def facts(self) -> dict[str, str]:
        return kind_of(self.event).facts(self.event)

    @property
    def clause(self) -> str:
        return kind_of(self.event).clause

    @property
    def next_step(self) -> str:
        objections = [party.objection for party in (self.parties if self._is_staff else self.own)]
        return next_step(self.event, self.may_consent, objections)

    @property
    def may_consent(self) -> bool:
        return self.event.is_open and any(party.awaited for party in self.own)

    @property
    def is_ripe_for_house(self) -> bool:
        return not kind_of(self.event).bar_to_house_consent(self.event)

    @property
    def may_cancel(self) -> bool:
        return self.event.is_open and not bar_to_cancelling(self.event, self.own)

    @property
    def _is_staff(self) -> bool:
        return self.user.may(Right.READ_HOUSE)
