"""The nightly return of what FCM clients without excess hold beyond their requirement."""

from datetime import date, datetime

from django.db import transaction

from backoffice.notices.models import Alert
from backoffice.notices.standing import keep_alerts
from clearing.collateral.holdings import holdings
from clearing.collateral.models import Movement
from clearing.movements import legs
from clearing.movements.checks import Gate
from clearing.movements.progress import move_to
from clearing.payments.locks import lock_cash
from members.models import MarginPool, StandardAgreement
from members.pools import all_pools, lock_pools
from rulebook.collateral import is_cash
from rulebook.errors import Refused


def return_excess(day: date, now: datetime) -> str:
    """Cash goes first. One client's trouble raises an alert and holds up no other."""
    pools = list(
        all_pools().filter(
            agreement__kind=StandardAgreement.Kind.FCM_CLIENT, agreement__member__termination=None
        )
    )
    if not pools:
        return "There is no FCM client without excess."
    lock_cash()
    lock_pools({pool.agreement.member_id for pool in pools})
    held, returned, alerts = holdings([pool.pk for pool in pools]), 0, {}
    for pool in pools:
        for asset in sorted(held[pool.pk], key=lambda asset: (not is_cash(asset), asset)):
            try:
                returned += _give_back(pool, asset, now)
            except Refused as refusal:
                title = f"The excess of {pool} cannot be returned"
                alerts[pool] = Alert(
                    key=pool.code, title=title, detail=str(refusal), link=pool.get_absolute_url()
                )
    keep_alerts("fcm-excess", list(alerts.values()), now=now)
    return f"Returns made from {len(pools)} pools: {returned}."


@transaction.atomic
def _give_back(pool: MarginPool, asset: str, now: datetime) -> bool:
    gate = Gate(pool, now)
    if not (quantity := gate.most(asset)):
        return False
    movement = Movement(
        kind=Movement.Kind.RETURN, pool=pool, asset_out=asset, quantity_out=quantity, asked_at=now
    )
    gate.check(movement)
    legs.give_out(movement, now)
    move_to(movement, Movement.Status.RELEASING, now=now)
    return True
