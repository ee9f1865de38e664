"""The grounds on which the house rejects a proposal, apart from margin (2.5.2 (3))."""

from collections import defaultdict
from dataclasses import replace
from decimal import Decimal

from clearing.lifecycle.kinds import Objection, Plan
from clearing.margin.pricing import Pricing
from clearing.novation.desk import FURTHER_SWAP_CRITERIA
from clearing.novation.positions import Appraiser, Position
from clearing.novation.standing import Standing
from members.models import Member
from members.pools import all_pools
from rulebook.contracts import ClearedTerms
from rulebook.errors import Refused
from rulebook.events.compression import imbalances
from rulebook.money import Money
from rulebook.swaps.criteria import judge_swap
from rulebook.swaps.products import product_of
from rulebook.swaps.terms import AnySwap
from rulebook.trades import Product

_DAYS_NAMED = 3


def check(plan: Plan, appraiser: Appraiser) -> None:
    """It takes no lock."""
    change, products = plan.change, Products(appraiser.pricing)
    for terms in dict.fromkeys(each.terms for each in change.starting):
        products.check(terms)
    ending = [Position.of(each) for each in change.ending]
    _check_members([*ending, *change.starting], appraiser)
    _check_fees(plan)
    # Stored rungs date from different closes, so both sides are worked out from their terms.
    holdings = [*map(appraiser.holding, change.starting), *(-appraiser.holding(each) for each in ending)]
    units = appraiser.pricing.parameters.compression_tolerance
    if found := list(imbalances([each.as_rungs for each in holdings], units)):
        days = "; ".join(
            f"{each.day} by {each.amount}, where {each.allowed} is allowed" for each in found[:_DAYS_NAMED]
        )
        more = f"; and {len(found) - _DAYS_NAMED:,} more days" if len(found) > _DAYS_NAMED else ""
        raise Refused(f"The house would not be flat (2.5.2 (3) (d)). It is out on {days}{more}.")


class Products:
    """The product criteria of a new trade. An amended swap's fees were judged when it was novated."""

    def __init__(self, pricing: Pricing) -> None:
        self._pricing, self._further = pricing, [make() for make in FURTHER_SWAP_CRITERIA]

    def check(self, terms: ClearedTerms) -> None:
        assert isinstance(terms, AnySwap)
        if product_of(terms) is Product.XCCY:
            raise Refused("Only rate swaps are compressed (2.5 (1)).")
        pricing = self._pricing
        verdict = judge_swap(replace(terms, fees=()), pricing.day, pricing.calendars, pricing.parameters)
        further = (each for failures in self._further for each in failures(terms, pricing.calendars))
        for reason in verdict.reasons or further:
            raise Refused(f"A resulting swap cannot be cleared ({reason.rule}). {reason.message}")


def _check_members(positions: list[Position], appraiser: Appraiser) -> None:
    members = {each.pool.member for each in positions}
    standing = Standing(list(all_pools().filter(agreement__member__in=members)), appraiser.now)
    for member in Member.objects.filter(pk__in=[each.pk for each in members], termination__isnull=False):
        raise Objection(member.pk, f"The clearing agreement of {member} has been terminated.")
    for position in positions:
        member, terms = position.pool.member, position.terms
        if position.account.closed_on:
            raise Objection(member.pk, f"{position.account} is closed.")
        assert isinstance(terms, AnySwap)
        for reason in standing.objections(member, terms, product_of(terms)):
            raise Objection(member.pk, reason.message)


def _check_fees(plan: Plan) -> None:
    totals: defaultdict[str, Decimal] = defaultdict(Decimal)
    for fee in plan.cash:
        totals[fee.money.currency] += fee.money.amount
    for currency, total in totals.items():
        if total:
            raise Refused(f"The fees must add up to nothing. These add up to {Money(total, currency)}.")
