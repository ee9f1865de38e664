import pgtrigger.compiler
import pgtrigger.migrations
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("ledger", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="StatementDay",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("day", models.DateField(unique=True)),
                ("last_entry", models.BigIntegerField()),
            ],
            options={
                "ordering": ["-day"],
            },
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="statementday",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="55f25fc19478a8e206e85cebd53b909b8231f41d",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_b685e",
                    table="ledger_statementday",
                    when="BEFORE",
                ),
            ),
        ),
    ]
