import django.contrib.postgres.fields
import django.db.models.deletion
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
                ("collateral", models.DecimalField(decimal_places=2, max_digits=22)),
                ("on_its_way", models.DecimalField(decimal_places=2, max_digits=22)),
                (
                    "pool",
                    models.ForeignKey(
                        db_index=False,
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
            name="MarginCall",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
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
                        choices=[("currency", "Currency products")],
                        default="currency",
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
                        help_text="All variation margin that had fallen due by the snapshot's day.",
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
                    models.CharField(choices=[("EURUSD", "EUR/USD"), ("GBPUSD", "GBP/USD")], max_length=6),
                ),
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
                "ordering": ["-day", "pair"],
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
                ("transactions", models.PositiveIntegerField()),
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
            constraint=models.UniqueConstraint(fields=("pool", "day", "step"), name="assessed_once"),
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
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."assessment_id" IS DISTINCT FROM (NEW."assessment_id") OR OLD."preliminary_id" IS DISTINCT FROM (NEW."preliminary_id") OR OLD."payment_id" IS DISTINCT FROM (NEW."payment_id"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="50fc02f4617993a5cc886b8c12ae46c40fcd31d6",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_1cd49",
                    table="margin_margincall",
                    when="BEFORE",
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
            constraint=models.UniqueConstraint(fields=("pair", "day"), name="valued_once"),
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
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."pair" IS DISTINCT FROM (NEW."pair") OR OLD."day" IS DISTINCT FROM (NEW."day") OR OLD."snapshot_id" IS DISTINCT FROM (NEW."snapshot_id"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="4246e8d653828c31ae2df90b839dcb3854426e3f",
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
