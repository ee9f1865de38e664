import csv
import io

import pytest

from clearing.trades.readers import read_trades, record_from_fields
from rulebook.calendars import Calendars
from rulebook.criteria import judge
from rulebook.errors import Unreadable
from rulebook.parameters import Parameters
from rulebook.trades import Booking, Package, Party
from tests.backoffice.files.examples import EXAMPLES, refused
from tests.rulebook.swaps.examples import swap, ticket


def table(fields):
    text = io.StringIO()
    csv.writer(text).writerows([fields, fields.values()])
    return text.getvalue().encode()


@pytest.mark.parametrize(
    ("name", "products"),
    [("swaps.csv", "irs ois basis fra zcis xccy"), ("swaps.json", "irs ois"), ("swap.xml", "irs")],
)
def test_every_example_is_eligible_on_its_trade_date(name, products):
    verdicts = [
        judge(each, each.trade_date, Calendars(), Parameters())
        for each in read_trades((EXAMPLES / name).read_bytes())
    ]
    assert [(each.product, each.reasons) for each in verdicts] == [(each, ()) for each in products.split()]


@pytest.mark.parametrize("product", ["irs", "ois", "basis", "fra", "zcis", "xccy"])
def test_a_row_and_an_object_are_the_same_trade(product):
    assert read_trades(table(ticket(product))) == [record_from_fields(ticket(product))]


@pytest.mark.parametrize(
    ("currency", "centre", "day_count", "lag"),
    [("EUR", "EUTA", "ACT/360", 1), ("GBP", "GBLO", "ACT/365.FIXED", 0), ("USD", "USNY", "ACT/360", 2)],
)
def test_an_overnight_index_swap_follows_its_markets_conventions(currency, centre, day_count, lag):
    for leg in swap("ois", currency).legs:
        dates = leg.payments
        assert (dates.adjustment.centres, leg.day_count, dates.lag, str(dates.frequency)) == (
            (centre,),
            day_count,
            lag,
            "1Y",
        )


def test_a_client_and_its_package_can_be_named():
    client = {"payer_member": "delta", "payer_account": "C-9", "payer_token": "T-77"}
    record = record_from_fields(
        ticket("irs", **client, package_id="P1", package_size=2, settled_to_market="Yes")
    )
    assert record.bookings == (Booking("A", Party(("DELTA",)), "C-9", "T-77"),)
    assert (record.package, record.settled_to_market) == (Package("P1", 2), True)


@pytest.mark.parametrize(
    ("product", "fields", "words"),
    [
        ("fra", {"spread_bp": 5}, "spread_bp: does not apply to this fra trade"),
        ("ois", {"tenor": "3M"}, "tenor: does not apply"),
        ("irs", {"fee_date": "2026-03-19"}, "fee_date: does not apply"),
        ("irs", {"tenor": ""}, "tenor: is missing"),
        ("irs", {"fixed_day_count": ""}, "fixed_day_count: is missing"),
        ("irs", {"package_id": "P"}, "package_size: is missing"),
        ("irs", {"fee": 1, "fee_payer": "C"}, "neither the payer nor the receiver"),
        ("irs", {"end_date": "2026-03-19"}, "end_date: the termination date"),
        ("fra", {"start_date": "2026-03-21", "end_date": "2026-03-22"}, "end_date: the termination date"),
        ("irs", {"stub": "middle"}, "is not one of short-front"),
        ("irs", {"centres": "TARGET"}, 'centres: "TARGET" is not a business centre'),
        ("irs", {"payment_lag": "1.5"}, "payment_lag: must be a whole number"),
        ("irs", {"product": "swaption"}, "is not one of irs"),
        ("ois", {"index": "EUR-EURIBOR", "tenor": "6M"}, "those of irs, not of ois"),
    ],
)
def test_a_faulty_row_is_refused_by_line_and_field(product, fields, words):
    with pytest.raises(Unreadable, match=words) as refusal:
        read_trades(table(ticket(product) | fields))
    assert refusal.value.line == 2


def test_a_further_column_or_field_is_refused_since_it_might_be_a_term():
    assert read_trades(table(ticket("irs", Remarks="Hedge"))) == read_trades(table(ticket("irs")))
    with refused('"cap" is not a term of a plain swap'):
        read_trades(table(ticket("irs", cap="5")))
    with refused("is not a field", field="cap"):
        record_from_fields(ticket("irs", cap="5"))
