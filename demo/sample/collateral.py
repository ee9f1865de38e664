"""The sample house's bonds, client accounts and collateral. Issuers, clients and prices are made up."""

from datetime import date, datetime
from decimal import Decimal
from math import sin
from typing import NamedTuple

from django.db.models import Max

from backoffice.rules.in_force import calendars
from clearing.collateral import prices
from clearing.collateral.models import Movement, Security
from clearing.collateral.price_files import Quote
from clearing.movements import asking
from demo import firms
from demo.sample import logins
from demo.sample.roster import millions
from members.models import Licence, MarginPool
from rulebook.frankfurt import day_of

Kind = Movement.Kind


class Issue(NamedTuple):
    isin: str
    name: str
    issuer: str
    currency: str
    maturity: date
    price: float
    haircut: str

    def price_on(self, day: date) -> Decimal:
        return Decimal(f"{self.price + 0.3 * sin(day.toordinal() / 3 + self.price):.3f}")


ISSUES = SHORT, LONG, GILT, NOTE, COVERED = (
    Issue(firms.isin(1), "Examplia 2.2 % 2031", "EXAMPLIA", "EUR", date(2031, 2, 15), 99.4, "2"),
    Issue(firms.isin(2), "Examplia 2.9 % 2046", "EXAMPLIA", "EUR", date(2046, 8, 15), 94.1, "7.5"),
    Issue(firms.isin(3), "Samplestan 4 % 2034", "SAMPLESTAN", "GBP", date(2034, 1, 31), 98.2, "3.5"),
    Issue(firms.isin(4), "Fictionland 3.75 % 2033", "FICTIONLAND", "USD", date(2033, 5, 15), 100.8, "3"),
    Issue(firms.isin(5), "Golf covered bond 3 % 2032", "GOLF", "EUR", date(2032, 6, 30), 101.3, "6"),
)


QUOTED = Security.objects.filter(isin__in=[each.isin for each in ISSUES])


def quote(now: datetime) -> None:
    """The previous day's close, so that today's prices can be uploaded without contradicting it."""
    issues, today = {each.isin: each for each in ISSUES}, day_of(now)
    latest = QUOTED.values_list("isin").annotate(on=Max("prices__day"))
    if behind := {isin: on for isin, on in latest.order_by() if on < today}:
        day = calendars().house.previous(today)
        if due := [Quote(isin, day, issues[isin].price_on(day)) for isin, on in behind.items() if on < day]:
            prices.record(due, source="Simulated price feed", actor=None, now=now)


def _ask(maker: str, kind: Movement.Kind, code: str, now: datetime, **sides: tuple[str, int]) -> Movement:
    (asset_in, size_in), (asset_out, size_out) = (sides.get(side, ("", 0)) for side in ("coming", "going"))
    return asking.ask(
        kind,
        MarginPool.objects.get(code=code),
        asset_in=asset_in,
        quantity_in=millions(size_in),
        asset_out=asset_out,
        quantity_out=millions(size_out),
        actor=logins.user(maker),
        now=now,
    )


def admit_bonds(now: datetime) -> None:
    today = day_of(now)
    for issue in ISSUES:
        terms = issue._asdict() | {"issuer_lei": firms.lei(issue.issuer), "price": issue.price_on(today)}
        logins.agree("risk", "admit-security", now, **terms, denomination=1000, valid_from=today)
    logins.agree(
        "risk", "limit-issuer", now, issuer_lei=firms.lei(COVERED.issuer), share=10, valid_from=today
    )


def take_deposits(now: datetime) -> None:
    for maker, code, asset, size in (
        ("alpha", "ALPHA-OWN", SHORT.isin, 20),
        ("alpha", "ALPHA-OWN", COVERED.isin, 15),
        ("alpha", "ALPHA-OWN", "GBP", 5),
        ("bravo", "BRAVO-OWN", NOTE.isin, 12),
        ("operator2", "CHARLIE-OWN", GILT.isin, 10),
    ):
        movement = _ask(maker, Kind.DEPOSIT, code, now, coming=(asset, size))
        asking.approve(movement, actor=logins.user("operator"), now=now)


def open_client_accounts(now: datetime) -> None:
    """ALPHA clears for clients and is the agent of NOVEMBER. OSCAR is an FCM."""
    for member, kind in (
        (
            firms.register("NOVEMBER", name="November Model Pension Fund", currency="EUR", now=now),
            Licence.Kind.BASIC,
        ),
        (firms.register("OSCAR", name="Oscar Mock Futures LLC", currency="EUR", now=now), Licence.Kind.FCM),
    ):
        firms.license_for_rates(member, kind, nostro="CENTRAL", now=now)
    logins.agree(
        "licensing", "appoint-clearing-agent", now, member="NOVEMBER", agent="ALPHA", agent_pays=True
    )
    logins.agree("alpha", "open-client-account", now, member="ALPHA", kind="omnibus", name="OMNIBUS")
    for code, model, name, client in (
        ("ALPHA", "individual", "PAPA", "Papa Dummy Insurance SE"),
        ("OSCAR", "fcm-client", "QUEBEC", "Quebec Fabled Fund LP"),
        ("OSCAR", "fcm-client-excess", "ROMEO", "Romeo Unreal Endowment"),
    ):
        named = {"name": name, "client_name": client, "client_lei": firms.lei(name)}
        logins.agree("licensing", "open-client-account", now, member=code, kind=model, **named)
    sub_pool = {"name": "PAPA-FUNDS", "purpose": "Its customers' business", "client_agrees": True}
    logins.agree("alpha", "open-sub-pool", now, pool="ALPHA-PAPA", **sub_pool)
    for code in ("ALPHA-OMNIBUS", "ALPHA-PAPA", "ALPHA-PAPA-FUNDS", "NOVEMBER-OWN", "OSCAR-ROMEO"):
        _ask("operator", Kind.DEPOSIT, code, now, coming=("EUR", 5))


def leave_requests(now: datetime) -> None:
    _ask("alpha", Kind.SUBSTITUTION, "ALPHA-OWN", now, coming=(LONG.isin, 12), going=(SHORT.isin, 10))
    _ask("alpha", Kind.WITHDRAWAL, "ALPHA-OMNIBUS", now, going=("EUR", 1))
