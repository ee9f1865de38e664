"""Setting up fictitious banks and members, with identifiers whose check digits are right."""

from collections.abc import Collection, Mapping
from datetime import datetime
from decimal import Decimal
from hashlib import sha256
from string import ascii_uppercase

from stdnum.isin import calc_check_digit
from stdnum.iso7064 import mod_97_10

from clearing.movements.asking import announce_deposit
from clearing.payments.models import HouseAccount
from members.admission import grant_currency_licence, register_member
from members.models import Licence, Member, NostroBank
from members.pools import own_pool
from rulebook.currencies import CLS_CURRENCIES
from rulebook.frankfurt import day_of
from rulebook.licensing import RATE_CURRENCIES
from rulebook.money import Money


def open_house_accounts() -> None:
    for use, bank_bic, currencies in (
        (HouseAccount.Use.CLS, "XCLSUS30", CLS_CURRENCIES),
        (HouseAccount.Use.BANK, "XHBKDEF0", RATE_CURRENCIES),
    ):
        for currency in currencies:
            number = f"HOUSE-{use.upper()}-{currency}"
            HouseAccount.objects.create(use=use, currency=currency, bank_bic=bank_bic, number=number)


def nostro_bank(code: str, now: datetime) -> NostroBank:
    defaults = {"name": f"{code.title()} Example Bank", "bic": _bic(code, "GB"), "recognised_on": day_of(now)}
    return NostroBank.objects.get_or_create(code=code, defaults=defaults)[0]


def register(code: str, *, name: str, currency: str, now: datetime) -> Member:
    member = Member(
        code=code,
        name=name or f"{code.title()} Example Bank",
        lei=lei(code),
        bic=_bic(code, "DE"),
        clearing_currency=currency,
    )
    return register_member(member, actor=None, now=now)


def admit(
    code: str,
    *,
    name: str = "",
    cash: Money,
    maximum_amounts: Mapping[str, Decimal],
    nostro: str,
    now: datetime,
) -> Member:
    """A licensed member. Its clearing currency is that of `cash`, which its bank sends at the next tick."""
    member = register(code, name=name, currency=cash.currency, now=now)
    bank = nostro_bank(nostro, now)
    accounts = {
        currency: (bank, f"{code}-{currency}") for currency in sorted({*CLS_CURRENCIES, cash.currency})
    }
    grant_currency_licence(
        member, start=day_of(now), accounts=accounts, maximum_amounts=maximum_amounts, actor=None, now=now
    )
    if cash:
        announce_deposit(own_pool(member.pk), cash, actor=None, now=now)
    return member


def license_for_cross_currency_swaps(member: Member, *, now: datetime) -> None:
    key, terms = {"member": member, "products": Licence.Products.CURRENCY}, {"kind": Licence.Kind.DIRECT}
    Licence.objects.supersede(
        day_of(now), key, **terms, currencies=list(CLS_CURRENCIES), cross_currency_swaps=True
    )


def license_for_rates(
    member: Member, kind: str, *, nostro: str, also: Collection[str] = (), now: datetime
) -> None:
    """In dollars, the clearing currency and any others, with whichever of those accounts the member lacks."""
    today, currencies = day_of(now), sorted({member.clearing_currency, "USD", *also})
    for currency in currencies:
        if not member.nominations.on(today).filter(currency=currency).exists():
            bank, account = nostro_bank(nostro, now), f"{member}-{currency}"
            member.nominations.create(currency=currency, bank=bank, account=account, valid_from=today)
    key = {"member": member, "products": Licence.Products.INTEREST_RATE}
    Licence.objects.supersede(today, key, kind=kind, currencies=currencies)


def lei(name: str) -> str:
    stem = f"TEST00{sha256(name.encode()).hexdigest()[:12].upper()}"
    return f"{stem}{mod_97_10.calc_check_digits(stem)}"


def isin(number: int) -> str:
    stem = f"XSTEST{number:05}"
    return f"{stem}{calc_check_digit(stem)}"


def _bic(code: str, country: str) -> str:
    """A zero in the eighth place marks a BIC as being for tests."""
    letters = "".join(character for character in code if character in ascii_uppercase)
    return f"{letters[:4]:X<4}{country}F0{sha256(code.encode()).hexdigest()[:3].upper()}"
