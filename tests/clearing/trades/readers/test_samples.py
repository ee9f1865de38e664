from decimal import Decimal

import pytest

from clearing.trades.readers import read_trades
from clearing.trades.records import from_json, to_json
from rulebook.calendars import Calendars
from rulebook.criteria import judge
from rulebook.parameters import Parameters
from rulebook.trades import Package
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
# The product, and the criteria that fail on the trade date. Most are on an index that has since ceased.
YEN_SWAP = "xccy product currency-pair payment-type"
SWAP_FILES = {
    "ClearLink-requestClearingFRATRADE001": "fra currency index fra",
    "ClearLink-requestClearingSample": "irs currency index",
    "ClearLink-requestClearingTESTTRADE005": "irs",
    "ClearLink-requestClearingTESTTRADE022": "ois",
    "ClearLink-requestClearingTESTTRADE030": "basis index",
    "ClearLink-requestClearingTESTTRADE070": "ois",
    "ClearLink-requestClearingTESTTRADE077": "irs",
    "ClearLink-requestClearingTESTTRADE084": "irs currency index",
    "EUR-Vanilla-uti": "irs",
    "cdm-xccy-swap-before-usi-uti": "xccy product payment-type index fixing",
    "inflation-swap-ex01-yoy": "other product",
    "inflation-swap-ex05-zc": "zcis product business-centre schedule calculation-period",
    "ird-ex01-vanilla-swap": "irs index business-centre",
    "ird-ex01a-vanilla-swap": "irs",
    "ird-ex02-stub-amort-swap": "irs index business-centre",
    "ird-ex03-compound-swap": "irs currency index payment-lag",
    "ird-ex04-arrears-stepup-fee-swap": "irs currency index fixing",
    "ird-ex05-long-stub-swap": "irs product index",
    "ird-ex05a-long-stub-swap": "irs currency index",
    "ird-ex06-xccy-swap": f"{YEN_SWAP} calculation-period business-centre",
    "ird-ex06a-xccy-swap": f"{YEN_SWAP} calculation-period business-centre",
    "ird-ex07-ois-swap": "ois index start-date",
    "ird-ex07a-ois-swap": "ois index compounding",
    "ird-ex07b-ois-swap": "ois",
    "ird-ex07c-ois-swap": "ois",
    "ird-ex08-fra": "fra currency index fra",
    "ird-ex08-fra-namespace": "fra currency index fra",
    "ird-ex08-fra-wrapper2": "fra currency index fra",
    "ird-ex08a-fra": "fra currency minimum-term index fra",
    "ird-ex25-fxnotional-swap": "xccy currency-pair payment-type calculation-period business-centre",
    "ird-ex26-fxnotional-swap-with-cfs": "xccy currency-pair payment-type calculation-period business-centre",
    "ird-ex30-swap-comp-avg-relative-date": "irs product currency index",
    "ird-ex32-zero-coupon-swap-normal-rate": "irs currency index",
    "ird-ex37-zero-coupon-swap-known-amount-schedule": "irs",
    "ird-ex38-rfr-avg-swap-pmt-delay": "ois product index cap-floor",
    "ird-ex42-rfr-compound-swap-pmt-delay": "ois product index cap-floor",
    "ird-ex43-rfr-compound-swap-rate-cutoff": "ois product index cap-floor",
    "ird-ex44-rfr-compound-swap-obs-period-shift": "ois product index cap-floor",
    "ird-ex45-rfr-compound-swap-lookback": "ois product index cap-floor",
    "ird-ex52-xccy-swap-fallback": f"{YEN_SWAP} calculation-period business-centre",
    "ird-ex53-xccy-swap-OIS": f"{YEN_SWAP} fixing calculation-period business-centre",
    "ird-ex54-CP-H.15-basis-swap": "basis product index",
    "ird-ex57-compound-index-obs-period-shift": "ois product index cap-floor",
    "ird-ex58-xccy-swap-lookback_compound": f"{YEN_SWAP} index calculation-period business-centre",
    "ird-ois-no-reset-dates": "ois index start-date",
    "msg-ex50-request-clearing-trade-package": "irs currency index",
    "record-ex01-vanilla-swap": "irs currency index",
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


@pytest.mark.parametrize("name", SWAP_FILES)
def test_each_public_swap_is_read_and_judged(name):
    for record in read(name):
        product, codes = judged(record)
        assert " ".join((product, *dict.fromkeys(codes))) == SWAP_FILES[name]
        assert len({party.name for party in record.parties}) == 2
        assert from_json(to_json(record)) == record


def test_every_other_public_trade_is_an_option_and_fails_on_its_product():
    known = {*FX_FILES, *SWAP_FILES, *WITHOUT_A_NEW_TRADE}
    names = sorted({path.stem for path in sample("fpml").glob("*/*.xml")} - known)
    assert names == ["fx-ex09-euro-opt", "fx-ex27-flexible-term-forward", "ird-ex09-euro-swaption-explicit"]
    for (record,) in map(read, names):
        assert (*judged(record), len(record.parties)) == ("other", ["product"], 2)


def test_the_public_package_names_its_clients_members_and_tokens():
    for record in read("msg-ex50-request-clearing-trade-package"):
        tokens = {each.clearing_member.identifiers[-1]: each.credit_token for each in record.bookings}
        assert (record.package, tokens) == (
            Package("TEST1", 2),
            {"CLEARINGBROKERA": "ABC", "CLEARINGBROKERB": "XYZ"},
        )


def test_the_sample_table_holds_a_spot_a_forward_and_a_swap():
    records = read_trades(sample("trades/fx-trades.csv").read_bytes())
    assert list(map(judged, records)) == [("fx-spot", []), ("fx-forward", []), ("fx-swap", [])]
    # 25,000,000.50 at 1.0875 is 27,187,500.54375.
    assert records[0].terms.near.counter.amount.amount == Decimal("27187500.54")
