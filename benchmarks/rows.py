"""The rows that novation writes, so that a baseline can write the very same into another copy of the book."""

from typing import Any

import psycopg
from django.db import connection
from django.db.models import Max

from backoffice.audit.models import AuditEntry
from clearing.trades.models import CashFlow, Contract, Submission, Trade, Transaction

Session = psycopg.Connection[Any]
_ADDED_TO = (Submission, Trade, Contract, Transaction, CashFlow, AuditEntry)


def last_ids() -> dict[str, int]:
    """By table, each after those that it refers to."""
    return {
        model._meta.db_table: model._default_manager.aggregate(last=Max("pk"))["last"] for model in _ADDED_TO
    }


def bare_session() -> Session:
    """To the database that Django is connected to, with nothing of Django's in between."""
    options = connection.get_connection_params()
    for djangos in ("context", "cursor_factory", "prepare_threshold"):
        del options[djangos]
    return psycopg.connect(**options, autocommit=True)
