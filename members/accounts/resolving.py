"""Finding the account that one side of a trade is booked on."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date
from functools import cached_property

from backoffice.db.compiled import compiled
from members.accounts.entitlement import check_entitled
from members.models import Licence, MarginPool, Member, TransactionAccount
from rulebook.errors import Refused

_open_accounts = compiled(
    lambda pool_ids: TransactionAccount.objects.filter(pool__in=pool_ids, closed_on=None).order_by("pk")
)


class Accounts:
    """The accounts in some pools, read once. Give it the pools that you have locked."""

    def __init__(self, pools: Sequence[MarginPool], day: date) -> None:
        self._day = day
        self._own: dict[int, TransactionAccount] = {}
        self._named: defaultdict[tuple[int, str], list[TransactionAccount]] = defaultdict(list)
        by_id = {pool.pk: pool for pool in pools}
        for account in _open_accounts(by_id):
            account.pool = by_id[account.pool_id]
            agreement = account.pool.agreement
            if account.is_first:
                self._own[agreement.member_id] = account
            for name in {account.code, account.client_identifier, agreement.client_lei} - {""}:
                self._named[agreement.member_id, name].append(account)

    def resolve(self, member: Member, named: str = "", *, products: str) -> TransactionAccount:
        """The account with this code, client identifier or client LEI, or else the member's first own one.

        Raises `Refused`, in words for that member alone, if there is none that may take these products.
        """
        account = self._find(member, name) if (name := named.strip().upper()) else self._own[member.pk]
        agreement = account.pool.agreement
        if products == Licence.Products.CURRENCY:
            if not agreement.is_own:
                raise Refused(
                    f"{account} is a client account. Currency products are for own accounts (1.1.1)."
                )
            return account
        licence = self._rate_licences.get(member.pk)
        check_entitled(member, agreement.kind, licence)
        if licence and licence.kind == Licence.Kind.BASIC and not agreement.agency_id:
            raise Refused(f"{member} is a basic member and has no clearing agent.")
        return account

    def _find(self, member: Member, name: str) -> TransactionAccount:
        found = self._named.get((member.pk, name))
        if not found:
            raise Refused(f"{member} has no open account with the code or client identifier {name}.")
        if len(found) > 1:
            raise Refused(f"{name} has the accounts {', '.join(map(str, found))}. Name one of them.")
        return found[0]

    @cached_property
    def _rate_licences(self) -> dict[int, Licence]:
        held = Licence.objects.on(self._day).filter(products=Licence.Products.INTEREST_RATE)
        return {licence.member_id: licence for licence in held.filter(member__in=self._own)}
