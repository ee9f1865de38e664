"""Storing the uploaded tables. Nothing is paid on them without four eyes."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

from django.db import transaction

from backoffice.access.models import User
from backoffice.access.scope import require
from backoffice.audit import trail
from backoffice.files.code_pages import legible
from backoffice.files.conventions import Conventions
from backoffice.files.text import quoted
from clearing.defaults.bonds import reading
from clearing.defaults.bonds.reading import DealerRow, PositionRow
from clearing.defaults.cases.actions import MANAGERS
from clearing.defaults.cases.locking import is_final, lock_account
from clearing.defaults.models import Bond, BondContract, BondDeal, BondDealer, Case
from members.models import Member
from rulebook.errors import Refused, Unreadable
from rulebook.money import ZERO


class Tables(NamedTuple):
    """A file holds one of the two."""

    positions: Sequence[PositionRow] = ()
    dealers: Sequence[DealerRow] = ()

    @property
    def counts(self) -> dict[str, int]:
        if self.dealers:
            return {"Members in clusters": len(self.dealers)}
        return {"Bond transactions": len(self.positions)}


def load(case: Case, content: bytes, conventions: Conventions, *, actor: User, now: datetime) -> None:
    store(case, read(case, content, conventions), actor=actor, now=now)


def read(case: Case, content: bytes, conventions: Conventions) -> Tables:
    content, others = legible(content, conventions), _others(case)
    if reading.lists_dealers(content):
        _check_dealers(dealers := reading.read_dealers(content, conventions), others)
        return Tables(dealers=dealers)
    _check_positions(positions := reading.read_positions(content, conventions), others)
    return Tables(positions=positions)


@transaction.atomic
def store(case: Case, tables: Tables, *, actor: User, now: datetime) -> None:
    """Either table replaces the earlier one of its kind."""
    require(actor, MANAGERS)
    lock_account(case.member)
    check_replaceable(case)
    if tables.dealers:
        _load_dealers(case, tables.dealers, _others(case))
    else:
        _load_positions(case, tables.positions, _others(case))
    trail.record("bonds.loaded", case, actor=actor, now=now, after=tables.counts)


def check_replaceable(case: Case) -> None:
    if is_in_use(case):
        raise Refused("Bonds have been auctioned or traded on these tables, so they cannot be replaced.")


def _others(case: Case) -> dict[str, Member]:
    return {member.code: member for member in Member.objects.exclude(pk=case.member_id)}


def _check_positions(rows: Sequence[PositionRow], others: dict[str, Member]) -> None:
    first: dict[str, PositionRow] = {}
    final = {code for code in {row.counterparty for row in rows} & set(others) if is_final(others[code])}
    for row in rows:
        _check_known(row.counterparty, others, row.line, "counterparty")
        if row.counterparty in final:
            cause = f"the difference claim against {row.counterparty} is determined, and takes nothing more"
            raise Unreadable(cause, line=row.line, field="counterparty")
        earlier = first.setdefault(row.isin, row)
        for name in ("cluster", "currency", "price"):
            if getattr(row, name) != getattr(earlier, name):
                raise Unreadable(f"line {earlier.line} has another for {row.isin}", line=row.line, field=name)


def _check_dealers(rows: Sequence[DealerRow], others: dict[str, Member]) -> None:
    first: dict[tuple[str, str], DealerRow] = {}
    for row in rows:
        _check_known(row.member, others, row.line, "member")
        if first.setdefault((row.member, row.cluster), row) is not row:
            raise Unreadable(f"{row.member} is listed twice for {quoted(row.cluster)}", line=row.line)


def _load_positions(case: Case, rows: Sequence[PositionRow], others: dict[str, Member]) -> None:
    case.bonds.all().delete()
    by_bond: defaultdict[tuple[str, str], list[PositionRow]] = defaultdict(list)
    for row in rows:
        by_bond[row.isin, row.side].append(row)
    for own in by_bond.values():
        _store(case, own, others)


def _store(case: Case, rows: Sequence[PositionRow], members: dict[str, Member]) -> None:
    bond = Bond.objects.create(
        case=case,
        **{name: getattr(rows[0], name) for name in ("isin", "side", "cluster", "currency", "price")},
        nominal=sum((row.nominal for row in rows), ZERO),
        margin=sum((row.margin for row in rows), ZERO),
    )
    contracts: dict[str, BondContract] = {}
    for row in rows:
        blank = BondContract(bond=bond, member=members[row.counterparty], nominal=ZERO, amount=ZERO)
        contract = contracts.setdefault(row.counterparty, blank)
        contract.nominal += row.nominal
        contract.amount += row.amount
    BondContract.objects.bulk_create(contracts.values())


def _load_dealers(case: Case, rows: Sequence[DealerRow], others: dict[str, Member]) -> None:
    case.dealers.all().delete()
    BondDealer.objects.bulk_create(
        BondDealer(
            case=case,
            member=others[row.member],
            cluster=row.cluster,
            margin=row.margin,
            cash_provider_only=row.cash_provider_only,
            on_trading_sheet=row.on_trading_sheet,
        )
        for row in rows
    )


def is_in_use(case: Case) -> bool:
    return case.auctions.exclude(bond=None).exists() or BondDeal.objects.filter(bond__case=case).exists()


def _check_known(code: str, members: dict[str, Member], line: int, field: str) -> None:
    if code not in members:
        raise Unreadable(f"{quoted(code)} is not the code of another member", line=line, field=field)
