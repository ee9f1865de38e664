"""Who may act in a member's affairs."""

from backoffice.access.models import User
from backoffice.access.roles import Right
from backoffice.access.scope import require

# What a page or an endpoint declares when it calls a service that checks `require_for`.
HOUSE_OR_FIRM = (Right.MANAGE_MEMBERS, Right.ACT_FOR_FIRM)
HOUSE_OR_FIRM_ADMINISTRATOR = (Right.MANAGE_MEMBERS, Right.MANAGE_FIRM_ACCESS)


def require_for(member_id: int, actor: User, own_right: Right = Right.ACT_FOR_FIRM) -> None:
    """Let the firm's own users act with that right, and the house's licence administrators for any firm."""
    require(actor, own_right if actor.member_id == member_id else Right.MANAGE_MEMBERS)
