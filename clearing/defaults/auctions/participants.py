"""Drawing up who takes part in an auction."""

from collections import defaultdict
from collections.abc import Collection
from datetime import date
from decimal import Decimal
from fractions import Fraction

from clearing.defaults.cases import book
from clearing.defaults.cases.book import Unit
from clearing.defaults.close_out.contributors import contributions_by_group
from clearing.defaults.models import Bond, Case, Participant
from clearing.margin.models import Assessment
from clearing.margin.pricing import Pricing
from members.models import Member, StandardAgreement
from members.terminations import terminated_ids
from rulebook.defaults import participation as rules
from rulebook.defaults.participation import Activity
from rulebook.frankfurt import day_of
from rulebook.margin import Group
from rulebook.money import ZERO, to_cents
from rulebook.rates import FxRates

Duty = Participant.Duty


def for_transactions(
    case: Case, unit: Unit, products: Collection[str], units: int, pricing: Pricing, *, release: bool
) -> list[Participant]:
    """Unsaved. With `release`, all whom the house may release are."""
    activity = activities(case, unit.group, pricing)
    own = {member: by_unit.get(unit, Activity()) for member, by_unit in activity.items()}
    everyone, fund = Activity.total(own.values()), _contributions(unit, activity, pricing)
    licensed, terminated = book.licensed_for(unit, pricing.day, products), terminated_ids()
    drawn = []
    for member in sorted(own, key=lambda each: each.code):
        booked = Activity.total(activity[member].values()).booked
        if rules.must_bid(
            licensed=member.pk in licensed, booked_in_group=booked, terminated=member.pk in terminated
        ):
            ground = rules.ground_for_release(own[member], everyone, pricing.parameters)
            drawn.append(
                Participant(
                    member=member,
                    duty=Duty.RELEASED if ground and release else Duty.MANDATORY,
                    note=ground,
                    fund_part=fund.get(member, ZERO),
                    fund_whole=sum(fund.values(), ZERO),
                )
            )
    return _with_minimums(drawn, units, own)


def for_bonds(bond: Bond, units: int) -> list[Participant]:
    terminated = terminated_ids()
    dealers = [
        dealer
        for dealer in bond.case.dealers.filter(cluster=bond.cluster).select_related("member")
        if rules.must_bid_for_bonds(
            cash_provider_only=dealer.cash_provider_only,
            on_trading_sheet=dealer.on_trading_sheet,
            terminated=dealer.member_id in terminated,
        )
    ]
    drawn = [Participant(member=dealer.member, duty=Duty.MANDATORY) for dealer in dealers]
    return _with_minimums(drawn, units, {dealer.member: Activity(margin=dealer.margin) for dealer in dealers})


def _with_minimums(drawn: list[Participant], units: int, own: dict[Member, Activity]) -> list[Participant]:
    obliged = [each for each in drawn if each.duty == Duty.MANDATORY]
    minimums = rules.minimum_units(units, {each.member.code: own[each.member] for each in obliged})
    for each in obliged:
        each.minimum = minimums[each.member.code]
    return drawn


def activities(
    case: Case, group: Group, pricing: Pricing, only: Collection[str] = ()
) -> dict[Member, dict[Unit, Activity]]:
    """A basic member's business counts for its clearing agent."""
    found: defaultdict[Member, dict[Unit, Activity]] = defaultdict(dict)
    for agreement, by_unit in by_agreement(case, group, pricing, only).items():
        own = found[agreement.agency.agent if agreement.agency else agreement.member]
        for unit, activity in by_unit.items():
            own[unit] = own.get(unit, Activity()) + activity
    return found


def by_agreement(
    case: Case, group: Group, pricing: Pricing, only: Collection[str] = ()
) -> dict[StandardAgreement, dict[Unit, Activity]]:
    """Before the termination, in dollars, in all products or `only` in some.

    Margin is known only for a whole group, so it is divided among units and products by notional.
    """
    last = day_of(case.terminated_at)
    first, rates = rules.look_back_to(last, pricing.parameters), pricing.market.rates
    margins = average_margins(group, first, last, rates)
    business: defaultdict[int, dict[Unit, tuple[int, Decimal]]] = defaultdict(dict)
    whole: defaultdict[int, Decimal] = defaultdict(lambda: ZERO)
    for (agreement_id, unit), (_, notional) in (everything := book.business(first, last, rates)).items():
        if unit.group is group:
            whole[agreement_id] += notional
    chosen = book.business(first, last, rates, only) if only else everything
    for (agreement_id, unit), figures in chosen.items():
        if unit.group is group:
            business[agreement_id][unit] = figures
    found: defaultdict[StandardAgreement, dict[Unit, Activity]] = defaultdict(dict)
    for agreement in StandardAgreement.objects.filter(pk__in=business).select_related(
        "member", "agency__agent"
    ):
        for unit, (booked, notional) in business[agreement.pk].items():
            margin = to_cents(margins[agreement.pk] * notional / whole[agreement.pk]) if notional else ZERO
            found[agreement][unit] = Activity(booked, notional, margin)
    return found


def average_margins(group: Group, first: date, last: date, rates: FxRates) -> defaultdict[int, Decimal]:
    """Additional Margin by agreement and in dollars, from each day's last assessment."""
    daily = Assessment.objects.filter(day__range=(first, last)).order_by("pool_id", "day", "-id")
    sums: defaultdict[int, Decimal] = defaultdict(lambda: ZERO)
    days = set()
    for each in daily.distinct("pool_id", "day").select_related("pool"):
        days.add(each.day)
        for part in each.cover.requirement.groups:
            if part.group is group:
                sums[each.pool.agreement_id] += rates.convert(part.additional_margin, "USD").amount
    return defaultdict(lambda: ZERO, {key: to_cents(total / len(days)) for key, total in sums.items()})


def _contributions(
    unit: Unit, activity: dict[Member, dict[Unit, Activity]], pricing: Pricing
) -> dict[Member, Decimal]:
    """The part of each contribution that stands for this unit, by the member's own notional in the group."""
    parts = {}
    for member, by_group in contributions_by_group(pricing.day, pricing.market.rates).items():
        own = activity.get(member, {})
        if unit in own and (whole := Activity.total(own.values()).notional):
            parts[member] = to_cents(
                Fraction(by_group.get(unit.group, ZERO)) * Fraction(own[unit].notional) / Fraction(whole)
            )
    return parts
