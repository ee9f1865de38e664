from decimal import Decimal

import pytest

from clearing.trades.readers import read_trades
from rulebook.calendars import Calendars
from rulebook.fx_criteria import judge
from rulebook.parameters import Parameters
from tests.backoffice.files.examples import refused
from tests.samples import sample

# The product, the failed criteria on the trade date, and the amounts with the base currency first.
FX_FILES = {
    "fx-ex01-fx-spot": ("fx-spot", [], "GBP 10000000 USD 14800000"),
    "fx-ex02-spot-cross-w-side-rates": ("fx-spot", ["currency-pair"], "EUR 6300680 GBP 10000000"),
    "fx-ex03-fx-fwd": ("fx-forward", [], "EUR 10000000 USD 9175000"),
    "fx-ex03-fx-fwd-split-date": ("fx-forward", ["product", "business-day"], "EUR 10000000 USD 9175000"),
    "fx-ex04-fx-fwd-w-settlement": ("fx-forward", ["business-day"], "GBP 10000000 USD 14643000"),
    "fx-ex05-fx-fwd-w-ssi": ("fx-forward", [], "EUR 10000000 USD 9175000"),
    "fx-ex06-fx-fwd-w-splits": ("fx-forward", [], "EUR 14393600 USD 13000000"),
    "fx-ex07-non-deliverable-forward": ("other", ["product", "currency-pair"], "USD 10000000 INR 434000000"),
    "fx-ex08-fx-swap": ("fx-swap", [], "GBP 10000000 USD 14800000 GBP 10000000 USD 15000000"),
    "fx-ex26-fxswap-multiple-USIs": ("fx-swap", [], "GBP 10000000 USD 14800000 GBP 10000000 USD 15000000"),
    "fx-ex28-non-deliverable-w-disruption": (
        "other",
        ["product", "currency-pair"],
        "USD 2307000 BRL 3000000",
    ),
    "fx-ex29-fx-swap-with-multiple-identifiers": (
        "fx-swap",
        ["swap-legs", "minimum-term"],
        "GBP 10000000 USD 14800000 GBP 10000000 USD 15000000",
    ),
    "msg-ex07-clearingRequested-from-sef": ("fx-forward", [], "EUR 20000000 USD 18350000"),
    "msg-ex10-clearingConfirmed-clearing-performed": ("fx-forward", [], "EUR 20000000 USD 18350000"),
}
WITHOUT_A_NEW_TRADE = {
    "msg-ex02-request-clearing-declear": "only refers to one",
    "msg-ex05-clearingConfirmed-trade-terminated-due-to-netting": "not a new trade",
    "msg-ex08-clearingStatus-to-sef": "only refers to one",
    "msg-ex202-consent-refused": "only refers to one",
    "ClearLink-clearingConfirmedSample": "only refers to one",
}


def read(name):
    (path,) = sample("fpml").glob(f"*/{name}.xml")
    return read_trades(path.read_bytes())


def judged(record):
    verdict = judge(record, record.trade_date, Calendars(), Parameters())
    return verdict.product, [reason.code for reason in verdict.reasons]


@pytest.mark.parametrize("name", FX_FILES)
def test_each_public_fx_trade_is_read_and_judged(name):
    for record in read(name):
        amounts = " ".join(
            f"{each.amount.currency} {each.amount.amount:.0f}" for each in record.terms.payments
        )
        assert (*judged(record), amounts) == FX_FILES[name]


@pytest.mark.parametrize("name", WITHOUT_A_NEW_TRADE)
def test_a_public_message_without_a_new_trade_is_refused_as_such(name):
    with refused(WITHOUT_A_NEW_TRADE[name]):
        read(name)


def test_every_other_public_trade_is_read_and_fails_on_its_product():
    names = {path.stem for path in sample("fpml").glob("*/*.xml")} - {*FX_FILES, *WITHOUT_A_NEW_TRADE}
    assert len(names) > 40
    for name in names:
        for record in read(name):
            assert (*judged(record), len(record.parties)) == ("other", ["product"], 2), name


def test_the_sample_table_holds_a_spot_a_forward_and_a_swap():
    records = read_trades(sample("trades/fx-trades.csv").read_bytes())
    assert list(map(judged, records)) == [("fx-spot", []), ("fx-forward", []), ("fx-swap", [])]
    # 25,000,000.50 at 1.0875 is 27,187,500.54375.
    assert records[0].terms.near.counter.amount.amount == Decimal("27187500.54")
