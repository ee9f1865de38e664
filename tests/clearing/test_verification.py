from django.db import connection, transaction

from backoffice.verification import verify
from clearing.margin.models import PoolRisk
from rulebook.holdings import no_risk
from rulebook.margin import Group
from tests.house import MILLION

# What is done to the first row of a table, and words from the claim that must then fail.
CORRUPTIONS = [
    ("ledger_posting", "amount = amount + 0.01", "true", "Every ledger entry balances"),
    (
        "ledger_posting",
        "due = due + 1",
        "account_id IN (SELECT id FROM ledger_account WHERE kind = 'clearing')",
        "as counterparty",
    ),
    ("trades_trade", "status = 'queued', decided_at = NULL", "true", "has two transactions"),
    ("trades_cashflow", "amount = amount + 0.01", "true", "flat in every cash flow"),
    ("trades_projectedpayment", "amount = amount + 0.01", "true", "Projected payments equal"),
    ("margin_poolrisk", "value = value + 0.01", "true", "running risk"),
    ("margin_poolrisk", "value = 'NaN'", "true", "running risk"),
    ("margin_poolrisk", "positions[1] = positions[1] + 0.01", "true", "running risk"),
    ("margin_poolrisk", "profit_and_loss = set_byte(profit_and_loss, 7, 0)", "value <> 0", "running risk"),
    ("margin_poolrisk", "variation_paid = variation_paid + 0.01", "true", "running risk"),
    ("margin_mark", "mark = mark + 0.01", "true", "adds up to its mark"),
    ("margin_mark", "interest = interest + 0.01", "true", "in the ledger equal"),
    ("margin_poolvariation", "variation_margin = variation_margin + 0.01", "true", "in the ledger equal"),
    ("ledger_entry", "cause = 'price-alignment'", "cause = 'variation-margin'", "in the ledger equal"),
]


def test_each_check_fails_when_its_figure_is_corrupted(house):
    house.trade("ALPHA", "BRAVO", 100 * MILLION, "2026-06-04", rate="1.09")
    house.go_to("2026-03-03 12:00")
    assert not house.faults()
    for table, change, which, claim in CORRUPTIONS:
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute(f"ALTER TABLE {table} DISABLE TRIGGER USER")
            cursor.execute(
                f"UPDATE {table} SET {change} WHERE id = (SELECT min(id) FROM {table} WHERE {which})"
            )
            failed = [each for each, faults in verify().items() if faults]
            assert any(claim in each for each in failed), f"{table}: {change}"
            transaction.set_rollback(True)


def test_a_rate_position_may_carry_the_float_noise_of_a_large_book_and_no_more(house):
    house.trade("ALPHA", "BRAVO", MILLION, "2026-06-04")
    row, nothing = PoolRisk.objects.first(), no_risk(Group.INTEREST_RATE)
    row.pk, row.group, row.value, row.variation_paid = None, Group.INTEREST_RATE, 0, 0
    row.profit_and_loss = nothing.profit_and_loss.tobytes()
    for dollars, faults in ((0.018, 0), (1, 1)):
        row.positions = (nothing.positions + dollars).tolist()
        row.save()
        assert len(house.faults()) == faults
