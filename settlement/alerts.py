"""What operators are told about settlement, for as long as it is so."""

from datetime import datetime

from django.urls import reverse

from backoffice.notices.models import Alert
from backoffice.notices.standing import keep_alerts
from settlement import debts, pay_out
from settlement.incidents.house_position import open_position
from settlement.models import Cycle, Failure


def alert_for_cycle(cycle: Cycle, now: datetime) -> None:
    alerts = []
    if cycle.status == Cycle.Status.CLOSED:
        overdue = now >= cycle.pay_out_at
        if reasons := pay_out.undecided(cycle):
            title = f"The {cycle} {'is overdue and ' if overdue else ''}needs a decision"
            alerts = [
                Alert(
                    title=title,
                    detail=" ".join(reasons),
                    link=reverse("settlement:incident", args=[cycle.pk]),
                )
            ]
        elif overdue and (reasons := pay_out.obstacles(cycle)):
            alerts = [
                Alert(
                    title=f"The {cycle} is overdue", detail=" ".join(reasons), link=cycle.get_absolute_url()
                )
            ]
    keep_alerts(f"cycle-{cycle.day}", alerts, now=now)


def alert_for_debts(now: datetime) -> None:
    alerts = []
    for failure in (
        Failure.objects.open()
        .filter(cycle__paid_out_at__isnull=False, member__termination=None)
        .select_related("member", "cycle")
    ):
        if owed := debts.debt(failure):
            ground = "It is a ground for termination (Chapter I 7.2.1)."
            if not debts.is_ground_for_termination(failure):
                ground = "A missed swap-line leg is no ground for termination (Appendix 13, clause 14)."
            title = f"{failure.member} still owes {owed} from {failure.day}"
            alerts.append(
                Alert(key=str(failure.pk), title=title, detail=ground, link=failure.get_absolute_url())
            )
    if position := open_position():
        title = f"The house has an open currency position: {', '.join(map(str, position.values()))}"
        alerts.append(Alert(key="position", title=title, link=reverse("settlement:aftermath")))
    keep_alerts("debt", alerts, now=now)
