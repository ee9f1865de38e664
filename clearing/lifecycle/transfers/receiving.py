"""Where a part is booked, and whether its member may take it on (2.7 (3), 2.7.1 (1))."""

from contextlib import suppress
from dataclasses import replace
from functools import cached_property

from clearing.lifecycle.kinds import Objection
from clearing.lifecycle.models import Event, Party, SuspensionAccount
from clearing.lifecycle.transfers.terms import Part
from clearing.novation.positions import Appraiser, Position
from clearing.novation.standing import Standing
from members.accounts.resolving import Accounts
from members.models import Licence, TransactionAccount
from members.pools import all_pools
from rulebook.errors import Refused
from rulebook.reasons import Code
from rulebook.swaps.criteria import judge_swap
from rulebook.swaps.products import product_of
from rulebook.swaps.terms import AnySwap

# The product criteria that time, or a cut, can make a cleared swap fail.
_JUDGED_AGAIN = (Code.MINIMUM_TERM, Code.INDEX, Code.NOTIONAL)


class Receivers:
    def __init__(self, event: Event, appraiser: Appraiser) -> None:
        self._event, self._pricing, self._now = event, appraiser.pricing, appraiser.now
        self._parties = {each.member.code: each for each in event.parties.select_related("member")}
        self._pools = list(all_pools().filter(agreement__member__code__in=self._parties))
        self._accounts = Accounts(self._pools, self._pricing.day)

    def take(self, position: Position, part: Part) -> Position:
        """Until a member has consented nothing is checked on its side, so a proposal learns nothing of it."""
        party = self._parties[part.member]
        if part.account == position.account.code and party.member == position.pool.member:
            return position
        self._check_product(position)
        if party.awaited:
            return position.moved_to(self._proposed_account(part, party))
        try:
            return self._take(position, part, party)
        except Refused as refusal:
            raise Objection(party.member_id, str(refusal)) from None

    def _proposed_account(self, part: Part, party: Party) -> TransactionAccount:
        """The client's that the proposal names. The member's own stands for one that is yet to be chosen."""
        if part.account:
            with suppress(Refused):
                return self._accounts.resolve(
                    party.member, part.account, products=Licence.Products.INTEREST_RATE
                )
        return self._accounts.resolve(party.member, products=Licence.Products.CURRENCY)

    def _take(self, position: Position, part: Part, party: Party) -> Position:
        terms, giver, member = position.terms, position.pool.member, party.member
        assert isinstance(terms, AnySwap)
        if reasons := list(self._standing.objections(member, terms, product_of(terms))):
            raise Refused(" ".join(reason.message for reason in reasons))
        products = Licence.Products.CURRENCY if position.segment.pair else Licence.Products.INTEREST_RATE
        account = self._accounts.resolve(member, part.account or party.account, products=products)
        self._check_account(account, position)
        settles = self._standing.settles_to_market
        to_market = settles(member) or (position.settled_to_market and not settles(giver))
        return replace(position, account=account, settled_to_market=to_market)

    def _check_account(self, account: TransactionAccount, position: Position) -> None:
        if account == position.account:
            raise Refused(f"The transaction is in {account} already.")
        if self._event.terms.get("to_clients"):
            if account.pool.agreement.is_own or account.pk in self._suspension_accounts:
                raise Refused(f"An allocation goes to a client's own account, which {account} is not.")
        elif self._event.terms.get("to_own") and not account.pool.agreement.is_own:
            raise Refused(f"A conversion goes to an own account, which {account} is not.")

    def _check_product(self, position: Position) -> None:
        pricing = self._pricing
        assert isinstance(position.terms, AnySwap)
        for reason in judge_swap(position.terms, pricing.day, pricing.calendars, pricing.parameters).reasons:
            if reason.code in _JUDGED_AGAIN:
                raise Refused(f"{reason.message} ({reason.rule})")

    @cached_property
    def _standing(self) -> Standing:
        return Standing(self._pools, self._now)

    @cached_property
    def _suspension_accounts(self) -> set[int]:
        return set(SuspensionAccount.objects.values_list("account", flat=True))
