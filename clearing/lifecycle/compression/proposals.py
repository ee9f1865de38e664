"""Matching a provider's proposal to the nominated swaps, and putting it to the members (2.5.1 (2))."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from decimal import Decimal

from django.db import transaction as database

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import require
from backoffice.audit import trail
from backoffice.files.faults import Faults
from backoffice.files.progress import counted
from clearing.lifecycle.cessation.criteria import CeasedIndices
from clearing.lifecycle.compression import checks, runs
from clearing.lifecycle.compression.kind import plan_of
from clearing.lifecycle.compression.reading import Action, Row
from clearing.lifecycle.holding import held_by, release
from clearing.lifecycle.models import CompressionRun, ProposalLine
from clearing.lifecycle.swaps import check_open
from clearing.lifecycle.telling import next_step, tell_party
from clearing.margin.pricing import Pricing
from clearing.novation.positions import Appraiser, Position
from clearing.novation.standing import Standing
from clearing.trades.models import Transaction
from clearing.trades.records import terms_json
from members.accounts.resolving import Accounts
from members.models import Licence, Member
from members.pools import all_pools
from rulebook.contracts import anonymous
from rulebook.errors import Refused
from rulebook.events.compression import shares_of_fee, with_notional
from rulebook.events.parts import notional_of
from rulebook.events.shapes import at_rate, plain_rate
from rulebook.money import AMOUNT_LIMIT, Money, payable
from rulebook.swaps.terms import AnySwap

Stage = CompressionRun.Stage


def examine(run: CompressionRun, rows: Sequence[Row], now: datetime) -> list[ProposalLine]:
    """Unsaved lines that pass every check but margin. It takes no lock."""
    runs.check_stage(run, [Stage.LOCKED], now)
    matcher, faults = _Matcher(run, now), Faults()
    # A member's whole fee is shared among its lines, so those come first.
    for row in counted("Checking rows", sorted(rows, key=lambda row: row.action is Action.FEE), len(rows)):
        try:
            matcher.add(row)
        except Refused as refusal:
            faults.add(str(refusal).removesuffix("."), line=row.line, field=None)
        except ArithmeticError:
            faults.add("The swap is too large to be worked out", line=row.line, field=None)
    faults.refuse()
    plan = plan_of(matcher.lines, matcher.held)
    check_open(plan.change.ending, now)
    checks.check(plan, matcher.appraiser)
    return matcher.lines


@database.atomic
def load(
    run: CompressionRun, rows: Sequence[Row], *, source: str, actor: User, now: datetime
) -> CompressionRun:
    """Each member in it is asked to accept. What it does not end is free again."""
    require(actor, Right.OPERATE)
    run = runs.at_stage(run, [Stage.LOCKED], now)
    event, lines = run.event, ProposalLine.objects.bulk_create(examine(run, rows, now))
    run.proposal_at = now
    run.save()
    release(event, set(held_by(event).values_list("pk", flat=True)) - {each.ends_id for each in lines})
    event.parties.filter(member__in={each.account.pool.member for each in lines}).update(awaited=True)
    trail.record("compression.proposed", run, actor=actor, now=now, reason=source)
    for party in event.parties.all():
        if party.awaited:
            tell_party(party, f"{event} awaits your consent", next_step(event, True, []), now)
        else:
            tell_party(party, f"{event} leaves you out", "Your nominated swaps are free again.", now)
    return run


class _Matcher:
    def __init__(self, run: CompressionRun, now: datetime) -> None:
        self.appraiser = Appraiser(Pricing.at(now), now)
        self.held = {each.pk: each for each in held_by(run.event)}
        self.lines: list[ProposalLine] = []
        members = {each.account.pool.member for each in self.held.values()}
        pools = list(all_pools().filter(agreement__member__in=members))
        self._members = {name: each for each in members for name in (each.code, each.lei)}
        self._accounts, self._standing = Accounts(pools, self.appraiser.pricing.day), Standing(pools, now)
        self._run, self._ended, self._products = run, set[int](), checks.Products(self.appraiser.pricing)
        self._ceased = CeasedIndices()

    def add(self, row: Row) -> None:
        member = self._members.get(row.member)
        if member is None:
            raise Refused(f"{row.member} is not the code or LEI of a member that has nominated swaps.")
        if row.action is Action.FEE:
            self._share_fee(member, _payable(row.fee, row.currency))
        elif row.action is Action.NEW:
            self._write(row, None, self._new(row, member))
        else:
            ended = self._end(row, member)
            amended = replace(Position.of(ended), terms=self._changed(row, ended))
            self._write(row, ended, amended if row.action is Action.AMEND else None)

    def _nominated(self, row: Row) -> Transaction:
        if row.transaction not in self.held:
            raise Refused(f"Transaction {row.transaction} is not nominated for this run.")
        return self.held[row.transaction]

    def _end(self, row: Row, member: Member) -> Transaction:
        swap = self._nominated(row)
        if swap.account.pool.member != member:
            raise Refused(f"Transaction {swap.pk} is not {member}'s.")
        if swap.pk in self._ended:
            raise Refused(f"Transaction {swap.pk} is in the proposal twice.")
        if row.action is Action.AMEND and row.notional is None and row.rate is None:
            raise Refused("An amendment needs a notional or a fixed rate.")
        self._ended.add(swap.pk)
        return swap

    def _new(self, row: Row, member: Member) -> Position:
        account = self._accounts.resolve(member, row.account, products=Licence.Products.INTEREST_RATE)
        if not account.pool.agreement.is_own:
            raise Refused(f"{account} is a client account (2.5 (1)).")
        assert row.side
        to_market = self._standing.settles_to_market(member)
        if row.terms:
            self._ceased.check(row.terms, self.appraiser.pricing.calendars)
            return Position(account, anonymous(row.terms), row.side, to_market)
        model = self._nominated(row)
        to_market |= model.settled_to_market and model.account.pool.member == member
        terms = replace(self._changed(row, model), fees=())
        return Position(account, terms, row.side, to_market, model.contract.bilateral_until)

    def _changed(self, row: Row, swap: Transaction) -> AnySwap:
        terms = swap.contract.terms
        assert isinstance(terms, AnySwap)
        if row.notional is not None:
            if _payable(row.notional, swap.currency).amount <= 0:
                raise Refused("A notional must be more than nothing.")
            terms = with_notional(terms, row.notional)
        if row.rate is not None and plain_rate(terms) is None:
            raise Refused(f"Transaction {swap.pk} has no plain fixed rate to change.")
        return terms if row.rate is None else at_rate(terms, row.rate)

    def _write(self, row: Row, ended: Transaction | None, started: Position | None) -> None:
        held = started or ended
        assert held
        currency = held.segment.currency
        line = ProposalLine(run=self._run, account=held.account, ends=ended, currency=currency)
        line.fee, line.reference = _payable(row.fee, currency).amount, row.reference
        if ended:
            line.notional_ended = notional_of(ended.contract.terms).amount
            line.value -= self.appraiser.value(Position.of(ended)).amount
        if started:
            self._products.check(started.terms)
            if self.appraiser.draft(started).maturity is None:
                raise Refused("The resulting swap has no payment left to make.")
            line.stored_terms, line.side = terms_json(started.terms), started.side
            line.settled_to_market, line.bilateral_until = started.settled_to_market, started.bilateral_until
            line.notional_started = notional_of(started.terms).amount
            line.value += self.appraiser.value(started).amount
        if abs(line.value) >= AMOUNT_LIMIT:
            raise OverflowError
        self.lines.append(line)

    def _share_fee(self, member: Member, fee: Money) -> None:
        own = {
            each.ends.pk: each
            for each in self.lines
            if each.ends and each.currency == fee.currency and each.account.pool.member == member
        }
        if not own:
            raise Refused(f"No swap of {member} in {fee.currency} ends, so none can carry this fee.")
        values = {key: self.appraiser.value(Position.of(self.held[key])).amount for key in own}
        for key, share in shares_of_fee(fee, values).items():
            own[key].fee += share


def _payable(amount: Decimal, currency: str) -> Money:
    if amount != payable(amount, currency):
        raise Refused(f"{amount:f} cannot be booked in {currency}.")
    return Money(amount, currency)
