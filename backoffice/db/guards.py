"""Triggers with which the database itself keeps records from being rewritten."""

import pgtrigger


def append_only() -> list[pgtrigger.Trigger]:
    return [pgtrigger.Protect(name="append_only", operation=pgtrigger.Update | pgtrigger.Delete)]


def only_these_change(*fields: str) -> list[pgtrigger.Trigger]:
    """Rows are never deleted, and every column but the named ones is fixed once written."""
    return [
        pgtrigger.Protect(name="never_deleted", operation=pgtrigger.Delete),
        pgtrigger.ReadOnly(name="fixed_columns", exclude=list(fields)),
    ]


def final_unless(**state: object) -> pgtrigger.Trigger:
    """A row can change only while it is in this state, such as `status="pending"`."""
    open_state = pgtrigger.Q(**{f"old__{field}": value for field, value in state.items()})
    return pgtrigger.Protect(name="final", operation=pgtrigger.Update, condition=~open_state)
