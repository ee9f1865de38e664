"""The criteria that ask whether the parties may clear at all."""

from collections.abc import Collection, Iterator
from datetime import datetime

from clearing.margin.failed_calls import failed_calls
from clearing.trades.models import Trade
from members.models import Licence, Member, Suspension
from rulebook.frankfurt import day_of
from rulebook.reasons import Code, Reason
from rulebook.trades import FxTerms, TradeRecord

_LICENSED = "1.2.3 (1) 1"


class Standing:
    """Some members' licences, suspensions and failed margin calls, read once."""

    def __init__(self, member_ids: Collection[int], now: datetime) -> None:
        theirs = {"member__in": member_ids, "products": Licence.Products.CURRENCY}
        self._licences = {each.member_id: each for each in Licence.objects.on(day_of(now)).filter(**theirs)}
        self._suspensions = {
            each.member_id: each for each in Suspension.objects.on(day_of(now)).filter(**theirs)
        }
        calls = failed_calls(now).filter(payment__member__in=member_ids)
        self._failed_calls = {call.payment.member_id: call for call in calls}

    def objections(self, trade: Trade, record: TradeRecord) -> Iterator[Reason]:
        if trade.buyer and trade.buyer == trade.seller:
            yield Reason(Code.PARTIES, _LICENSED, f"{trade.buyer} is on both sides of the trade.")
            yield from self._objections_to(trade.buyer, record)
            return
        for member, name in ((trade.buyer, trade.buyer_name), (trade.seller, trade.seller_name)):
            if member:
                yield from self._objections_to(member, record)
            elif name:
                yield Reason(Code.LICENCE, _LICENSED, f"{name} is not the LEI, BIC or code of one member.")

    def _objections_to(self, member: Member, record: TradeRecord) -> Iterator[Reason]:
        licence = self._licences.get(member.pk)
        if isinstance(terms := record.terms, FxTerms):
            if licence is None:
                yield Reason(Code.LICENCE, _LICENSED, f"{member} holds no licence for currency products.")
            elif terms.pair and not set(terms.near.currencies) <= set(licence.currencies):
                yield Reason(
                    Code.LICENCE, "1.1.1", f"The licence of {member} does not cover {terms.pair.label}."
                )
        if suspension := self._suspensions.get(member.pk):
            message = f"{member} is suspended from clearing new trades: {suspension.ground}"
            yield Reason(Code.SUSPENDED, "3.12", message, member.code)
        if call := self._failed_calls.get(member.pk):
            message = (
                f"{member} has not met the margin call of {call.payment.money}, reference {call.payment}."
            )
            yield Reason(Code.MARGIN_CALL, "1.2.3 (1) 10", message, member.code)
