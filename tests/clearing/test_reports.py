import pytest
from django.db import DatabaseError, transaction

from backoffice.reports.models import Report
from tests.house import MILLION


def rows(report, title):
    (section,) = (each for each in report.sections if each["title"].startswith(title))
    return [
        [cell if isinstance(cell, str) else f"{cell['currency']} {cell['amount']}" for cell in row]
        for row in section["rows"]
    ]


def test_the_margin_reports_show_how_a_call_came_about_and_never_change(house):
    house.four_eyes("set-supplementary-margin", pool="ALPHA-OWN", amount=5005 * MILLION)
    house.go_to("2026-03-02 12:30")
    house.four_eyes("set-supplementary-margin", pool="ALPHA-OWN", amount=5008 * MILLION)
    house.go_to("2026-03-02 13:00")
    preliminary, call = house["ALPHA"].reports.order_by("pk")
    assert str(preliminary) == "Preliminary Margin Call Report, 2026-03-02 12:00"
    assert preliminary.headline == "ALPHA-OWN is short by EUR 5,000,000.00"
    assert call.headline == "EUR 5,000,000.00 called for ALPHA-OWN"
    # Requirement, collateral, debits on their way, shortfall now and as reported, and the call.
    assert [row[2] for row in rows(call, "ALPHA-OWN")[-6:]] == [
        f"EUR {millions * MILLION}.00" for millions in (5008, 5000, 0, 8, 5, 5)
    ]
    assert [each.headline for each in house["BRAVO"].reports.order_by("pk")] == ["No shortfall", "No call"]
    for change in (lambda: Report.objects.update(headline="Nothing"), call.delete):
        with pytest.raises(DatabaseError, match="pgtrigger"), transaction.atomic():
            change()


def test_the_evening_reports_list_a_members_own_trades_marks_and_payments(house):
    house.trade("ALPHA", "BRAVO", 1000, "2026-03-03")
    house.trade("BRAVO", "ALPHA", MILLION, "2026-03-05", fee=5, fee_currency="EUR", fee_payer="buyer")
    house.trade("ALPHA", "BRAVO", 1, "2026-03-07")
    house.trade("CHARLIE", "BRAVO", 1, "2026-03-04")
    house.quote(EURUSD="1.12")
    house.go_to("2026-03-03 23:00")
    reports = house["ALPHA"].reports.order_by("pk")
    assert [f"{each.due_time:%H:%M}" for each in reports.filter(day="2026-03-02")] == [
        *("12:00", "13:00", "14:00", "15:00", "18:00", "19:00", "22:30", "23:00", "23:00", "23:00")
    ]

    monday, tuesday = reports.filter(kind="trade-novation")
    assert (monday.headline, tuesday.headline) == ("2 novated, 1 rejected", "0 novated, 0 rejected")
    assert [(row[0], *row[4:]) for row in rows(monday, "Novated")] == [
        ("T1", "Exchange", "2026-03-03", "EUR 1000.00"),
        ("T1", "Exchange", "2026-03-03", "USD -1100.00"),
        ("T2", "Exchange", "2026-03-05", "EUR -1000000.00"),
        ("T2", "Exchange", "2026-03-05", "USD 1100000.00"),
        ("T2", "Fee", "2026-03-05", "EUR 5.00"),
    ]
    assert [row[:3] for row in rows(monday, "Rejected")] == [["T3", "business-day", "3.1.4.1 (4)"]]

    monday, tuesday = reports.filter(kind="trade-daily-summary")
    assert monday.headline == "Variation margin of USD -19,994.40"
    assert rows(monday, "Net trade")[2] == ["2026-03-05", "EUR -999995.00", "GBP 0.00", "USD 1100000.00"]
    assert rows(tuesday, "Valuation") == [
        ["ALPHA-OWN", "EUR/USD", "2", "USD -19994.40", "USD 0.00", "USD 2.00", "2026-03-04"]
    ]
    assert [row[-1] for row in rows(tuesday, "Payments that fell due")] == ["EUR 1000.00", "USD -1100.00"]
