import django.contrib.postgres.fields
import django.db.models.deletion
import pgtrigger.compiler
import pgtrigger.migrations
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("members", "0002_clearingagency_marginpool_closed_on_and_more"),
        ("trades", "0003_trade_trades_by_id_trade_trades_by_reference"),
    ]

    operations = [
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
        pgtrigger.migrations.RemoveTrigger(
            model_name="cashflow",
            name="never_deleted",
        ),
        pgtrigger.migrations.RemoveTrigger(
            model_name="cashflow",
            name="fixed_columns",
        ),
        pgtrigger.migrations.RemoveTrigger(
            model_name="transaction",
            name="fixed_columns",
        ),
        migrations.RemoveField(
            model_name="cashflow",
            name="is_fee",
        ),
        migrations.AddField(
            model_name="cashflow",
            name="is_waiting",
            field=models.BooleanField(db_default=False, help_text="A rate swap's, and in no daily cash yet."),
        ),
        migrations.AddField(
            model_name="cashflow",
            name="kind",
            field=models.CharField(
                choices=[
                    ("exchange", "Exchange"),
                    ("fee", "Fee"),
                    ("coupon", "Coupon"),
                    ("mtm-amount", "MTM amount"),
                    ("delay-interest", "Interest on a delay"),
                    ("correction", "Correction"),
                    ("price", "Price of an event"),
                ],
                default=1,
                max_length=15,
            ),
            preserve_default=False,
        ),
        migrations.AddField(
            model_name="cashflow",
            name="number",
            field=models.IntegerField(
                help_text="Of the swap's payment that it makes or corrects.", null=True
            ),
        ),
        migrations.AddField(
            model_name="transaction",
            name="currency",
            field=models.CharField(default=1, help_text="Of its variation margin.", max_length=3),
            preserve_default=False,
        ),
        migrations.AddField(
            model_name="transaction",
            name="ended_on",
            field=models.DateField(null=True),
        ),
        migrations.AddField(
            model_name="transaction",
            name="group",
            field=models.CharField(
                choices=[("currency", "currency products"), ("interest-rate", "rate swaps")],
                default=1,
                max_length=15,
                verbose_name="liquidation group",
            ),
            preserve_default=False,
        ),
        migrations.AddField(
            model_name="transaction",
            name="settled_to_market",
            field=models.BooleanField(default=False),
        ),
        migrations.AlterField(
            model_name="transaction",
            name="novated_on",
            field=models.DateField(db_index=True),
        ),
        migrations.AlterField(
            model_name="transaction",
            name="pair",
            field=models.CharField(
                blank=True,
                choices=[("EURUSD", "EUR/USD"), ("GBPUSD", "GBP/USD")],
                help_text="A rate swap has none.",
                max_length=6,
            ),
        ),
        migrations.AlterField(
            model_name="transaction",
            name="trade",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="transactions",
                to="trades.trade",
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
        migrations.AddIndex(
            model_name="contract",
            index=models.Index(
                condition=models.Q(("resolved_as_of__isnull", False)),
                fields=["resolved_as_of"],
                name="swaps_by_resolved_as_of",
            ),
        ),
        migrations.AddIndex(
            model_name="contract",
            index=models.Index(
                condition=models.Q(("fixes_on__isnull", False)), fields=["fixes_on"], name="swaps_by_fixes_on"
            ),
        ),
        migrations.AddIndex(
            model_name="contract",
            index=models.Index(
                condition=models.Q(("pays_on__isnull", False)), fields=["pays_on"], name="swaps_by_pays_on"
            ),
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
            model_name="transaction",
            name="contract",
            field=models.ForeignKey(
                default=1,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="transactions",
                to="trades.contract",
            ),
            preserve_default=False,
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
        migrations.AddField(
            model_name="ladderpart",
            name="pool",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.marginpool"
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
    ]
