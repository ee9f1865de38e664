from backoffice.access.roles import Role
from clearing.trades.models import Trade
from tests.reading import rows, words
from tests.uploading import load
from tests.users import make_user, signed_in

HEADER = "trade_id,trade_date,buyer,seller,pair,amount,rate,value_date\n"
GOOD = "A1,2026-03-02,ALPHA,BRAVO,EUR/USD,1000000,1.10,2026-06-04\n"
SATURDAY = "A2,2026-03-02,ALPHA,BRAVO,EUR/USD,1000000,1.10,2026-06-06\n"


def upload(*lines, **choices):
    operator = signed_in(make_user(Role.OPERATOR))
    return load(operator, "/trades/upload/", "".join([HEADER, *lines]), "morning.csv", **choices)


def test_an_upload_leads_to_its_counts_and_decisions(house):
    page = upload(GOOD, SATURDAY)
    assert "Queued 0 Novated 1 Rejected 1" in words(page)
    assert "§ 3.1.4.1" in rows(page)[1]
    assert b"every 3s" not in page.content


def test_the_page_refreshes_while_trades_are_queued(house):
    house.go_to("2026-03-02 22:10")
    page = upload(GOOD)
    assert "Queued 1 Novated 0" in words(page)
    assert b"every 3s" in page.content


def test_a_bad_line_is_named_and_nothing_is_stored(house):
    assert rows(upload(GOOD, SATURDAY.replace("1000000", "lots")))[0].startswith("3 amount")
    assert not Trade.objects.exists()


def test_a_file_sent_again_changes_nothing_and_says_so(house):
    upload(GOOD)
    assert "Every trade in the file had come in before" in words(upload(GOOD))
    assert "Others that had come in before: 1." in words(upload(GOOD, SATURDAY))
    assert Trade.objects.count() == 2


def test_the_chosen_order_settles_a_date_that_is_in_doubt(house):
    line = "A1,2026-03-02,ALPHA,BRAVO,EUR/USD,1000000,1.10,04/06/2026\n"
    upload(line)
    assert not Trade.objects.exists()
    assert "2026-06-04" in rows(upload(line, date_order="dmy"))[0]
