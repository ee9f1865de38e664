"""From the usual book to the large one, in SQL: novating 900,000 more trades would take an hour.

Each copy of a trade moves both of its sides on to the next member of their tiers.
"""

from django.core.management.color import no_style
from django.db import connection, transaction
from django.db.models import Max, Model

from backoffice.audit.models import AuditEntry
from benchmarks.dealing import TIERS
from benchmarks.sizes import TIMES
from clearing.margin.models import PoolRisk
from clearing.trades.models import CashFlow, Contract, LadderPart, Trade, Transaction

_TURNS = f"""
    CREATE TEMPORARY TABLE turns ON COMMIT DROP AS
    WITH seats AS (
        SELECT row_number() OVER (ORDER BY member.id) - 1 AS seat, count(*) OVER () AS seats,
               member.id AS member, member.code, pool.id AS pool, account.id AS account
        FROM members_member member
        JOIN members_standardagreement agreement ON agreement.member_id = member.id
        JOIN members_marginpool pool ON pool.agreement_id = agreement.id
        JOIN members_transactionaccount account ON account.pool_id = pool.id
    )
    SELECT turn, old.member AS old_member, old.code AS old_code, old.pool AS old_pool, new.*
    FROM generate_series(1, {TIMES - 1}) turn, seats old, seats new
    WHERE new.seat = mod(old.seat + turn * {len(TIERS)}, old.seats)
"""
_PROJECTED = """
    INSERT INTO trades_projectedpayment (pool_id, pair, day, currency, amount)
    SELECT pool, pair, day, currency, sum(amount)
    FROM trades_projectedpayment JOIN turns ON old_pool = pool_id GROUP BY 1, 2, 3, 4
    ON CONFLICT (pool_id, day, pair, currency)
    DO UPDATE SET amount = trades_projectedpayment.amount + excluded.amount
"""
_EACH_TURN = f"CROSS JOIN generate_series(1, {TIMES - 1}) turn"
_BY_POOL = "JOIN turns ON old_pool = old.pool_id"
_BY_PARTIES = """
    JOIN turns buyer ON buyer.old_member = old.buyer_id
    JOIN turns seller ON seller.old_member = old.seller_id JOIN LATERAL (SELECT buyer.turn) t ON true
    WHERE buyer.turn = seller.turn
"""
_RECORD = """
    replace(replace(old.record::text, to_json(buyer.old_code)::text, to_json(buyer.code)::text),
            to_json(seller.old_code)::text, to_json(seller.code)::text)::jsonb
    || jsonb_build_object('id', old.trade_id || '-' || t.turn)
"""


@transaction.atomic
def multiply() -> None:
    models = (Trade, Contract, Transaction, CashFlow, LadderPart, AuditEntry)
    step = max(model._default_manager.aggregate(Max("pk"))["pk__max"] for model in models)

    def moved(*keys: str, turn: str = "turn") -> dict[str, str]:
        return {key: f"old.{key} + {turn} * {step}" for key in ("id", *keys)}

    parties = {
        f"{side}_{column}": f"{side}.{source}"
        for side in ("buyer", "seller")
        for column, source in (("id", "member"), ("name", "code"))
    }
    statements = [
        # The copies are as sound as their originals, and checking their keys would take most of the time.
        "SET LOCAL session_replication_role = replica",
        _TURNS,
        _copy(
            Trade,
            _BY_PARTIES,
            moved(turn="t.turn") | parties | {"trade_id": "old.trade_id || '-' || t.turn", "record": _RECORD},
        ),
        _copy(Contract, _EACH_TURN, moved()),
        _copy(
            Transaction,
            _BY_POOL,
            moved("trade_id", "contract_id") | {"pool_id": "turns.pool", "account_id": "turns.account"},
        ),
        _copy(CashFlow, _EACH_TURN, moved("transaction_id")),
        _copy(LadderPart, _BY_POOL, moved() | {"pool_id": "turns.pool"}),
        _copy(AuditEntry, f"{_EACH_TURN} WHERE action = 'trade.novated'", moved("subject_id")),
        _PROJECTED,
        *connection.ops.sequence_reset_sql(no_style(), models),
    ]
    with connection.cursor() as cursor:
        for statement in statements:
            cursor.execute(statement)
    PoolRisk.objects.all().delete()


def _copy(model: type[Model], joins: str, changed: dict[str, str]) -> str:
    table, columns = model._meta.db_table, [str(field.column) for field in model._meta.fields]
    names = ", ".join(map(connection.ops.quote_name, columns))
    values = ", ".join(changed.get(column, f'old."{column}"') for column in columns)
    order = columns.index("id") + 1
    return f"INSERT INTO {table} ({names}) SELECT {values} FROM {table} old {joins} ORDER BY {order}"
