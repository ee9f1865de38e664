"""Roles, and the rights that each carries. There is no superuser."""

from collections.abc import Iterable
from enum import StrEnum

from django.db import models


class Right(StrEnum):
    READ = "read"  # records, which for a member's user are narrowed to its firm
    READ_HOUSE = "read-house"  # what only the house's staff may see
    OPERATE = "operate"
    APPROVE = "approve"
    MANAGE_RISK = "manage-risk"
    MANAGE_MEMBERS = "manage-members"
    SUBMIT_TRADES = "submit-trades"
    SUBMIT_BANK_FILES = "submit-bank-files"
    CONFIRM_DELIVERIES = "confirm-deliveries"
    LOAD_MARKET_DATA = "load-market-data"
    ACT_FOR_FIRM = "act-for-firm"
    MANAGE_FIRM_ACCESS = "manage-firm-access"


# Of several rights, any one is enough.
Rights = Right | tuple[Right, ...]


class Role(models.TextChoices):
    OPERATOR = "operator"
    APPROVER = "approver"
    RISK = "risk", "Risk manager"
    LICENCE_ADMINISTRATOR = "licence-administrator", "Licence administrator"
    AUDITOR = "auditor"
    MEMBER_USER = "member-user", "Member user"
    MEMBER_ADMINISTRATOR = "member-administrator", "Member administrator"
    TRADE_SOURCE = "trade-source", "Trade source"
    BANK = "bank", "Bank gateway"
    CUSTODIAN = "custodian"


_STAFF = {Right.READ, Right.READ_HOUSE}

RIGHTS: dict[str, set[Right]] = {
    Role.OPERATOR: _STAFF
    | {
        Right.OPERATE,
        Right.SUBMIT_TRADES,
        Right.SUBMIT_BANK_FILES,
        Right.CONFIRM_DELIVERIES,
        Right.LOAD_MARKET_DATA,
    },
    Role.APPROVER: _STAFF | {Right.APPROVE},
    Role.RISK: _STAFF | {Right.MANAGE_RISK, Right.LOAD_MARKET_DATA},
    Role.LICENCE_ADMINISTRATOR: _STAFF | {Right.MANAGE_MEMBERS},
    Role.AUDITOR: _STAFF,
    Role.MEMBER_USER: {Right.READ, Right.ACT_FOR_FIRM},
    Role.MEMBER_ADMINISTRATOR: {Right.READ, Right.ACT_FOR_FIRM, Right.MANAGE_FIRM_ACCESS},
    Role.TRADE_SOURCE: {Right.SUBMIT_TRADES},
    Role.BANK: {Right.SUBMIT_BANK_FILES},
    Role.CUSTODIAN: {Right.CONFIRM_DELIVERIES},
}

MEMBER_ROLES = (Role.MEMBER_USER, Role.MEMBER_ADMINISTRATOR)
MACHINE_ROLES = (Role.TRADE_SOURCE, Role.BANK, Role.CUSTODIAN)


def role_names(roles: Iterable[str]) -> str:
    return ", ".join(Role(role).label for role in sorted(roles))
