from datetime import timedelta

import pytest
from django.urls import resolve, reverse

from backoffice.access.roles import Role
from backoffice.files.conventions import UNSTATED
from backoffice.uploads import sending, working
from backoffice.uploads.kinds import KINDS
from backoffice.uploads.models import UploadRun
from clearing.collateral.price_files import read_prices
from clearing.defaults.bonds.reading import read_dealers, read_positions
from clearing.lifecycle.compression.reading import read_proposal
from clearing.market.readers import read_market_data
from clearing.trades.models import Trade
from clearing.trades.readers import read_trades
from tests.backoffice.files.examples import EXAMPLES, zipped
from tests.backoffice.uploads.tables import line, table
from tests.reading import rows, words
from tests.uploading import press, preview
from tests.users import make_user, signed_in

TRADES = "/trades/upload/"


@pytest.fixture
def operator(house):
    return signed_in(house.maker)


def test_a_preview_shows_what_was_understood_and_only_confirming_loads_it(operator):
    page = preview(operator, TRADES, table(line("A1"), line("A2", buyer="NOBODY", value_date="2026-06-06")))
    assert "Trades 2 New 2 Not eligible today 1" in words(page)
    saturday, good = rows(page)
    assert saturday.startswith("A2 FX forward 2026-03-02 NOBODY (no member) BRAVO")
    assert good == "A1 FX forward 2026-03-02 ALPHA BRAVO EUR 1,000,000.00 USD 1,100,000.00 2026-06-04"
    assert not Trade.objects.exists()
    for _ in range(2):
        assert "Novated 1 Rejected 1" in words(press(operator, page, "confirm"))
    assert (Trade.objects.count(), UploadRun.objects.get().content) == (2, None)
    assert "Trades Loaded Trades taken in: 2." in rows(operator.get("/uploads/"))[0]


def test_faults_of_every_kind_are_listed_by_row(operator):
    faulty = table(
        line("A1", amount="lots"),
        line("A2"),
        line("A3", value_date="2026-02-30"),
        line("A4", amount="lots"),
        line("A5", seller=""),
        line("A6") + ",surplus",
        line("A2", amount="7"),
    )
    page = preview(operator, TRADES, faulty)
    assert [row.split()[:2] for row in rows(page)] == [
        ["2", "amount"],
        ["4", "value_date"],
        ["5", "amount"],
        ["6", "seller"],
        ["7", "—"],
        ["8", "—"],
    ]
    assert "cannot be done to an upload whose status is “Refused”" in words(press(operator, page, "confirm"))
    assert (Trade.objects.count(), UploadRun.objects.get().content) == (0, None)


def test_each_doubt_is_put_to_the_sender_without_sending_the_file_again(operator):
    doubtful = table(line("A1", value_date="04/06/2026", amount="1.250", rate="2")).replace(",", ";")
    page = preview(operator, TRADES, doubtful)
    assert "4 June 2026 with the day first 6 April 2026 with the month first" in words(page)
    assert "Choose a date order" in words(press(operator, page, "choose"))
    assert "amount is “1.250”" in words(press(operator, page, "choose", date_order="dmy"))
    chosen = press(operator, page, "choose", decimal_mark=",")
    assert rows(chosen)[0].endswith("EUR 1,250.00 USD 2,500.00 2026-06-04")
    press(operator, page, "confirm")
    assert list(Trade.objects.values_list("base_amount", "value_date__month")) == [(1250, 6)]


def test_a_table_in_another_script_is_loaded_in_the_code_page_that_is_chosen(operator):
    page = preview(operator, TRADES, table(line("Сделка")).encode("cp1251"))
    assert "Сделка with the Cyrillic code page" in words(page)
    press(operator, press(operator, page, "choose", code_page="cp1251"), "confirm")
    assert Trade.objects.get().trade_id == "Сделка"


def test_a_what_if_lists_the_faults_of_every_row(operator):
    page = words(
        preview(operator, "/what-if/upload/", table(line("A1", amount="lots"), line("A2", seller="")))
    )
    assert "line 2, amount" in page
    assert "line 3, seller: is missing" in page


def test_what_came_in_after_the_preview_is_heeded(house, operator):
    page = preview(operator, TRADES, table(line("A0"), line("A1")))
    house.trade("ALPHA", "BRAVO", 5, "2026-06-04", trade_id="A1")
    assert "A1 was used before with other content" in words(press(operator, page, "confirm"))
    assert "A1 was used before with other content" in words(preview(operator, TRADES, table(line("A1"))))
    assert Trade.objects.count() == 1


def test_only_its_sender_confirms_and_no_member_sees_it(house, operator):
    page = preview(operator, TRADES, table(line("A1")))
    assert "who sent the file" in words(
        press(signed_in(make_user(Role.OPERATOR, username="o2")), page, "confirm")
    )
    member = signed_in(make_user(Role.MEMBER_USER, member=house["ALPHA"]))
    assert press(member, page, "confirm").status_code == 404
    assert not Trade.objects.exists()


def test_a_file_that_is_discarded_or_left_for_a_day_is_not_kept(house, operator, monkeypatch):
    monkeypatch.setattr(sending, "MAXIMUM_OPEN", 2)
    first, _, third = (preview(operator, TRADES, table(line("A1"))) for _ in range(3))
    assert "You have 2 uploads open" in words(third)
    press(operator, first, "discard")
    kept = UploadRun.objects.exclude(content=None)
    working.work(house.now + timedelta(hours=23, minutes=59))
    assert kept.count() == 1
    working.work(house.now + timedelta(hours=24))
    assert (kept.count(), Trade.objects.count()) == (0, 0)


def test_an_option_that_postgresql_would_refuse_gives_no_500(operator):
    page = preview(operator, "/market/upload/", "date,name,value\n2026-03-02,EURNOK,11", illustrative="y\0")
    assert "marked as illustrative" in words(page)


def test_a_zipped_bank_file_is_previewed(operator):
    statement = (EXAMPLES.parents[1] / "tests/fixtures/bank/mt910.fin").read_bytes()
    assert "Entries 1" in words(preview(operator, "/bank-files/upload/", zipped({"a.fin": statement})))


@pytest.mark.parametrize(
    ("address", "name", "read"),
    [
        (TRADES, "fx-trades", read_trades),
        ("/what-if/upload/", "swaps", read_trades),
        ("/market/upload/", "market-data", read_market_data),
        ("/market/upload/", "curve-quotes", read_market_data),
        ("/eligible-collateral/prices/", "security-prices", read_prices),
        ("/defaults/1/bonds/upload/", "bond-positions", read_positions),
        ("/defaults/1/bonds/upload/", "bond-dealers", read_dealers),
        ("/compressions/1/proposal/", "compression-proposal", read_proposal),
    ],
)
def test_a_template_reads_back_as_its_example(db, address, name, read):
    client = signed_in(make_user(Role.OPERATOR))
    example = read((EXAMPLES / f"{name}.csv").read_bytes(), UNSTATED)
    for extension in ("csv", "xlsx"):
        assert read(client.get(address, {"template": f"{name}.{extension}"}).getvalue(), UNSTATED) == example
    assert client.get(address, {"template": "../console/theme.csv"}).status_code == 404


@pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)
def test_each_kind_has_its_page_and_its_templates(kind):
    address = reverse(kind.page, args=[] if kind.subjects is None else [1])
    assert resolve(address).func.view_class.kind is kind
    assert bool(kind.templates) == kind.takes_tables
    assert all((EXAMPLES / name).is_file() for name in kind.templates.values())
