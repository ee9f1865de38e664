import json
from datetime import date
from decimal import Decimal

import pytest

from clearing.trades.readers import read_trades, record_from_fields
from rulebook.money import Money
from rulebook.trades import Payment
from tests.backoffice.files.examples import example, refused, workbook, zipped

FIELDS = {
    "trade_id": "T1",
    "trade_date": "2026-03-13",
    "buyer": "ALPHA",
    "seller": "BRAVO",
    "pair": "EUR/USD",
    "amount": "1000.50",
    "rate": "1.09",
    "value_date": "2026-03-17",
}
NEAR, FAR = date(2026, 3, 17), date(2026, 6, 17)
FAR_LEG = {"far_rate": "1.1", "far_value_date": "2026-06-17"}


def payments(**changes):
    return record_from_fields(FIELDS | changes).terms.payments


def payment(day, currency, amount, payer):
    return Payment(day, Money(Decimal(amount), currency), payer, "ALPHA" if payer == "BRAVO" else "BRAVO")


def table(*rows):
    return "\n".join(",".join(cells) for cells in (rows[0], *(row.values() for row in rows))).encode()


def test_the_buyer_pays_the_amount_times_the_rate_rounded_half_up():
    # 1,000.50 at 1.09 is 1,090.545.
    assert payments() == (payment(NEAR, "EUR", "1000.50", "BRAVO"), payment(NEAR, "USD", "1090.55", "ALPHA"))


def test_a_stated_counter_amount_is_what_is_owed():
    assert payments(counter_amount="1090.54")[1].amount.amount == Decimal("1090.54")


def test_the_far_leg_sells_the_amount_back():
    assert payments(**FAR_LEG)[2:] == (
        payment(FAR, "EUR", "1000.50", "ALPHA"),
        payment(FAR, "USD", "1100.55", "BRAVO"),
    )


@pytest.mark.parametrize("payer", ["seller", "bravo"])
def test_a_fee_settles_at_maturity(payer):
    fee = payments(**FAR_LEG, fee="25", fee_currency="usd", fee_payer=payer)[-1]
    assert fee == payment(FAR, "USD", "25", "BRAVO")


def test_a_pair_quoted_the_other_way_round_is_the_same_trade():
    inverted = {"pair": "usdeur", "buyer": "bravo", "seller": "alpha", "amount": "1090.55"}
    assert record_from_fields(FIELDS | inverted | {"counter_amount": "1000.5"}) == record_from_fields(FIELDS)


@pytest.mark.parametrize(
    "content",
    [
        pytest.param(json.dumps(FIELDS).encode(), id="object"),
        pytest.param(json.dumps([FIELDS | {"amount": 1000.5, "fee": None}]).encode(), id="list"),
        pytest.param(json.dumps({"trades": [FIELDS]}).encode("utf-16"), id="trades"),
        pytest.param(table(FIELDS | {"Desk": "London"}), id="csv"),
        pytest.param(table({name.replace("_", " ").title(): FIELDS[name] for name in FIELDS}), id="headings"),
        pytest.param(zipped({"trades.csv": table(FIELDS)}), id="zip"),
        pytest.param(workbook([FIELDS, (FIELDS | {"rate": 1.09, "value_date": NEAR}).values()]), id="xlsx"),
    ],
)
def test_every_format_gives_the_same_record(content):
    assert read_trades(content) == [record_from_fields(FIELDS)]


@pytest.mark.parametrize(
    ("encode", "line"), [(table, 2), (lambda row: f"[\n\n{json.dumps(row)}]".encode(), 3)]
)
@pytest.mark.parametrize(
    ("changes", "field", "cause"),
    [
        ({"buyer": ""}, "buyer", "is missing"),
        ({"rate": ""}, "rate", "give it or counter_amount"),
        ({"rate": "0"}, "rate", "above zero"),
        ({"amount": "999999999999999"}, "rate", "too large"),
        ({"amount": "NaN"}, "amount", "not a number"),
        ({"amount": "0.0000001"}, "amount", "more than 6 decimal places"),
        ({"pair": "EURO"}, "pair", "not a currency pair"),
        ({"value_date": "2026-02-30"}, "value_date", "not a date"),
        ({"value_date": "9999-12-31"}, "value_date", "outside the dates"),
        ({"far_rate": "1.1"}, "far_value_date", "is missing"),
        ({"far_value_date": "2026-06-17"}, "far_rate", "is missing"),
        ({"fee": "5"}, "fee_currency", "is missing"),
        ({"fee_payer": "buyer"}, "fee", "is missing"),
        ({"fee": "5", "fee_currency": "USD", "fee_payer": "ZULU"}, "fee_payer", "neither the buyer"),
        ({"trade_id": "x" * 101}, "trade_id", "longer than 100"),
    ],
)
def test_a_fault_names_its_line_field_and_cause(encode, line, changes, field, cause):
    with refused(cause, line=line, field=field):
        read_trades(encode(FIELDS | changes))


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"notional": "5"}, "is not a field"),
        ({"Amount": "5"}, "is given twice"),
        ({"amount": True}, "must be text or a number"),
        ({"buyer": ["ALPHA"]}, "must be text or a number"),
        ({"rate": float("inf")}, "not a number"),
    ],
)
def test_named_fields_must_be_known_and_plain(changes, cause):
    with refused(cause):
        record_from_fields(FIELDS | changes)


def test_a_missing_column_is_asked_for_by_name():
    with refused("no column for seller", line=1):
        read_trades(table({name: FIELDS[name] for name in FIELDS if name != "seller"}))


def test_a_misspelt_column_does_not_lose_a_payment():
    with refused("rename it to fee", line=1):
        read_trades(table(FIELDS | {"fees": "25"}))


def test_a_repeated_trade_counts_once():
    assert len(read_trades(table(FIELDS, FIELDS | {"amount": "1000.5"}))) == 1


def test_one_id_with_two_contents_is_refused():
    with refused('"T1" is also on line 2', line=3):
        read_trades(table(FIELDS, FIELDS | {"amount": "7"}))


@pytest.mark.parametrize("content", [b"[]", ",".join(FIELDS).encode()])
def test_a_file_without_trades_is_refused(content):
    with refused("holds no trades"):
        read_trades(content)


def test_the_example_files_agree_with_each_other():
    spot, forward, _ = read_trades(example("fx-trades.csv"))
    assert read_trades(example("fx-trades.json")) == [spot]
    assert read_trades(example("fx-forward.xml"))[0].terms == forward.terms
