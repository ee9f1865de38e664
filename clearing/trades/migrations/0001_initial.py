import django.contrib.postgres.fields
import django.db.models.deletion
import django.db.models.functions.comparison
import django.db.models.functions.text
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
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("exchange", "Exchange"),
                            ("fee", "Fee"),
                            ("coupon", "Coupon"),
                            ("mtm-amount", "MTM amount"),
                            ("delay-interest", "Interest on a delay"),
                            ("correction", "Correction"),
                            ("price", "Price of an event"),
                        ],
                        max_length=15,
                    ),
                ),
                (
                    "number",
                    models.IntegerField(
                        help_text="Of the swap's payment that it makes or corrects.", null=True
                    ),
                ),
                (
                    "is_waiting",
                    models.BooleanField(
                        db_default=False, help_text="A rate swap's, and in no daily cash yet."
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="LadderPart",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "pair",
                    models.CharField(
                        blank=True,
                        choices=[("EURUSD", "EUR/USD"), ("GBPUSD", "GBP/USD")],
                        help_text="A rate swap has none.",
                        max_length=6,
                    ),
                ),
                ("currency", models.CharField(help_text="Of its variation margin.", max_length=3)),
                ("first_day", models.DateField()),
                ("rungs", models.BinaryField()),
            ],
            options={
                "abstract": False,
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
            ],
            options={
                "ordering": ["day", "pair", "currency"],
            },
        ),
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
                            ("xccy", "Cross-currency swap"),
                            ("irs", "Interest rate swap"),
                            ("basis", "Basis swap"),
                            ("ois", "Overnight index swap"),
                            ("fra", "Forward rate agreement"),
                            ("zcis", "Inflation swap"),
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
                (
                    "pair",
                    models.CharField(
                        blank=True,
                        choices=[("EURUSD", "EUR/USD"), ("GBPUSD", "GBP/USD")],
                        help_text="A rate swap has none.",
                        max_length=6,
                    ),
                ),
                ("currency", models.CharField(help_text="Of its variation margin.", max_length=3)),
                ("side", models.CharField(choices=[("buy", "Buy"), ("sell", "Sell")], max_length=4)),
                (
                    "group",
                    models.CharField(
                        choices=[("currency", "currency products"), ("interest-rate", "rate swaps")],
                        max_length=15,
                        verbose_name="liquidation group",
                    ),
                ),
                ("settled_to_market", models.BooleanField(default=False)),
                ("novated_on", models.DateField(db_index=True)),
                ("maturity", models.DateField()),
                ("ended_on", models.DateField(null=True)),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Contract",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "pair",
                    models.CharField(
                        blank=True,
                        choices=[("EURUSD", "EUR/USD"), ("GBPUSD", "GBP/USD")],
                        help_text="A rate swap has none.",
                        max_length=6,
                    ),
                ),
                ("currency", models.CharField(help_text="Of its variation margin.", max_length=3)),
                (
                    "product",
                    models.CharField(
                        choices=[
                            ("fx-spot", "FX spot"),
                            ("fx-forward", "FX forward"),
                            ("fx-swap", "FX swap"),
                            ("xccy", "Cross-currency swap"),
                            ("irs", "Interest rate swap"),
                            ("basis", "Basis swap"),
                            ("ois", "Overnight index swap"),
                            ("fra", "Forward rate agreement"),
                            ("zcis", "Inflation swap"),
                            ("other", "Other"),
                        ],
                        max_length=12,
                    ),
                ),
                ("stored_terms", models.JSONField()),
                (
                    "bilateral_until",
                    models.DateField(help_text="What was due by then was never the house's.", null=True),
                ),
                (
                    "closed",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.IntegerField(),
                        default=list,
                        help_text="The numbers of payments instructed, or not owed.",
                        size=None,
                    ),
                ),
                ("stored_rungs", models.BinaryField(default=b"", help_text="As the buyer sees them.")),
                (
                    "days",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.DateField(),
                        default=list,
                        help_text="Those of the rungs.",
                        size=None,
                    ),
                ),
                (
                    "benchmarks",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=20), default=list, size=None
                    ),
                ),
                (
                    "resolved_as_of",
                    models.DateField(help_text="The close whose fixings the rungs hold.", null=True),
                ),
                ("fixes_on", models.DateField(null=True)),
                ("pays_on", models.DateField(null=True)),
            ],
            options={
                "indexes": [
                    models.Index(
                        condition=models.Q(("resolved_as_of__isnull", False)),
                        fields=["resolved_as_of"],
                        name="swaps_by_resolved_as_of",
                    ),
                    models.Index(
                        condition=models.Q(("fixes_on__isnull", False)),
                        fields=["fixes_on"],
                        name="swaps_by_fixes_on",
                    ),
                    models.Index(
                        condition=models.Q(("pays_on__isnull", False)),
                        fields=["pays_on"],
                        name="swaps_by_pays_on",
                    ),
                ],
            },
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="contract",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="385d3108a8c2be0c6a705c2abfaf5ec0945d49f7",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_b2fb3",
                    table="trades_contract",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="contract",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."pair" IS DISTINCT FROM (NEW."pair") OR OLD."currency" IS DISTINCT FROM (NEW."currency") OR OLD."product" IS DISTINCT FROM (NEW."product") OR OLD."stored_terms" IS DISTINCT FROM (NEW."stored_terms") OR OLD."bilateral_until" IS DISTINCT FROM (NEW."bilateral_until") OR OLD."benchmarks" IS DISTINCT FROM (NEW."benchmarks"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="8a036cbf36d44cc5ab904287473e07db8199afea",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_aee1b",
                    table="trades_contract",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddField(
            model_name="ladderpart",
            name="pool",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.marginpool"
            ),
        ),
        migrations.AddField(
            model_name="projectedpayment",
            name="pool",
            field=models.ForeignKey(
                db_index=False,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="members.marginpool",
            ),
        ),
        migrations.AddField(
            model_name="submission",
            name="sent_by",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddField(
            model_name="trade",
            name="buyer",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.member"
            ),
        ),
        migrations.AddField(
            model_name="trade",
            name="seller",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.member"
            ),
        ),
        migrations.AddField(
            model_name="trade",
            name="submission",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="trades", to="trades.submission"
            ),
        ),
        migrations.AddField(
            model_name="transaction",
            name="account",
            field=models.ForeignKey(
                db_index=False,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="members.transactionaccount",
            ),
        ),
        migrations.AddField(
            model_name="transaction",
            name="contract",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="transactions", to="trades.contract"
            ),
        ),
        migrations.AddField(
            model_name="transaction",
            name="pool",
            field=models.ForeignKey(
                db_index=False,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="members.marginpool",
            ),
        ),
        migrations.AddField(
            model_name="transaction",
            name="trade",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="transactions",
                to="trades.trade",
            ),
        ),
        migrations.AddField(
            model_name="cashflow",
            name="transaction",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="flows", to="trades.transaction"
            ),
        ),
        migrations.AddConstraint(
            model_name="projectedpayment",
            constraint=models.UniqueConstraint(
                fields=("pool", "day", "pair", "currency"), name="one_rung_each"
            ),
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
        migrations.AddIndex(
            model_name="trade",
            index=models.Index(
                django.db.models.functions.comparison.Collate(
                    django.db.models.functions.text.Upper(
                        django.db.models.functions.text.Left(
                            django.db.models.functions.comparison.Cast("trade_id", models.TextField()), 100
                        )
                    ),
                    "C",
                ),
                name="trades_by_id",
            ),
        ),
        migrations.AddIndex(
            model_name="trade",
            index=models.Index(
                django.db.models.functions.comparison.Collate(
                    django.db.models.functions.text.Upper(
                        django.db.models.functions.text.Left(
                            django.db.models.functions.comparison.Cast("reference", models.TextField()), 100
                        )
                    ),
                    "C",
                ),
                name="trades_by_reference",
            ),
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
        pgtrigger.migrations.AddTrigger(
            model_name="trade",
            trigger=pgtrigger.compiler.Trigger(
                name="announce_change",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO feed_feedevent (topic, change, record) SELECT 'trade', fresh.status, fresh.id FROM (SELECT id, status FROM fresh EXCEPT SELECT id, status FROM stale) AS fresh ORDER BY 3; RETURN NULL;",
                    hash="8ca6df057bb8bb5b1523d3865d47f383cdc6e188",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_announce_change_f5337",
                    referencing="REFERENCING OLD TABLE AS stale  NEW TABLE AS fresh ",
                    table="trades_trade",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="transaction",
            index=models.Index(fields=["pool", "maturity"], name="trades_tran_pool_id_96ed96_idx"),
        ),
        migrations.AddIndex(
            model_name="transaction",
            index=models.Index(
                condition=models.Q(("pair", "")), fields=["currency", "maturity"], name="rate_swaps"
            ),
        ),
        migrations.AddConstraint(
            model_name="transaction",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(("group", "interest-rate"), ("pair", "")),
                    models.Q(
                        ("currency", "USD"),
                        ("group", "currency"),
                        ("settled_to_market", False),
                        models.Q(("pair", ""), _negated=True),
                    ),
                    _connector="OR",
                ),
                name="currency_products_have_a_pair",
            ),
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
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."pair" IS DISTINCT FROM (NEW."pair") OR OLD."currency" IS DISTINCT FROM (NEW."currency") OR OLD."trade_id" IS DISTINCT FROM (NEW."trade_id") OR OLD."contract_id" IS DISTINCT FROM (NEW."contract_id") OR OLD."side" IS DISTINCT FROM (NEW."side") OR OLD."account_id" IS DISTINCT FROM (NEW."account_id") OR OLD."pool_id" IS DISTINCT FROM (NEW."pool_id") OR OLD."group" IS DISTINCT FROM (NEW."group") OR OLD."settled_to_market" IS DISTINCT FROM (NEW."settled_to_market") OR OLD."novated_on" IS DISTINCT FROM (NEW."novated_on"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="3800a9415632e4604322713c58b61d929721773a",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_6fec5",
                    table="trades_transaction",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="cashflow",
            index=models.Index(
                condition=models.Q(("is_waiting", True)), fields=["day"], name="waiting_flows"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="cashflow",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."transaction_id" IS DISTINCT FROM (NEW."transaction_id") OR OLD."currency" IS DISTINCT FROM (NEW."currency") OR OLD."amount" IS DISTINCT FROM (NEW."amount") OR OLD."kind" IS DISTINCT FROM (NEW."kind") OR OLD."number" IS DISTINCT FROM (NEW."number"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="896d2eb107cbdb75d9d169f0df6b0d0e4b6ad51d",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_3939f",
                    table="trades_cashflow",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="cashflow",
            trigger=pgtrigger.compiler.Trigger(
                name="lost_only_by_ending",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="\n                    IF NOT EXISTS (\n                        SELECT FROM trades_transaction\n                        WHERE id = OLD.transaction_id AND ended_on IS NOT NULL AND maturity < OLD.day\n                    ) THEN\n                        RAISE integrity_constraint_violation USING MESSAGE = 'This cash flow is still owed';\n                    END IF;\n                    RETURN OLD;\n                ",
                    hash="00224d49e31fb461a3a4c5a6478b7b79af16be63",
                    operation="DELETE",
                    pgid="pgtrigger_lost_only_by_ending_e59a6",
                    table="trades_cashflow",
                    when="BEFORE",
                ),
            ),
        ),
    ]
