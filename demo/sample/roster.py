"""The fictitious members."""

from collections.abc import Iterable
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from demo import firms
from members.models import Licence, Member
from rulebook.licensing import RATE_CURRENCIES
from rulebook.money import Money


class Firm(NamedTuple):
    """Amounts are in millions. `activity` is its weight in the flow of trades."""

    code: str
    name: str
    currency: str
    cash: int
    maximum_usd: int
    maximum_gbp: int
    nostro: str
    activity: int


FIRMS = (
    Firm("ALPHA", "Alpha Example Bank AG", "EUR", 60, 1500, 600, "NORTH", 10),
    Firm("BRAVO", "Bravo Sample Banque SA", "EUR", 75, 1200, 500, "SOUTH", 9),
    Firm("CHARLIE", "Charlie Fictional Bank plc", "GBP", 40, 1000, 800, "SOUTH", 8),
    Firm("DELTA", "Delta Musterbank AG", "CHF", 45, 900, 400, "EAST", 7),
    Firm("ECHO", "Echo Imaginary Markets NV", "EUR", 35, 400, 250, "NORTH", 5),
    Firm("FOXTROT", "Foxtrot Pretend Securities Ltd", "GBP", 24, 500, 200, "WEST", 5),
    Firm("GOLF", "Golf Beispielbank AG", "EUR", 18, 500, 250, "NORTH", 4),
    Firm("HOTEL", "Hotel Specimen Privatbank AG", "CHF", 16, 400, 200, "EAST", 3),
    Firm("INDIA", "India Placeholder Bank SpA", "EUR", 12, 300, 200, "SOUTH", 3),
    Firm("JULIETT", "Juliett Make-Believe Capital plc", "GBP", 10, 300, 200, "WEST", 3),
    Firm("KILO", "Kilo Invented Bank Oyj", "EUR", 9, 250, 150, "CENTRAL", 2),
    Firm("LIMA", "Lima Notional Banco SA", "EUR", 9, 250, 150, "EAST", 2),
)
SWAP_DEALERS = ("ALPHA", "BRAVO", "CHARLIE", "DELTA")


def millions(count: int) -> Decimal:
    return Decimal(count * 1_000_000)


def admit(roster: Iterable[Firm], now: datetime) -> None:
    for firm in roster:
        firms.admit(
            firm.code,
            name=firm.name,
            cash=Money(millions(firm.cash), firm.currency),
            maximum_amounts={"USD": millions(firm.maximum_usd), "GBP": millions(firm.maximum_gbp)},
            nostro=firm.nostro,
            now=now,
        )


def license_swap_dealers(now: datetime) -> None:
    """For every product and currency, and for clients too."""
    for firm in FIRMS:
        if firm.code in SWAP_DEALERS:
            member = Member.objects.get(code=firm.code)
            firms.license_for_rates(
                member, Licence.Kind.GENERAL, nostro=firm.nostro, also=RATE_CURRENCIES, now=now
            )
            firms.license_for_cross_currency_swaps(member, now=now)
