"""Finding the sides of a trade that a clearing member must accept, and asking it (1.2.1 (2))."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from datetime import datetime, timedelta

from django.urls import reverse

from backoffice.db.compiled import compiled
from backoffice.notices.notifying import notify
from backoffice.rules.in_force import parameters_on
from clearing.novation.booking import LISTED_IN_A_NOTICE
from clearing.novation.desk import Decision
from clearing.novation.models import Acceptance
from clearing.novation.parties import booking_of, sides
from clearing.novation.positions import Side
from members.models import StandardAgreement
from rulebook.frankfurt import day_of, time_of

_FCM_CLIENTS = (StandardAgreement.Kind.FCM_CLIENT, StandardAgreement.Kind.FCM_CLIENT_WITH_EXCESS)
_stored = compiled(lambda trade_ids: Acceptance.objects.filter(trade__in=trade_ids))


class Acceptances:
    """Those of some locked trades, read once. Only `ask` writes."""

    def __init__(self, trade_ids: Collection[int], now: datetime) -> None:
        self._now = now
        self._due_at = now + timedelta(minutes=parameters_on(day_of(now)).acceptance_minutes)
        self._known = {(each.trade_id, each.account_id): each for each in _stored(trade_ids)}
        self._new: list[Acceptance] = []

    def awaited(self, decisions: Sequence[Decision]) -> bool:
        """Whether a trade or package has to wait. Nobody is asked to accept what has already failed."""
        if any(decision.reasons for decision in decisions):
            return False
        needed = [
            self._known.get((each.trade_id, each.account_id), each)
            for decision in decisions
            for each in self._needed(decision)
        ]
        self._new += [each for each in needed if each.pk is None]
        return any(each.status not in Acceptance.GIVEN for each in needed)

    def ask(self) -> None:
        by_member = defaultdict(list)
        for each in Acceptance.objects.bulk_create(self._new):
            if each.is_open:
                by_member[each.member_id].append(each)
        for own in by_member.values():
            subject = f"Accept or refuse {{}} by {time_of(self._due_at):%H:%M:%S}"
            tell(
                own, subject, "The house novates a client's trade only once you have accepted it.", self._now
            )

    def _needed(self, decision: Decision) -> Iterator[Acceptance]:
        parties = dict(zip(Side, sides(decision.record), strict=True))
        for leg in decision.legs:
            side, account = leg.position.side, leg.position.account
            party = parties[side]
            assert party
            booking, agreement = booking_of(party, decision.record), account.pool.agreement
            # An FCM acts as its client's agent, so the client is the party whomever the record names.
            if booking.clearing_member or agreement.kind in _FCM_CLIENTS:
                token = booking.credit_token
                yield Acceptance(
                    trade=decision.trade,
                    side=side,
                    member=leg.member,
                    account=account,
                    client=party.name if booking.clearing_member else agreement.client_name,
                    token=token,
                    asked_at=self._now,
                    due_at=None if token else self._due_at,
                    status=Acceptance.Status.PRE_APPROVED if token else Acceptance.Status.WAITING,
                )


def tell(own: Sequence[Acceptance], subject: str, lead: str, now: datetime) -> None:
    """One notice for all of one member's. The subject has `{}` where they are named."""
    if len(own) == 1:
        named, link = f"client trade {own[0].trade}", own[0].get_absolute_url()
    else:
        named, link = f"{len(own):,} client trades", reverse("novation:acceptances")
    body = "\n".join([lead, *map(str, own[:LISTED_IN_A_NOTICE])])
    notify(own[0].member_id, subject.format(named), body, link=link, now=now)
