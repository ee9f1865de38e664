"""The criteria that ask whether the parties may clear at all, and on which accounts."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from functools import cached_property

from backoffice.db.compiled import compiled
from clearing.margin.daily_cash import failed_debits
from clearing.margin.failed_calls import failed_calls
from clearing.novation.parties import booking_of, sides
from clearing.payments.models import HouseAccount
from clearing.trades.models import Trade, Transaction
from members.accounts.resolving import Accounts
from members.models import Licence, MarginPool, Member, StandardAgreement, Suspension, TransactionAccount
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from rulebook.licensing import RATE_CURRENCIES
from rulebook.reasons import Code, Reason
from rulebook.swaps.terms import AnySwap, FraTerms
from rulebook.trades import FxTerms, OtherTerms, Party, Product, Terms, TradeRecord

Products = Licence.Products
Placed = dict[Transaction.Side, TransactionAccount]

_LICENSED = "1.2.3 (1) 1"

_licences = compiled(lambda ids, day: Licence.objects.on(day).filter(member__in=ids).order_by())
_suspensions = compiled(lambda ids, day: Suspension.objects.on(day).filter(member__in=ids))
_failed_debits = compiled(lambda ids, now: failed_debits(now).filter(payment__member__in=ids))
_failed_calls = compiled(lambda ids, now: failed_calls(now).filter(payment__member__in=ids))


class Standing:
    """Some members' licences, suspensions, accounts and failed debits, read once."""

    def __init__(self, pools: Sequence[MarginPool], now: datetime) -> None:
        member_ids, day = {pool.agreement.member_id for pool in pools}, day_of(now)
        self._accounts = Accounts(pools, day)
        licences, suspensions = _licences(member_ids, day), _suspensions(member_ids, day)
        self._licences = {(each.member_id, each.products): each for each in licences}
        self._suspensions = {(each.member_id, each.products): each for each in suspensions}
        self._unpaid = {
            payment.member_id: payment
            for failed in (_failed_debits, _failed_calls)
            for each in failed(member_ids, now)
            if (payment := each.payment)
        }

    def judge(self, trade: Trade, record: TradeRecord, product: Product) -> tuple[Placed, list[Reason]]:
        """The account of each side that has one, and all that speaks against the parties."""
        placed: Placed = {}
        reasons: list[Reason] = []
        products = _products(record.terms, product)
        members = ((trade.buyer, trade.buyer_name), (trade.seller, trade.seller_name))
        for side, party, (member, name) in zip(Transaction.Side, sides(record), members, strict=True):
            if member and party:
                reasons += self.objections(member, record.terms, product)
                try:
                    placed[side] = self._account(member, party, record, products)
                except Refused as refusal:
                    reasons.append(Reason(Code.ACCOUNT, _LICENSED, str(refusal), member.code))
            elif name and party:
                unknown = (booking_of(party, record).clearing_member or party).name
                reasons.append(
                    Reason(Code.LICENCE, _LICENSED, f"{unknown} is not the LEI, BIC or code of one member.")
                )
        if len(placed) == 2 and _is_one_party(*placed.values()):
            reasons.insert(
                0, Reason(Code.PARTIES, _LICENSED, f"{trade.buyer} is on both sides of the trade.")
            )
            placed = {}
        return placed, [*dict.fromkeys(reasons), *self._not_offered(record, products)]

    def objections(self, member: Member, terms: Terms, product: Product) -> Iterator[Reason]:
        """Why a member may not take on these terms now."""
        products = _products(terms, product)
        if product is not Product.OTHER and not isinstance(terms, OtherTerms):
            for clause, message in _unlicensed(
                member, self._licences.get((member.pk, products)), terms, product
            ):
                yield Reason(Code.LICENCE, clause, message)
        if suspension := self._suspensions.get((member.pk, products)):
            message = f"{member} is suspended from clearing new trades: {suspension.ground}"
            yield Reason(Code.SUSPENDED, "3.12", message, member.code)
        if debit := self._unpaid.get(member.pk):
            what = debit.cause.title[0].lower() + debit.cause.title[1:]
            message = f"{member} has not met the {what} of {debit.money}, reference {debit}."
            yield Reason(Code.MARGIN_CALL, "1.2.3 (1) 10", message, member.code)

    def settles_to_market(self, member: Member) -> bool:
        """All an FCM member's swaps do (2.2.1 (5) of the 2024 text)."""
        licence = self._licences.get((member.pk, Products.INTEREST_RATE))
        return licence is not None and licence.kind == Licence.Kind.FCM

    def _account(
        self, member: Member, party: Party, record: TradeRecord, products: Products
    ) -> TransactionAccount:
        booking = booking_of(party, record)
        named = booking.account or (party.name if booking.clearing_member else "")
        account = self._accounts.resolve(member, named, products=products)
        if booking.clearing_member and account.pool.agreement.is_own:
            raise Refused(f"{account} is an own account of {member}, and {party.name} is a client.")
        return account

    def _not_offered(self, record: TradeRecord, products: Products) -> Iterator[Reason]:
        if products == Products.INTEREST_RATE and isinstance(terms := record.terms, AnySwap):
            currency = terms.legs[0].currency
            if currency in RATE_CURRENCIES and currency not in self._house_currencies:
                yield Reason(Code.CURRENCY, "2.1.3.1", f"The house has no {currency} account to settle in.")

    @cached_property
    def _house_currencies(self) -> set[str]:
        accounts = HouseAccount.objects.filter(use=HouseAccount.Use.BANK, current=True)
        return set(accounts.values_list("currency", flat=True))


def _products(terms: Terms, product: Product) -> Products:
    is_rate_swap = isinstance(terms, AnySwap) and product is not Product.XCCY
    return Products.INTEREST_RATE if is_rate_swap else Products.CURRENCY


def _is_one_party(first: TransactionAccount, second: TransactionAccount) -> bool:
    """Two clients of one member may trade with each other, or with it."""
    agreement = first.pool.agreement
    is_omnibus = agreement.kind == StandardAgreement.Kind.OMNIBUS
    return first == second or (agreement == second.pool.agreement and not is_omnibus)


def _unlicensed(
    member: Member, licence: Licence | None, terms: FxTerms | AnySwap, product: Product
) -> Iterator[tuple[str, str]]:
    products = _products(terms, product)
    if licence is None:
        yield _LICENSED, f"{member} holds no licence for {products.label.lower()}."
    elif products == Products.CURRENCY:
        pair = None if isinstance(terms, FraTerms) else terms.pair
        if pair and not {pair.base, "USD"} <= set(licence.currencies):
            yield "1.1.1", f"The licence of {member} does not cover {pair.label}."
        if product is Product.XCCY and not licence.cross_currency_swaps:
            yield "4.1.3", f"The licence of {member} does not cover cross-currency swaps."
    elif not isinstance(terms, FxTerms):
        if (currency := terms.legs[0].currency) not in licence.currencies and currency in RATE_CURRENCIES:
            yield "2.1.3.1", f"The licence of {member} does not cover rate swaps in {currency}."
        if product is Product.ZCIS and licence.kind == Licence.Kind.FCM:
            yield "2.1.3.1", f"{member} is an FCM member, and those do not clear inflation swaps."
