"""An event that has passed a margin check has drawn on its pools' collateral, as a new trade does."""

from datetime import datetime

from clearing.lifecycle.kinds import KINDS
from clearing.lifecycle.models import Event
from clearing.novation.backloading.calls import USES_OF_COLLATERAL


def has_relied_on(pool_id: int, since: datetime) -> bool:
    checked = [name for name, kind in KINDS.items() if kind.checks_margin]
    events = Event.objects.filter(status=Event.Status.EFFECTIVE, closed_at__gt=since, kind__in=checked)
    return events.filter(links__transaction__pool=pool_id).exists()


USES_OF_COLLATERAL.append(has_relied_on)
