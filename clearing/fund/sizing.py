"""Working out the fund's size and each member's contribution from the stress tests."""

from collections import defaultdict
from collections.abc import Mapping
from datetime import date, datetime
from decimal import Decimal

from django.db.models import QuerySet
from django.urls import reverse

from backoffice.notices.notifying import notify
from backoffice.rules.in_force import calendars, parameters_on
from clearing.fund.models import Contribution, Sizing
from clearing.margin.windows import clearing_members
from clearing.market.snapshots import market_at, market_of
from clearing.risk.models import MemberStress, ScenarioResult, StressTest
from members.models import Licence, Member
from members.terminations import terminated_ids
from members.terms import licensed_members
from rulebook.default_fund import FUND_CURRENCY, contributions, fund_size, minimum_contribution
from rulebook.errors import Refused
from rulebook.frankfurt import day_of
from rulebook.margin import Group
from rulebook.money import ZERO, Money, to_cents
from rulebook.rates import FxRates

# A request waits until the end of the next business day, by when one more test has run.
_RECENT_TESTS = 2


def propose(last_day: date, today: date) -> tuple[Sizing, list[Contribution]]:
    """Unsaved, and without its dates of approval."""
    test, parameters = _recent_test(last_day), parameters_on(today)
    first_day = calendars().house.shift(last_day, 1 - parameters.fund_lookback_days)
    tests = list(StressTest.objects.filter(day__range=(first_day, last_day)))
    peak = results_in_force().filter(test__in=tests).first()
    if peak is None:
        raise Refused("The scenarios of these stress tests are all retired. Wait for the next close.")
    terminated = terminated_ids()
    members = {member.code: member for member in clearing_members(today) if member.pk not in terminated}
    if not members:
        raise Refused("There is no member to contribute.")
    size, minimum = fund_size(peak.uncovered, len(members), parameters), minimum_contribution(parameters)
    sizing = Sizing(first_day=tests[-1].day, last_day=last_day, peak=peak, size=size, minimum=minimum)

    margins = _summed_margins(tests)
    averages = {code: to_cents(sum(margins[code].values(), ZERO) / len(tests)) for code in members}
    rates = market_of(test.snapshot).rates
    return sizing, [
        _contribution(
            sizing,
            members[code],
            share,
            rates,
            margins[code] or _licensed(members[code], today),
            average_margin=averages[code],
        )
        for code, share in sorted(contributions(size, averages, minimum).items())
    ]


def adopt(sizing: Sizing, shares: list[Contribution], now: datetime) -> None:
    sizing.approved_at, sizing.due_on = now, calendars().house.next(day_of(now))
    sizing.save()
    for contribution in Contribution.objects.bulk_create(shares):
        _tell(contribution, sizing.due_on, now)


def enrol_newcomers(sizing: Sizing, now: datetime) -> None:
    """A firm that was licensed after the sizing owes the minimum until the next one."""
    today = day_of(now)
    for member in licensed_members(today).exclude(pk__in=sizing.contributions.values("member")):
        weights, rates = _licensed(member, today), market_at(now).rates
        added = _contribution(
            sizing, member, sizing.minimum, rates, weights, average_margin=ZERO, joined_later=True
        )
        added.save()
        _tell(added, today, now)


def results_in_force() -> QuerySet[ScenarioResult]:
    """The worst first. A retired scenario sizes nothing, or a mistyped one would for months."""
    return ScenarioResult.objects.filter(scenario__retired_at=None).select_related("test", "scenario")


def _recent_test(day: date) -> StressTest:
    recent = list(StressTest.objects.all()[:_RECENT_TESTS])
    if not recent:
        raise Refused(
            "No stress test has run. Adopt stress scenarios, and size the fund after the next close."
        )
    for test in recent:
        if test.day == day:
            return test
    raise Refused(
        f"Size the fund on a recent stress test: that of {' or '.join(str(each.day) for each in recent)}."
    )


def _summed_margins(tests: list[StressTest]) -> defaultdict[str, dict[Group, Decimal]]:
    sums: defaultdict[str, dict[Group, Decimal]] = defaultdict(dict)
    for result in MemberStress.objects.filter(test__in=tests).select_related("member"):
        own = sums[result.member.code]
        own |= {
            group: own.get(group, ZERO) + amount for group, amount in result.margin_by_group.items() if amount
        }
    return sums


def _licensed(member: Member, day: date) -> dict[Group, Decimal]:
    """Equal weights for the groups that a member without margin is, or was, licensed to clear."""
    licences = Licence.objects.filter(member=member)
    return {Group(licence.products): Decimal(1) for licence in licences.on(day) or licences}


def _contribution(
    sizing: Sizing,
    member: Member,
    share: Decimal,
    rates: FxRates,
    weights: Mapping[Group, Decimal],
    **more: object,
) -> Contribution:
    money = rates.convert(Money(share, FUND_CURRENCY), member.clearing_currency)
    return Contribution(
        sizing=sizing,
        member=member,
        share=share,
        currency=money.currency,
        amount=money.amount,
        weights={group: str(weight) for group, weight in weights.items()},
        **more,
    )


def _tell(contribution: Contribution, due_on: date, now: datetime) -> None:
    body = (
        f"From {due_on} your contribution to the default fund is {contribution.money}. "
        "That morning we debit what is missing, or return what is in excess."
    )
    subject = f"Default fund contribution of {contribution.money}"
    notify(
        contribution.member_id,
        subject,
        body,
        link=reverse("fund:member", args=[contribution.member.code]),
        now=now,
    )
