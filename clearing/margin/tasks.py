from contextlib import suppress
from datetime import datetime

from backoffice.celery import app, send_after_commit
from backoffice.clock import clock
from clearing.margin import risk
from clearing.margin.models import PoolRisk
from clearing.margin.pricing import Pricing
from rulebook.errors import MissingMarketData


@app.task(expires=60)
def refresh_risk(member_id: int) -> None:
    # Whatever needs the risk and finds the data missing says so itself.
    with suppress(MissingMarketData):
        risk.refresh(member_id, clock.now())


def fan_out(now: datetime) -> None:
    """Hand each member whose risk is behind the market to a worker."""
    with suppress(MissingMarketData):
        if PoolRisk.objects.exists():
            stale = PoolRisk.objects.exclude(pk__in=risk.up_to_date(Pricing.at(now)))
            for member_id in set(stale.values_list("pool__agreement__member", flat=True)):
                send_after_commit(refresh_risk, member_id)
