import django.contrib.postgres.constraints
import django.contrib.postgres.fields.ranges
import pgtrigger.compiler
import pgtrigger.migrations
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="ParameterValue",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("valid_from", models.DateField()),
                (
                    "valid_to",
                    models.DateField(
                        blank=True, help_text="The first day on which it no longer applies.", null=True
                    ),
                ),
                ("name", models.CharField(max_length=60)),
                ("value", models.CharField(max_length=40)),
            ],
            options={
                "ordering": ["name", "valid_from"],
            },
        ),
        migrations.CreateModel(
            name="ClosingDay",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("centre", models.CharField(max_length=4)),
                ("day", models.DateField()),
            ],
            options={
                "ordering": ["-day", "centre"],
                "constraints": [
                    models.UniqueConstraint(fields=("centre", "day"), name="one_closing_per_centre_and_day")
                ],
            },
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="closingday",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="7756425a0593cfe8d5b6b85006261e46aede87ba",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_76aa0",
                    table="rules_closingday",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="parametervalue",
            constraint=django.contrib.postgres.constraints.ExclusionConstraint(
                expressions=[
                    (
                        models.Func(
                            models.Func(models.F("name"), function="hashtext"),
                            models.Func(models.F("name"), function="hashtext"),
                            models.Value("[]"),
                            function="int8range",
                            output_field=django.contrib.postgres.fields.ranges.BigIntegerRangeField(),
                        ),
                        "&&",
                    ),
                    (
                        models.Func(
                            models.F("valid_from"),
                            models.F("valid_to"),
                            function="daterange",
                            output_field=django.contrib.postgres.fields.ranges.DateRangeField(),
                        ),
                        "&&",
                    ),
                ],
                name="one_parameter_value_at_a_time",
                violation_error_message="Another entry already applies on some of these days.",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="parametervalue",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="ca8e13984cc1a741b3aa26104b55aff6890e079e",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_42c84",
                    table="rules_parametervalue",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="parametervalue",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."valid_from" IS DISTINCT FROM (NEW."valid_from") OR OLD."name" IS DISTINCT FROM (NEW."name") OR OLD."value" IS DISTINCT FROM (NEW."value"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="ce4317f9e9b33082d206b0275ba92371e48fa6ae",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_8c39d",
                    table="rules_parametervalue",
                    when="BEFORE",
                ),
            ),
        ),
    ]
