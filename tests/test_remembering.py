import pytest

from clearing.ledger.balances import entries_of
from clearing.payments.models import Payment
from tests.house import standard_house


@pytest.mark.parametrize("turn", ["first", "after the database was emptied"])
def test_a_restored_house_still_knows_the_source_of_its_entries(transactional_db, turn):
    standard_house()
    assert entries_of(Payment.objects.first()).count() == 1
