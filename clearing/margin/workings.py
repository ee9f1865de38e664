"""The inputs of a pool's cover. An assessment keeps them, since the book that they came from moves on."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple

from clearing.collateral.statement import Position
from rulebook.margin import Exposure, Group, loss_quantiles
from rulebook.money import ZERO, Money, to_cents
from rulebook.parameters import Parameters


class GroupWorkings(NamedTuple):
    """In dollars."""

    filtered: Decimal = ZERO
    stressed: Decimal = ZERO
    position: Decimal = ZERO
    value: Decimal = ZERO
    variation_paid: Decimal = ZERO

    @classmethod
    def of(cls, exposure: Exposure, parameters: Parameters) -> "GroupWorkings":
        risk = exposure.risk
        figures = (*loss_quantiles(risk.profit_and_loss, parameters), risk.gross_position, risk.value)
        return cls._make([*map(to_cents, figures), exposure.variation_paid])


class Asset(NamedTuple):
    """`counted` is in the clearing currency. Cash has no price, and nor has a bond that nobody has priced."""

    name: str
    currency: str
    remarks: str
    held: Decimal
    reserved: Decimal
    haircut: Decimal
    counted: Decimal
    market_value: Decimal
    price: Decimal | None

    @classmethod
    def of(cls, position: Position) -> "Asset":
        valued = position.valued
        assert valued
        return cls(
            position.asset,
            position.currency,
            " ".join(valued.remarks),
            position.held,
            position.reserved,
            valued.haircut,
            valued.counted.amount,
            valued.market_value.amount if valued.market_value else ZERO,
            position.bond.price if position.bond else None,
        )


@dataclass(frozen=True, slots=True)
class Workings:
    groups: dict[Group, GroupWorkings]
    largest_payment: Money
    demanded: list[Money]
    supplementary: list[Money]
    on_its_way: list[Money]
    assets: list[Asset]

    def to_json(self) -> dict[str, Any]:
        return {
            "groups": {group: list(map(str, each)) for group, each in self.groups.items()},
            "largest_payment": _pair(self.largest_payment),
            **{name: list(map(_pair, getattr(self, name))) for name in _AMOUNTS},
            "assets": [[None if part is None else str(part) for part in each] for each in self.assets],
        }

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "Workings":
        return cls(
            groups={
                Group(group): GroupWorkings._make(map(Decimal, each))
                for group, each in stored["groups"].items()
            },
            largest_payment=_money(stored["largest_payment"]),
            assets=[
                Asset._make([*each[:3], *(part and Decimal(part) for part in each[3:])])
                for each in stored["assets"]
            ],
            **{name: list(map(_money, stored[name])) for name in _AMOUNTS},
        )


_AMOUNTS = ("demanded", "supplementary", "on_its_way")


def _pair(money: Money) -> list[str]:
    return [str(money.amount), money.currency]


def _money(pair: list[str]) -> Money:
    return Money(Decimal(pair[0]), pair[1])
