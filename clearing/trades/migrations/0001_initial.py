import django.db.models.deletion
import pgtrigger.compiler
import pgtrigger.migrations
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("members", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Submission",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=255)),
                ("received_at", models.DateTimeField()),
                (
                    "sent_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Trade",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("trade_id", models.CharField(max_length=100, unique=True, verbose_name="trade id")),
                ("record", models.JSONField()),
                ("fingerprint", models.CharField(max_length=64)),
                ("trade_date", models.DateField()),
                ("reference", models.TextField(blank=True)),
                ("buyer_name", models.TextField(blank=True)),
                ("seller_name", models.TextField(blank=True)),
                ("base_currency", models.CharField(blank=True, max_length=3)),
                ("base_amount", models.DecimalField(decimal_places=2, max_digits=22, null=True)),
                ("counter_currency", models.CharField(blank=True, max_length=3)),
                ("counter_amount", models.DecimalField(decimal_places=2, max_digits=22, null=True)),
                ("value_date", models.DateField(db_index=True, null=True)),
                ("far_value_date", models.DateField(null=True)),
                (
                    "product",
                    models.CharField(
                        choices=[
                            ("fx-spot", "FX spot"),
                            ("fx-forward", "FX forward"),
                            ("fx-swap", "FX swap"),
                            ("other", "Other"),
                        ],
                        max_length=12,
                    ),
                ),
                (
                    "status",
                    models.CharField(
                        choices=[("queued", "Queued"), ("novated", "Novated"), ("rejected", "Rejected")],
                        default="queued",
                        max_length=10,
                    ),
                ),
                ("decided_at", models.DateTimeField(db_index=True, null=True)),
                ("reasons", models.JSONField(default=list)),
                (
                    "buyer",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="members.member",
                    ),
                ),
                (
                    "seller",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="members.member",
                    ),
                ),
                (
                    "submission",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="trades",
                        to="trades.submission",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Transaction",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("side", models.CharField(choices=[("buy", "Buy"), ("sell", "Sell")], max_length=4)),
                (
                    "pair",
                    models.CharField(choices=[("EURUSD", "EUR/USD"), ("GBPUSD", "GBP/USD")], max_length=6),
                ),
                ("novated_on", models.DateField()),
                ("maturity", models.DateField()),
                (
                    "account",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="members.transactionaccount",
                    ),
                ),
                (
                    "pool",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="members.marginpool",
                    ),
                ),
                (
                    "trade",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="transactions",
                        to="trades.trade",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="CashFlow",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("day", models.DateField(db_index=True)),
                ("currency", models.CharField(max_length=3)),
                ("amount", models.DecimalField(decimal_places=2, max_digits=22)),
                ("is_fee", models.BooleanField(default=False)),
                (
                    "transaction",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="flows",
                        to="trades.transaction",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="ProjectedPayment",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("day", models.DateField(db_index=True)),
                (
                    "pair",
                    models.CharField(choices=[("EURUSD", "EUR/USD"), ("GBPUSD", "GBP/USD")], max_length=6),
                ),
                ("currency", models.CharField(max_length=3)),
                ("amount", models.DecimalField(decimal_places=2, max_digits=22)),
                (
                    "pool",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="members.marginpool",
                    ),
                ),
            ],
            options={
                "ordering": ["day", "pair", "currency"],
                "constraints": [
                    models.UniqueConstraint(fields=("pool", "day", "pair", "currency"), name="one_rung_each")
                ],
            },
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="submission",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="41a6ff4a50e298dd0ea97a27140962cafd82160b",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_bd141",
                    table="trades_submission",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="trade",
            index=models.Index(condition=models.Q(("status", "queued")), fields=["id"], name="queued_trades"),
        ),
        migrations.AddConstraint(
            model_name="trade",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(("decided_at", None), ("reasons", []), ("status", "queued")),
                    models.Q(
                        ("buyer__isnull", False),
                        ("decided_at__isnull", False),
                        ("reasons", []),
                        ("seller__isnull", False),
                        ("status", "novated"),
                    ),
                    models.Q(
                        ("decided_at__isnull", False),
                        ("status", "rejected"),
                        models.Q(("reasons", []), _negated=True),
                    ),
                    _connector="OR",
                ),
                name="decisions_are_whole",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="trade",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="13ca6a558ce5178269a7ecc87a78b3c89cb4468b",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_9190c",
                    table="trades_trade",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="trade",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."trade_id" IS DISTINCT FROM (NEW."trade_id") OR OLD."submission_id" IS DISTINCT FROM (NEW."submission_id") OR OLD."record" IS DISTINCT FROM (NEW."record") OR OLD."fingerprint" IS DISTINCT FROM (NEW."fingerprint") OR OLD."trade_date" IS DISTINCT FROM (NEW."trade_date") OR OLD."reference" IS DISTINCT FROM (NEW."reference") OR OLD."buyer_name" IS DISTINCT FROM (NEW."buyer_name") OR OLD."seller_name" IS DISTINCT FROM (NEW."seller_name") OR OLD."base_currency" IS DISTINCT FROM (NEW."base_currency") OR OLD."base_amount" IS DISTINCT FROM (NEW."base_amount") OR OLD."counter_currency" IS DISTINCT FROM (NEW."counter_currency") OR OLD."counter_amount" IS DISTINCT FROM (NEW."counter_amount") OR OLD."value_date" IS DISTINCT FROM (NEW."value_date") OR OLD."far_value_date" IS DISTINCT FROM (NEW."far_value_date"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="ea9a2f9a729087e2e00772d439e095b8a54226b0",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_1a7dd",
                    table="trades_trade",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="trade",
            trigger=pgtrigger.compiler.Trigger(
                name="final",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition="WHEN (NOT (OLD.\"status\" = 'queued'))",
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="c1621b7a8e397a23e01fe7bb2304a7b64330f2d7",
                    operation="UPDATE",
                    pgid="pgtrigger_final_5fe00",
                    table="trades_trade",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="transaction",
            index=models.Index(fields=["pool", "maturity"], name="trades_tran_pool_id_96ed96_idx"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="transaction",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="de0fa69c485d4936b4785ab1d4066bf02485021b",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_9790f",
                    table="trades_transaction",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="transaction",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."trade_id" IS DISTINCT FROM (NEW."trade_id") OR OLD."side" IS DISTINCT FROM (NEW."side") OR OLD."account_id" IS DISTINCT FROM (NEW."account_id") OR OLD."pool_id" IS DISTINCT FROM (NEW."pool_id") OR OLD."pair" IS DISTINCT FROM (NEW."pair") OR OLD."novated_on" IS DISTINCT FROM (NEW."novated_on"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="b31e4b9cc997e4d90c6ebc615bfe40ca902e141c",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_6fec5",
                    table="trades_transaction",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="cashflow",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="01ea9f620069c04e92d71641eeeb1069b6997e16",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_6da56",
                    table="trades_cashflow",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="cashflow",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."transaction_id" IS DISTINCT FROM (NEW."transaction_id") OR OLD."currency" IS DISTINCT FROM (NEW."currency") OR OLD."amount" IS DISTINCT FROM (NEW."amount") OR OLD."is_fee" IS DISTINCT FROM (NEW."is_fee"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="d91a2ce1223d570e46a22878e0a510a29d4d6e0d",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_3939f",
                    table="trades_cashflow",
                    when="BEFORE",
                ),
            ),
        ),
    ]
