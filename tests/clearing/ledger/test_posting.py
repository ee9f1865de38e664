from datetime import date

import pytest
from django.db import DatabaseError, IntegrityError, connection, transaction

from clearing.ledger import places
from clearing.ledger.balances import totals
from clearing.ledger.causes import Cause
from clearing.ledger.models import Account, Entry, Posting
from clearing.ledger.posting import post, reverse_all
from tests.house import at, money
from tests.users import make_user

pytestmark = pytest.mark.django_db

NOW = at("2026-03-02 09:00")
DAY = date(2026, 3, 2)


def record(amount, debit=places.SUSPENSE, credit=places.INCOME):
    source = make_user("operator")
    post(Cause("test", "A test", "1.1"), money(amount), debit=debit, credit=credit, source=source, now=NOW)
    return source


def add_postings(entry, *amounts):
    """Write past the service, and run the checks that the database keeps for the commit."""
    with transaction.atomic():
        if entry.pk is None:
            entry.save()
        for each in map(money, amounts):
            account = places.SUSPENSE.account(each.currency)
            Posting.objects.create(entry=entry, account=account, amount=each.amount, due=DAY)
        connection.check_constraints()


def blank_entry():
    return Entry(value_date=DAY, recorded_at=NOW, source=make_user("operator"))


def sides():
    return list(Posting.objects.values_list("account__kind", "amount"))


def test_an_entry_has_one_debit_and_one_credit_and_a_negative_amount_turns_them_round():
    for amount in ("EUR 5", "EUR 0", "EUR -2"):
        record(amount)
    connection.check_constraints()
    assert sides() == [("suspense", 5), ("income", -5), ("suspense", -2), ("income", 2)]


def test_a_fraction_of_a_cent_is_not_posted():
    with pytest.raises(ValueError, match="whole number of cents"):
        record("EUR 0.005")


def test_members_never_owe_each_other():
    with pytest.raises(ValueError, match="never with each other"):
        record("EUR 1", places.charges(1), places.charges(2))


@pytest.mark.parametrize(
    "amounts",
    [(), ("EUR 1",), ("EUR 1", "EUR -0.99"), ("EUR 1", "USD -1"), ("EUR 2", "EUR -1", "EUR -1")],
    ids=["empty", "one side", "unequal", "two currencies", "three sides"],
)
def test_the_database_refuses_an_entry_that_does_not_balance(amounts):
    with pytest.raises(IntegrityError, match="does not balance"):
        add_postings(blank_entry(), *amounts)


@pytest.mark.parametrize("amounts", [("EUR 1",), ("EUR 1", "EUR -1")])
def test_the_database_refuses_more_postings_for_a_finished_entry(amounts):
    add_postings(entry := blank_entry(), "EUR 5", "EUR -5")
    with pytest.raises(IntegrityError, match="does not balance"):
        add_postings(entry, *amounts)


@pytest.mark.parametrize("statement", ["UPDATE {} SET id = id", "DELETE FROM {}"])
@pytest.mark.parametrize("model", [Account, Entry, Posting])
def test_the_database_refuses_updates_and_deletes(model, statement):
    record("EUR 5")
    with pytest.raises(DatabaseError, match="pgtrigger"), transaction.atomic(), connection.cursor() as cursor:
        cursor.execute(statement.format(model._meta.db_table))


def test_a_correction_mirrors_each_entry_once():
    source = record("EUR 5")
    reverse_all(source, now=NOW)
    reverse_all(source, now=NOW)
    assert sides() == [("suspense", 5), ("income", -5), ("suspense", -5), ("income", 5)]
    assert not totals(Posting.objects.filter(account__kind="income"), "currency")
