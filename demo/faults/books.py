"""The books without ids and without the order in which things happened, so that two runs can be compared."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from django.db.models import QuerySet, Sum

from backoffice.notices.models import Notice
from backoffice.reports.models import Report
from backoffice.timetable.models import JobRun
from clearing.ledger.models import Posting
from clearing.margin.models import MarginCall, Mark
from clearing.payments.models import Break, Payment
from clearing.trades.models import Trade, Transaction
from settlement.models import Charge, Cycle

Books = dict[str, Counter[str]]

_ACCOUNT = ("account__kind", "account__member__code", "account__currency", "due")
_PAYMENT = ("reference", "purpose", "member__code", "currency", "amount", "paid", "status", "value_date")
_MARK = ("transaction__trade__trade_id", "transaction__side", "valuation__day", "mark", "interest")


def read() -> Books:
    balances = Posting.objects.values_list(*_ACCOUNT).annotate(balance=Sum("amount")).exclude(balance=0)
    tables: dict[str, QuerySet[Any, Any]] = {
        "trades": Trade.objects.values_list("trade_id", "status"),
        "transactions": Transaction.objects.values_list("trade__trade_id", "side", "novated_on"),
        "marks": Mark.objects.values_list(*_MARK),
        "margin calls": MarginCall.objects.values_list("assessment__step", "payment__reference"),
        "payments": Payment.objects.values_list(*_PAYMENT),
        "charges": Charge.objects.values_list("key", "currency", "amount"),
        "cycles": Cycle.objects.values_list("day", "status"),
        "balances": balances,
        "postings": Posting.objects.values_list("entry__cause", *_ACCOUNT, "amount"),
        "open breaks": Break.objects.filter(resolved_at=None).values_list("kind", "amount"),
        "jobs": JobRun.objects.values_list("day", "job", "status"),
        "reports": Report.objects.values_list("day", "kind", "member__code", "headline"),
        "notices": Notice.objects.values_list("member__code", "subject"),
    }
    return {
        name: Counter(" ".join(map(str, row)) for row in rows.order_by()) for name, rows in tables.items()
    }


def differences(expected: Books, found: Books) -> Iterator[str]:
    for name, rows in expected.items():
        yield from (f"Missing from the {name}: {row}" for row in (rows - found[name]).elements())
        yield from (f"Extra in the {name}: {row}" for row in (found[name] - rows).elements())
