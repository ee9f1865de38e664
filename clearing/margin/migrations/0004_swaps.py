import django.db.models.deletion
import django.db.models.expressions
import pgtrigger.compiler
import pgtrigger.migrations
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("margin", "0003_compensationdemand_remove_margincall_fixed_columns_and_more"),
        ("market", "0002_curves_and_overrides"),
        ("members", "0002_clearingagency_marginpool_closed_on_and_more"),
        ("payments", "0003_journal"),
    ]

    operations = [
        migrations.CreateModel(
            name="DailyCash",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("day", models.DateField(db_index=True, verbose_name="instructed on")),
                ("settles_on", models.DateField()),
                ("currency", models.CharField(max_length=3)),
                (
                    "trade_flows",
                    models.DecimalField(
                        decimal_places=2,
                        help_text="Coupons, fees, corrections and the prices of events.",
                        max_digits=22,
                    ),
                ),
                ("variation_margin", models.DecimalField(decimal_places=2, max_digits=22)),
                ("settled_to_market", models.DecimalField(decimal_places=2, max_digits=22)),
                ("price_alignment", models.DecimalField(decimal_places=2, max_digits=22)),
                ("amount", models.DecimalField(decimal_places=2, max_digits=22)),
                (
                    "deadline",
                    models.DateTimeField(help_text="A debit that is not confirmed by then has failed."),
                ),
                ("failed_at", models.DateTimeField(null=True)),
            ],
            options={
                "verbose_name_plural": "daily cash",
                "ordering": ["-id"],
            },
        ),
        migrations.AlterModelOptions(
            name="valuation",
            options={"ordering": ["-day", "pair", "currency"]},
        ),
        pgtrigger.migrations.RemoveTrigger(
            model_name="valuation",
            name="fixed_columns",
        ),
        migrations.RemoveConstraint(
            model_name="valuation",
            name="valued_once",
        ),
        migrations.AddField(
            model_name="mark",
            name="interest_base",
            field=models.DecimalField(decimal_places=2, default=1, max_digits=22),
            preserve_default=False,
        ),
        migrations.AddField(
            model_name="poolrisk",
            name="rate_set",
            field=models.ForeignKey(
                db_index=False,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="market.scenarioset",
            ),
        ),
        migrations.AddField(
            model_name="poolvariation",
            name="interest_base",
            field=models.DecimalField(decimal_places=2, default=1, max_digits=22),
            preserve_default=False,
        ),
        migrations.AddField(
            model_name="poolvariation",
            name="settled_to_market",
            field=models.DecimalField(
                decimal_places=2,
                default=1,
                help_text="The part of the variation margin that is a settlement.",
                max_digits=22,
            ),
            preserve_default=False,
        ),
        migrations.AddField(
            model_name="valuation",
            name="currency",
            field=models.CharField(default=1, help_text="Of its variation margin.", max_length=3),
            preserve_default=False,
        ),
        migrations.AlterField(
            model_name="poolrisk",
            name="variation_paid",
            field=models.DecimalField(
                decimal_places=2,
                help_text="All variation margin that had fallen due by then, in dollars.",
                max_digits=22,
            ),
        ),
        migrations.AlterField(
            model_name="valuation",
            name="pair",
            field=models.CharField(
                blank=True,
                choices=[("EURUSD", "EUR/USD"), ("GBPUSD", "GBP/USD")],
                help_text="A rate swap has none.",
                max_length=6,
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="valuation",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."pair" IS DISTINCT FROM (NEW."pair") OR OLD."currency" IS DISTINCT FROM (NEW."currency") OR OLD."day" IS DISTINCT FROM (NEW."day") OR OLD."snapshot_id" IS DISTINCT FROM (NEW."snapshot_id"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="ce286bba8802f2ca0d1a3314eea93fd11777ceef",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_80bd8",
                    table="margin_valuation",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="valuation",
            constraint=models.UniqueConstraint(fields=("pair", "currency", "day"), name="valued_once"),
        ),
        migrations.AddField(
            model_name="dailycash",
            name="payment",
            field=models.OneToOneField(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="daily_cash",
                to="payments.payment",
            ),
        ),
        migrations.AddField(
            model_name="dailycash",
            name="pool",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.marginpool"
            ),
        ),
        migrations.AddIndex(
            model_name="dailycash",
            index=models.Index(
                condition=models.Q(("payment", None), models.Q(("amount", 0), _negated=True)),
                fields=["id"],
                name="unissued_cash",
            ),
        ),
        migrations.AddConstraint(
            model_name="dailycash",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    (
                        "amount",
                        django.db.models.expressions.CombinedExpression(
                            django.db.models.expressions.CombinedExpression(
                                django.db.models.expressions.CombinedExpression(
                                    models.F("trade_flows"), "+", models.F("variation_margin")
                                ),
                                "+",
                                models.F("settled_to_market"),
                            ),
                            "+",
                            models.F("price_alignment"),
                        ),
                    )
                ),
                name="daily_cash_adds_up",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="dailycash",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="954d61af85b14f591a8c512c06e52038033ad99e",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_9c171",
                    table="margin_dailycash",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="dailycash",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."pool_id" IS DISTINCT FROM (NEW."pool_id") OR OLD."day" IS DISTINCT FROM (NEW."day") OR OLD."currency" IS DISTINCT FROM (NEW."currency") OR OLD."trade_flows" IS DISTINCT FROM (NEW."trade_flows") OR OLD."variation_margin" IS DISTINCT FROM (NEW."variation_margin") OR OLD."settled_to_market" IS DISTINCT FROM (NEW."settled_to_market") OR OLD."price_alignment" IS DISTINCT FROM (NEW."price_alignment") OR OLD."amount" IS DISTINCT FROM (NEW."amount"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="1bf95c37db6151f8dd80a07198c97cafb46d1729",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_cfe7a",
                    table="margin_dailycash",
                    when="BEFORE",
                ),
            ),
        ),
    ]
