import pytest

from backoffice.access.roles import Role
from clearing.trades.models import Trade, Transaction
from clearing.trades.readers import read_trades, record_from_fields
from tests.backoffice.files.examples import EXAMPLES
from tests.clearing.novation.records import outcome, send
from tests.reading import words
from tests.rulebook.swaps.examples import ticket
from tests.users import api_client, make_user


def test_a_swap_is_stored_whole_and_rejected_for_its_product(house, client):
    records = read_trades((EXAMPLES / "swaps.csv").read_bytes())
    trades = send(house, *records)
    assert [(trade.product, outcome(trade)) for trade in trades] == [
        (product, "product") for product in ("irs", "ois", "basis", "fra", "zcis", "xccy")
    ]
    assert [trade.read() for trade in Trade.objects.order_by("id")] == records
    assert not Transaction.objects.exists()
    client.force_login(house.maker)
    assert "Interest rate swap: EUR fixed against EUR-EURIBOR 6M" in words(
        client.get(trades[0].get_absolute_url())
    )


@pytest.mark.parametrize("is_staff", [True, False])
def test_only_the_houses_staff_see_a_partys_account_and_token(house, is_staff):
    (trade,) = send(
        house, record_from_fields(ticket("irs", payer="ALPHA", receiver="BRAVO", payer_token="T-77"))
    )
    user = house.maker if is_staff else make_user(Role.MEMBER_USER, member=trade.seller)
    answer = api_client(user).get(f"/api/v1/trades/{trade.pk}/")
    assert (answer.status_code, b"T-77" in answer.content) == (200, is_staff)
