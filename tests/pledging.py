"""Bonds, client accounts and movements of collateral, for a `House`."""

from decimal import Decimal

from backoffice.access.roles import Role
from clearing.collateral.holdings import holdings
from clearing.collateral.models import Movement
from clearing.margin.cover import MarginBook
from clearing.margin.pricing import Pricing
from clearing.movements import asking, progress
from demo import firms
from members.models import MarginPool
from rulebook.frankfurt import day_of
from tests.house import MILLION, House
from tests.remembering import remembered
from tests.users import make_user

BUND, GILT = firms.isin(101), firms.isin(102)
STATE = firms.lei("STATE")


def pool(code):
    return MarginPool.objects.get(code=code)


def cover(house, code="ALPHA-OWN"):
    return MarginBook([pool(code)], Pricing.at(house.now)).cover(pool(code))


def held(code="ALPHA-OWN"):
    """Each asset's quantity and how much of it is reserved, in millions."""
    found = holdings([pool(code).pk])[pool(code).pk]
    return {asset: (each.held / MILLION, each.reserved / MILLION) for asset, each in found.items()}


def change(house, action, **arguments):
    return house.stage.four_eyes(action, {"valid_from": day_of(house.now)} | arguments)


def require(house, millions, code="ALPHA-OWN"):
    change(house, "set-supplementary-margin", pool=code, amount=int(Decimal(millions) * MILLION))


def admit_bond(house, isin=BUND, **terms):
    """By default 100 nominal counts for EUR 98."""
    usual = {"name": "State 2035", "issuer_lei": STATE, "currency": "EUR", "maturity": "2035-02-15"}
    usual |= {"denomination": 1000, "price": 100, "haircut": 2}
    change(house, "admit-security", isin=isin, **usual | terms)


def open_client(house, code, name, kind="individual", **more):
    client = (
        {} if kind == "omnibus" else {"client_name": f"{name.title()} Fund", "client_lei": firms.lei(name)}
    )
    change(house, "open-client-account", member=code, kind=kind, name=name, **client | more)


def ask(house, kind, code="ALPHA-OWN", *, coming=("", 0), going=("", 0), to=None, by=None):
    return asking.ask(
        Movement.Kind(kind),
        pool(code),
        asset_in=coming[0],
        quantity_in=Decimal(coming[1]),
        asset_out=going[0],
        quantity_out=Decimal(going[1]),
        target=to and pool(to),
        actor=by or make_user(Role.MEMBER_USER, member=pool(code).member),
        now=house.now,
    )


def approve(house, movement):
    return asking.approve(movement, actor=house.maker, now=house.now)


def confirm(house, delivery):
    stated = {"isin": delivery.security_id, "nominal": delivery.nominal, "reference": f"C-{delivery.pk}"}
    progress.confirm_delivery(delivery, **stated, actor=house.maker, now=house.now)


def deposit(house, asset, quantity, code="ALPHA-OWN"):
    movement = ask(house, "deposit", code, coming=(asset, quantity))
    if movement.status == "requested":
        approve(house, movement)
    house.tick()


def fresh(movement):
    return Movement.objects.get(pk=movement.pk)


@remembered
def pledged_house():
    """ALPHA's own pool has EUR 100m in cash and 50m nominal of BUND. It is Monday 2026-03-02 09:00.

    Its client PAPA has the sub pools ALPHA-PAPA and ALPHA-FUNDS, beside ALPHA-OMNIBUS. Each has EUR 10m.
    """
    house = House()
    house.admit("ALPHA", "EUR 100,000,000", nostro="NORTH")
    house.admit("BRAVO", nostro="SOUTH")
    house.go_to("2026-03-02 09:00")
    admit_bond(house)
    admit_bond(
        house, GILT, name="Crown 2034", issuer_lei=firms.lei("CROWN"), currency="GBP", price=88, haircut=0
    )
    firms.license_for_rates(house["ALPHA"], "general", nostro="NORTH", now=house.now)
    open_client(house, "ALPHA", "OMNIBUS", "omnibus")
    open_client(house, "ALPHA", "PAPA", client_identifier="papa-1")
    change(house, "open-sub-pool", pool="ALPHA-PAPA", name="FUNDS", purpose="Customers", client_agrees=True)
    for code in ("ALPHA-OMNIBUS", "ALPHA-PAPA", "ALPHA-FUNDS"):
        ask(house, "deposit", code, coming=("EUR", 10 * MILLION))
    deposit(house, BUND, 50 * MILLION)
    return house
