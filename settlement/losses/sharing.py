"""Determining a loss and sharing it, and later any recovery (Chapter I 3.4.6 (iii) to (vi))."""

from collections import defaultdict
from datetime import datetime
from decimal import Decimal

from django.db.models import Sum

from backoffice.notices.notifying import notify
from clearing.ledger import places
from clearing.ledger.posting import post
from clearing.market.snapshots import market_at
from members.models import Member
from rulebook.errors import Refused
from rulebook.investment_losses import HOUSE, Holder, loss_shares, own_contribution_for
from rulebook.money import ZERO, Money
from rulebook.shares import pro_rata
from settlement import causes, charging
from settlement.models import Charge, InvestmentLoss, Shortage


def own_contribution(loss: InvestmentLoss, available: Money) -> Money:
    same_day = (
        InvestmentLoss.objects.filter(day=loss.day).values_list("currency").annotate(Sum("holdings__amount"))
    )
    cash = {currency: total or ZERO for currency, total in same_day}
    if list(cash) == [available.currency]:
        return available
    return own_contribution_for(loss.currency, available, cash, market_at(loss.recorded_at).rates)


def shares(loss: InvestmentLoss, amount: Decimal, contribution: Decimal) -> dict[Holder, Decimal]:
    cash = {(each.member.code, each.kind): each.amount for each in loss.holdings.select_related("member")}
    return loss_shares(amount, cash, contribution)


def by_member(split: dict[Holder, Decimal]) -> defaultdict[str, Decimal]:
    sums: defaultdict[str, Decimal] = defaultdict(lambda: ZERO)
    for (code, _), share in split.items():
        sums[code] += share
    return sums


def advanced(loss: InvestmentLoss) -> defaultdict[str, Decimal]:
    """The shortage amounts by member code. They discharge its share, and any excess goes back (3.4.1 (6))."""
    shortages = Shortage.objects.filter(holding__loss=loss)
    if shortages.filter(payment__isnull=False).exclude(payment__status__in=["paid", "cancelled"]).exists():
        raise Refused("A shortage amount is still awaited. Determine the loss after its cut-off.")
    return defaultdict(
        lambda: ZERO, shortages.values_list("holding__member__code").annotate(Sum("amount")).order_by()
    )


def determine(
    loss: InvestmentLoss, amount: Decimal, contribution: Decimal, pay_by: datetime, now: datetime
) -> None:
    split, paid = shares(loss, amount, contribution), advanced(loss)
    loss.amount, loss.own_contribution, loss.own_share = amount, contribution, split.get(HOUSE, ZERO)
    loss.save()
    post(
        causes.LOSS_SHARE,
        Money(loss.own_share, loss.currency),
        debit=places.INCOME,
        credit=places.LOST,
        source=loss,
        now=now,
    )
    lines: defaultdict[Member, list[str]] = defaultdict(list)
    for holding in loss.holdings.select_related("member"):
        holding.share = split.get((holding.member.code, holding.kind), ZERO)
        holding.save(update_fields=["share"])
        lines[holding.member].append(
            f"{holding.get_kind_display()} of {holding.money} bears {Money(holding.share, loss.currency)}."
        )
    for member, own in lines.items():
        net = Money(paid[member.code] - by_member(split)[member.code], loss.currency)
        own += (
            [f"Shortage amounts of {Money(paid[member.code], loss.currency)} are set off."]
            if paid[member.code]
            else []
        )
        explanation = " ".join([f"The {loss} comes to {Money(amount, loss.currency)}.", *own])
        if not charging.charge(
            causes.LOSS_SHARE,
            member,
            net,
            key=f"{loss.day} {loss.currency} {member}",
            day=loss.day,
            explanation=explanation,
            contra=places.LOST,
            pay_by=pay_by,
            now=now,
        ):
            notify(member.pk, f"Nothing more is due for the {loss}", explanation, now=now)


def recovery_shares(loss: InvestmentLoss, amount: Decimal) -> dict[str, Decimal]:
    """By member code, and for the house under an empty one.

    Recoveries in parts add up to the shares borne.
    """
    borne = by_member(shares(loss, loss.amount or ZERO, loss.own_contribution or ZERO))
    returned = Charge.objects.filter(purpose=causes.LOSS_RECOVERY.name, day=loss.day, currency=loss.currency)
    borne[""] -= loss.recovered
    for code, earlier in returned.values_list("member__code", "amount"):
        borne[code] -= earlier
        borne[""] += earlier
    return pro_rata(amount, borne)


def share_recovery(loss: InvestmentLoss, amount: Decimal, now: datetime) -> None:
    split = recovery_shares(loss, amount)
    own = Money(split.pop("", ZERO), loss.currency)
    post(causes.LOSS_RECOVERY, own, debit=places.LOST, credit=places.INCOME, source=loss, now=now)
    for member in Member.objects.filter(code__in=split):
        key = f"{loss.day} {loss.currency} {member}"
        charging.charge(
            causes.LOSS_RECOVERY,
            member,
            Money(split[member.code], loss.currency),
            key=f"{key} after {loss.recovered}",
            day=loss.day,
            explanation=f"Your share of {Money(amount, loss.currency)} recovered from the {loss}.",
            contra=places.LOST,
            against=charging.standing(causes.LOSS_SHARE, key),
            now=now,
        )
    loss.recovered += amount
    loss.save(update_fields=["recovered"])
