import django.contrib.postgres.fields
import django.db.models.deletion
import django.db.models.lookups
import pgtrigger.compiler
import pgtrigger.migrations
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("margin", "0001_initial"),
        ("market", "0001_initial"),
        ("members", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="StressTest",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("day", models.DateField(unique=True)),
            ],
            options={
                "ordering": ["-day"],
            },
        ),
        migrations.CreateModel(
            name="Closing",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("portfolio", models.JSONField()),
                (
                    "assessment",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="margin.assessment"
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
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Backtest",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("day", models.DateField()),
                ("currency", models.CharField(max_length=3)),
                (
                    "margin",
                    models.DecimalField(decimal_places=2, max_digits=22, verbose_name="Additional Margin"),
                ),
                ("loss", models.DecimalField(decimal_places=2, max_digits=22)),
                (
                    "breached",
                    models.GeneratedField(
                        db_persist=True,
                        expression=django.db.models.lookups.GreaterThan(models.F("loss"), models.F("margin")),
                        output_field=models.BooleanField(),
                    ),
                ),
                (
                    "end_snapshot",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="market.snapshot",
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
                    "closing",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="backtest",
                        to="risk.closing",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="StressScenario",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=80)),
                (
                    "first_day",
                    models.DateField(help_text="A historical move runs from this day's values.", null=True),
                ),
                ("last_day", models.DateField(null=True)),
                ("moves", models.JSONField()),
                ("adopted_at", models.DateTimeField()),
                ("retired_at", models.DateTimeField(null=True)),
            ],
            options={
                "ordering": ["name", "-id"],
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("retired_at", None)),
                        fields=("name",),
                        name="one_scenario_per_name",
                    )
                ],
            },
        ),
        migrations.CreateModel(
            name="ScenarioResult",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "members",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=12),
                        help_text="Their codes, the larger first.",
                        size=None,
                    ),
                ),
                ("uncovered", models.DecimalField(decimal_places=2, max_digits=22)),
                (
                    "scenario",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="results",
                        to="risk.stressscenario",
                    ),
                ),
            ],
            options={
                "ordering": ["-uncovered", "id"],
            },
        ),
        migrations.CreateModel(
            name="MemberStress",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("margins", models.JSONField()),
                ("loss", models.DecimalField(decimal_places=2, max_digits=22)),
                ("uncovered", models.DecimalField(decimal_places=2, max_digits=22)),
                (
                    "member",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.member"
                    ),
                ),
                (
                    "scenario",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="risk.stressscenario",
                    ),
                ),
            ],
            options={
                "ordering": ["-uncovered", "-loss", "id"],
            },
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="stressscenario",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="2f4342553dfb849beb2af55aeb14316334002a12",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_9d0c0",
                    table="risk_stressscenario",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="stressscenario",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."name" IS DISTINCT FROM (NEW."name") OR OLD."first_day" IS DISTINCT FROM (NEW."first_day") OR OLD."last_day" IS DISTINCT FROM (NEW."last_day") OR OLD."moves" IS DISTINCT FROM (NEW."moves") OR OLD."adopted_at" IS DISTINCT FROM (NEW."adopted_at"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="5cd77a36a58efd500deb79ee287adfa1613a076c",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_65a8d",
                    table="risk_stressscenario",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="stressscenario",
            trigger=pgtrigger.compiler.Trigger(
                name="final",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (NOT (OLD."retired_at" IS NULL))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="7cf0eac7653f4b5c3efce30843050f7ae74f6024",
                    operation="UPDATE",
                    pgid="pgtrigger_final_aef8f",
                    table="risk_stressscenario",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddField(
            model_name="stresstest",
            name="snapshot",
            field=models.ForeignKey(
                db_index=False,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="market.snapshot",
            ),
        ),
        migrations.AddField(
            model_name="scenarioresult",
            name="test",
            field=models.ForeignKey(
                db_index=False,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="scenarios",
                to="risk.stresstest",
            ),
        ),
        migrations.AddField(
            model_name="memberstress",
            name="test",
            field=models.ForeignKey(
                db_index=False,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="members",
                to="risk.stresstest",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="closing",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="3de4f59102696fa3962b6338a06015b486f2f6f9",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_bfc12",
                    table="risk_closing",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="backtest",
            constraint=models.UniqueConstraint(fields=("pool", "day"), name="backtested_once"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="backtest",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="62933e8131bf2fd89c59f0d04ad613c24c8dda80",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_a363b",
                    table="risk_backtest",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="stresstest",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="06b50520b5bcfee7f68773b4d9df0c801d145767",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_4e4ad",
                    table="risk_stresstest",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="scenarioresult",
            constraint=models.UniqueConstraint(fields=("test", "scenario"), name="scenario_run_once"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="scenarioresult",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="b58e9d646252d368a34fb392af41c90bad2a0a3f",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_dd968",
                    table="risk_scenarioresult",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="memberstress",
            constraint=models.UniqueConstraint(fields=("test", "member"), name="member_stressed_once"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="memberstress",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="b51b182d40217b49b8038f98dfdf7eb094f954f9",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_853a3",
                    table="risk_memberstress",
                    when="BEFORE",
                ),
            ),
        ),
    ]
