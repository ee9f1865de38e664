import django.contrib.postgres.fields
import django.db.models.deletion
import django.db.models.expressions
import pgtrigger.compiler
import pgtrigger.migrations
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("market", "0001_initial"),
        ("members", "0001_initial"),
        ("payments", "0001_initial"),
        ("trades", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="Assessment",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("day", models.DateField(db_index=True)),
                (
                    "step",
                    models.CharField(help_text="The timetable's job, such as first-call.", max_length=40),
                ),
                ("at", models.DateTimeField()),
                ("currency", models.CharField(max_length=3)),
                ("value_at_risk", models.DecimalField(decimal_places=2, max_digits=22)),
                ("size_add_on", models.DecimalField(decimal_places=2, max_digits=22)),
                ("unpaid_loss", models.DecimalField(decimal_places=2, max_digits=22)),
                ("settlement_compensation", models.DecimalField(decimal_places=2, max_digits=22)),
                ("supplementary", models.DecimalField(decimal_places=2, max_digits=22)),
                (
                    "groups",
                    models.JSONField(
                        default=dict, help_text="Value at risk and size add-on by liquidation group."
                    ),
                ),
                ("collateral", models.DecimalField(decimal_places=2, max_digits=22)),
                ("on_its_way", models.DecimalField(decimal_places=2, max_digits=22)),
                (
                    "workings",
                    models.JSONField(default=dict, help_text="What these figures were worked out from."),
                ),
                (
                    "pool",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="assessments",
                        to="members.marginpool",
                    ),
                ),
                (
                    "scenario_set",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="market.scenarioset",
                    ),
                ),
                (
                    "snapshot",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="market.snapshot",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="CompensationDemand",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("currency", models.CharField(max_length=3)),
                ("amount", models.DecimalField(decimal_places=2, max_digits=22)),
                ("set_at", models.DateTimeField()),
                ("payment_day", models.DateField()),
                (
                    "pool",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.marginpool"
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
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
                (
                    "payment",
                    models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="daily_cash",
                        to="payments.payment",
                    ),
                ),
                (
                    "pool",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.marginpool"
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "daily cash",
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="MarginCall",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "amount",
                    models.DecimalField(
                        decimal_places=2, help_text="In the clearing currency.", max_digits=22
                    ),
                ),
                (
                    "rate",
                    models.DecimalField(
                        decimal_places=14,
                        help_text="Dollars for one unit, if the debit was converted.",
                        max_digits=20,
                        null=True,
                    ),
                ),
                ("failed_at", models.DateTimeField(null=True)),
                ("made_good_at", models.DateTimeField(null=True)),
                (
                    "assessment",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="call",
                        to="margin.assessment",
                    ),
                ),
                (
                    "payment",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="margin_call",
                        to="payments.payment",
                    ),
                ),
                (
                    "preliminary",
                    models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="margin.assessment",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="PoolRisk",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "group",
                    models.CharField(
                        choices=[("currency", "currency products"), ("interest-rate", "rate swaps")],
                        max_length=15,
                        verbose_name="liquidation group",
                    ),
                ),
                ("profit_and_loss", models.BinaryField()),
                ("value", models.FloatField()),
                (
                    "positions",
                    django.contrib.postgres.fields.ArrayField(base_field=models.FloatField(), size=None),
                ),
                (
                    "variation_paid",
                    models.DecimalField(
                        decimal_places=2,
                        help_text="All variation margin that had fallen due by then, in dollars.",
                        max_digits=22,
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
                    "rate_set",
                    models.ForeignKey(
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="market.scenarioset",
                    ),
                ),
                (
                    "scenario_set",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="market.scenarioset",
                    ),
                ),
                (
                    "snapshot",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="market.snapshot",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="SupplementaryMargin",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("currency", models.CharField(max_length=3)),
                ("amount", models.DecimalField(decimal_places=2, max_digits=22)),
                ("set_at", models.DateTimeField()),
                (
                    "pool",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.marginpool"
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Valuation",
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
                ("day", models.DateField()),
                ("settles_on", models.DateField()),
                (
                    "snapshot",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="market.snapshot"
                    ),
                ),
            ],
            options={
                "ordering": ["-day", "pair", "currency"],
            },
        ),
        migrations.CreateModel(
            name="PoolVariation",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("present_value", models.DecimalField(decimal_places=2, max_digits=22)),
                ("mark", models.DecimalField(decimal_places=2, max_digits=22)),
                ("variation_margin", models.DecimalField(decimal_places=2, max_digits=22)),
                (
                    "interest",
                    models.DecimalField(
                        decimal_places=2, max_digits=22, verbose_name="price alignment interest"
                    ),
                ),
                ("interest_base", models.DecimalField(decimal_places=2, max_digits=22)),
                ("transactions", models.PositiveIntegerField()),
                (
                    "settled_to_market",
                    models.DecimalField(
                        decimal_places=2,
                        help_text="The part of the variation margin that is a settlement.",
                        max_digits=22,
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
                    "valuation",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="pools",
                        to="margin.valuation",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Mark",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("present_value", models.DecimalField(decimal_places=2, max_digits=22)),
                ("mark", models.DecimalField(decimal_places=2, max_digits=22)),
                ("variation_margin", models.DecimalField(decimal_places=2, max_digits=22)),
                (
                    "interest",
                    models.DecimalField(
                        decimal_places=2, max_digits=22, verbose_name="price alignment interest"
                    ),
                ),
                ("interest_base", models.DecimalField(decimal_places=2, max_digits=22)),
                (
                    "transaction",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="marks",
                        to="trades.transaction",
                    ),
                ),
                (
                    "valuation",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="marks",
                        to="margin.valuation",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.AddConstraint(
            model_name="assessment",
            constraint=models.UniqueConstraint(
                condition=models.Q(("step", "ad-hoc-call"), _negated=True),
                fields=("pool", "day", "step"),
                name="assessed_once",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="assessment",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="a7ecb130c819932760568226afbe0da9c1ebd60c",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_aa81b",
                    table="margin_assessment",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="compensationdemand",
            constraint=models.CheckConstraint(
                condition=models.Q(("amount__gte", 0)), name="compensation_demands_add"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="compensationdemand",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="bd55be0dac6fdf104ceca7e9c0c444164fee81e5",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_90514",
                    table="margin_compensationdemand",
                    when="BEFORE",
                ),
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
        pgtrigger.migrations.AddTrigger(
            model_name="margincall",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="ce895abd123ab0f4f1f5d3e7edc42e548efd7fe8",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_020d0",
                    table="margin_margincall",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="margincall",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."assessment_id" IS DISTINCT FROM (NEW."assessment_id") OR OLD."preliminary_id" IS DISTINCT FROM (NEW."preliminary_id") OR OLD."payment_id" IS DISTINCT FROM (NEW."payment_id") OR OLD."amount" IS DISTINCT FROM (NEW."amount") OR OLD."rate" IS DISTINCT FROM (NEW."rate"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="9881ea2c1ddc52bb721ad4d4443d9a09c54031c5",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_1cd49",
                    table="margin_margincall",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="margincall",
            trigger=pgtrigger.compiler.Trigger(
                name="announce_arrival",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO feed_feedevent (topic, change, record) SELECT 'margin-call', 'issued', fresh.id FROM fresh ORDER BY 3; RETURN NULL;",
                    hash="15c0f233154b436202f260ed6c5d71e8480c3855",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_announce_arrival_5fb6b",
                    referencing="REFERENCING NEW TABLE AS fresh ",
                    table="margin_margincall",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="poolrisk",
            constraint=models.UniqueConstraint(fields=("pool", "group"), name="one_risk_per_pool_and_group"),
        ),
        migrations.AddConstraint(
            model_name="supplementarymargin",
            constraint=models.CheckConstraint(
                condition=models.Q(("amount__gte", 0)), name="supplementary_margin_adds"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="supplementarymargin",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="e386dd4a3cf6ac56d2000b4404da47afd570f948",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_f8909",
                    table="margin_supplementarymargin",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="valuation",
            constraint=models.UniqueConstraint(fields=("pair", "currency", "day"), name="valued_once"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="valuation",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="b4e4367464ebfed75bcd15ccb85f108ddd6a4c46",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_69fd2",
                    table="margin_valuation",
                    when="BEFORE",
                ),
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
            model_name="poolvariation",
            constraint=models.UniqueConstraint(fields=("pool", "valuation"), name="pool_valued_once"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="poolvariation",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="ecacdf24ec763af031ec45af4741ca8fa165f25a",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_f4a96",
                    table="margin_poolvariation",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="mark",
            constraint=models.UniqueConstraint(fields=("valuation", "transaction"), name="marked_once"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="mark",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="05aabc81b0b4c0398fb656239cb20af1f4760779",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_d5f74",
                    table="margin_mark",
                    when="BEFORE",
                ),
            ),
        ),
    ]
