"""The margin requirement of a pool (3.1.6)."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from enum import StrEnum
from math import ceil, sqrt
from typing import NamedTuple

import numpy as np

from rulebook.currencies import LIMITED_CURRENCIES
from rulebook.flows import Flow, Ladder
from rulebook.market import Market
from rulebook.money import ZERO, Money, to_cents
from rulebook.parameters import Parameters
from rulebook.scenarios import FILTERED, FX_FACTORS, HOLDING_DAYS, Scenarios, Vector


class Group(StrEnum):
    """A liquidation group: products that are closed out together. No group offsets another."""

    CURRENCY = "currency"
    INTEREST_RATE = "interest-rate"

    @property
    def label(self) -> str:
        return "currency products" if self is Group.CURRENCY else "rate swaps"


@dataclass(frozen=True, slots=True)
class Risk:
    """All that margin needs to know of some flows, in dollars. The risk of a sum is the sum of the risks."""

    profit_and_loss: Vector
    value: float
    positions: Vector

    @classmethod
    def of(cls, flows: Iterable[Flow], market: Market, scenarios: Scenarios) -> "Risk":
        open_flows = [flow for flow in flows if flow.day > market.day]
        values = dict.fromkeys([*FX_FACTORS, "USD"], ZERO)
        for day, currency, amount in open_flows:
            values[currency] += amount * market.unit_value(currency, day)
        return cls(
            scenarios.profit_and_loss(open_flows, market),
            value=float(sum(values.values())),
            positions=np.array([float(values[currency]) for currency in FX_FACTORS]),
        )

    @property
    def gross_position(self) -> float:
        return float(np.abs(self.positions).sum())

    def __add__(self, other: "Risk") -> "Risk":
        return Risk(
            self.profit_and_loss + other.profit_and_loss,
            self.value + other.value,
            self.positions + other.positions,
        )

    def __neg__(self) -> "Risk":
        return Risk(-self.profit_and_loss, -self.value, -self.positions)


class Exposure(NamedTuple):
    """One group of one pool. `variation_paid` is what the member has received so far, less what it paid."""

    risk: Risk
    variation_paid: Decimal = ZERO


class GroupMargin(NamedTuple):
    group: Group
    value_at_risk: Money
    size_add_on: Money

    @property
    def additional_margin(self) -> Money:
        return self.value_at_risk + self.size_add_on


COMPONENTS = ("value_at_risk", "size_add_on", "unpaid_loss", "settlement_compensation", "supplementary")


@dataclass(frozen=True, slots=True)
class Requirement:
    """Its components, in the member's clearing currency. The first two are sums over `groups`."""

    value_at_risk: Money
    size_add_on: Money
    unpaid_loss: Money
    settlement_compensation: Money
    supplementary: Money
    groups: tuple[GroupMargin, ...] = ()

    @property
    def additional_margin(self) -> Money:
        return self.value_at_risk + self.size_add_on

    @property
    def total(self) -> Money:
        return self.additional_margin + self.unpaid_loss + self.settlement_compensation + self.supplementary


def requirement(
    exposures: Mapping[Group, Exposure],
    *,
    largest_payment: Money,
    supplementary: Money,
    demanded: Money | None = None,
    market: Market,
    parameters: Parameters,
) -> Requirement:
    """In the currency of `supplementary`. Each group is margined and rounded on its own.

    `demanded` is Settlement Compensation Margin that the house has asked for beyond the standard share.
    """
    nothing = Money.zero(supplementary.currency)

    def converted(dollars: float) -> Money:
        return market.rates.convert(Money(to_cents(dollars), "USD"), nothing.currency)

    groups, unpaid_loss = [], nothing
    for group, (risk, variation_paid) in sorted(exposures.items()):
        if to_cents(base := value_at_risk(risk.profit_and_loss, parameters)):
            add_on = size_add_on(base, risk.gross_position, parameters)
            groups.append(GroupMargin(group, converted(base), converted(add_on)))
        unpaid_loss += converted(max(float(variation_paid) - risk.value, 0.0))
    compensation = largest_payment * parameters.settlement_compensation_rate
    return Requirement(
        value_at_risk=sum((each.value_at_risk for each in groups), nothing),
        size_add_on=sum((each.size_add_on for each in groups), nothing),
        unpaid_loss=unpaid_loss,
        settlement_compensation=market.rates.convert(compensation, nothing.currency) + (demanded or nothing),
        supplementary=supplementary,
        groups=tuple(groups),
    )


def value_at_risk(profit_and_loss: Vector, parameters: Parameters) -> float:
    """The filtered figure, or its blend with the stressed one if that is higher."""
    filtered, stressed = loss_quantiles(profit_and_loss, parameters)
    weight = float(parameters.stress_weight)
    return max(filtered, (1 - weight) * filtered + weight * stressed)


def loss_quantiles(profit_and_loss: Vector, parameters: Parameters) -> tuple[float, float]:
    """Of the filtered scenarios, and of the stressed ones."""
    return (
        _loss_quantile(profit_and_loss[:FILTERED], parameters.margin_confidence),
        _loss_quantile(profit_and_loss[FILTERED:], parameters.margin_confidence),
    )


def _loss_quantile(profit_and_loss: Vector, confidence: Decimal) -> float:
    """At 99.5 % this is the fourth worst of 750 and the second worst of 250."""
    rank = ceil(len(profit_and_loss) * (1 - confidence)) - 1
    return max(-float(np.partition(profit_and_loss, rank)[rank]), 0.0)


def size_add_on(base: float, position: float, parameters: Parameters) -> float:
    """Closing a large position takes extra days, and risk grows with the square root of time.

    A position of four days' market depth adds sqrt(9 / 5) - 1, or 34 %.
    """
    extra_days = position / float(parameters.daily_market_depth)
    return base * (sqrt(1 + extra_days / HOLDING_DAYS) - 1)


def largest_payment(ladder: Ladder, days: Sequence[date], market: Market) -> Money:
    """The net USD or GBP payment on one of these days that is worth most (3.1.6 (5))."""
    payments = [
        Money(max([ZERO, *(-ladder.net(currency, day) for day in days)]), currency)
        for currency in LIMITED_CURRENCIES
    ]
    return max(payments, key=lambda payment: payment.amount * market.spot(payment.currency))
