import django.db.models.deletion
import pgtrigger.compiler
import pgtrigger.migrations
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("margin", "0002_assessment_groups_alter_poolrisk_group"),
        ("market", "0001_initial"),
        ("members", "0002_clearingagency_marginpool_closed_on_and_more"),
    ]

    operations = [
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
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        pgtrigger.migrations.RemoveTrigger(
            model_name="margincall",
            name="fixed_columns",
        ),
        migrations.RemoveConstraint(
            model_name="assessment",
            name="assessed_once",
        ),
        migrations.AddField(
            model_name="margincall",
            name="amount",
            field=models.DecimalField(
                decimal_places=2, default=0, help_text="In the clearing currency.", max_digits=22
            ),
            preserve_default=False,
        ),
        migrations.AddField(
            model_name="margincall",
            name="failed_at",
            field=models.DateTimeField(null=True),
        ),
        migrations.AddField(
            model_name="margincall",
            name="rate",
            field=models.DecimalField(
                decimal_places=14,
                help_text="Dollars for one unit, if the debit was converted.",
                max_digits=20,
                null=True,
            ),
        ),
        migrations.AddField(
            model_name="supplementarymargin",
            name="currency",
            field=models.CharField(default="EUR", max_length=3),
            preserve_default=False,
        ),
        migrations.AlterField(
            model_name="assessment",
            name="pool",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT,
                related_name="assessments",
                to="members.marginpool",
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
        migrations.AddConstraint(
            model_name="assessment",
            constraint=models.UniqueConstraint(
                condition=models.Q(("step", "ad-hoc-call"), _negated=True),
                fields=("pool", "day", "step"),
                name="assessed_once",
            ),
        ),
        migrations.AddField(
            model_name="compensationdemand",
            name="pool",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.marginpool"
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
    ]
