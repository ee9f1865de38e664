import threading
from collections import defaultdict
from datetime import date
from decimal import Decimal

import pytest
from django.db import connection, transaction

from backoffice.reports.models import Report
from clearing.ledger import places
from clearing.ledger.causes import Cause
from clearing.ledger.models import Posting
from clearing.ledger.posting import post, reverse_all
from clearing.ledger.statements import publish_statements
from tests.house import at, money
from tests.members.office import Office

FEE = Cause("fee", "A fee", "1.1")
MONDAY, TUESDAY = date(2026, 3, 2), date(2026, 3, 3)


def sections(report):
    def plain(cell):
        return money(f"{cell['currency']} {cell['amount']}") if isinstance(cell, dict) else cell

    return [[[plain(cell) for cell in row] for row in section["rows"]] for section in report.sections]


def charge(member, amount, when="2026-03-02 09:00"):
    post(
        FEE, money(amount), debit=places.charges(member.pk), credit=places.INCOME, source=member, now=at(when)
    )


def test_statements_follow_on_from_each_other_and_tie_to_the_ledger(worked_house):
    publish_statements(date(2026, 3, 4), worked_house.now)
    for code in ("ALPHA", "BRAVO", "CHARLIE"):
        member, standing, listed = worked_house[code], {}, []
        statements = member.reports.filter(kind="statement").order_by("day")
        assert [each.day.day for each in statements] == [2, 3, 4]
        for balances, entries in map(sections, statements):
            assert {(row[0], row[1].currency): row[1] for row in balances if row[1]} == standing
            for account, opening, credited, debited, closing in balances:
                own = [row for row in entries if (row[0], row[6].currency) == (account, opening.currency)]
                assert sum((row[6] for row in own), opening) == opening + credited + debited == closing
                assert not own or own[-1][7] == closing
            standing = {(row[0], row[4].currency): row[4] for row in balances if row[4]}
            listed += [(int(row[1]), -row[6]) for row in entries]

        postings, ledger = Posting.objects.filter(account__member=member), defaultdict(Decimal)
        for posting in postings:
            ledger[posting.account] -= posting.amount
        assert sorted(listed) == sorted((each.entry_id, each.money) for each in postings)
        assert sorted((each.currency, each.amount) for each in standing.values()) == sorted(
            (account.currency, balance) for account, balance in ledger.items() if balance
        )


def test_a_reversal_is_on_the_statement_of_the_day_that_it_is_made(db):
    office = Office()
    alpha, _ = office.firm("ALPHA"), office.firm("BRAVO")
    charge(alpha, "EUR 100")
    publish_statements(MONDAY, at("2026-03-02 23:00"))
    reverse_all(alpha, now=at("2026-03-03 09:00"))
    charge(alpha, "EUR 30.05", "2026-03-03 10:00")
    assert publish_statements(TUESDAY, at("2026-03-03 23:00")) == "1 statements were published."
    statement = Report.objects.get(day=TUESDAY)
    balances, entries = sections(statement)
    assert balances == [["Due outside CLS", *map(money, ("EUR -100", "EUR 100", "EUR -30.05", "EUR -30.05"))]]
    assert [(row[2], row[5], row[7]) for row in entries] == [
        ("Reversed: A fee", "2026-03-02", money("EUR 0")),
        ("A fee", "2026-03-03", money("EUR -30.05")),
    ]
    assert statement.headline == "2 entries"


@pytest.mark.django_db(transaction=True)
def test_an_entry_that_commits_while_the_statement_is_drawn_up_is_not_lost():
    alpha, posted = Office().firm("ALPHA"), threading.Event()
    charge(alpha, "EUR 1")

    def post_slowly():
        with transaction.atomic(), connection.cursor() as cursor:
            charge(alpha, "EUR 10")
            posted.set()
            cursor.execute("SELECT pg_sleep(0.5)")
        connection.close()

    slow = threading.Thread(target=post_slowly)
    slow.start()
    posted.wait()
    charge(alpha, "EUR 100")
    with transaction.atomic():
        publish_statements(MONDAY, at("2026-03-02 23:00"))
    slow.join()
    assert sections(Report.objects.get())[0][0][-1] == money("EUR -111")
