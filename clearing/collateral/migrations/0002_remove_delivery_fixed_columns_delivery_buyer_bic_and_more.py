import pgtrigger.compiler
import pgtrigger.migrations
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("collateral", "0001_initial"),
    ]

    operations = [
        pgtrigger.migrations.RemoveTrigger(
            model_name="delivery",
            name="fixed_columns",
        ),
        migrations.AddField(
            model_name="delivery",
            name="buyer_bic",
            field=models.CharField(
                blank=True,
                help_text="Where they go in a default, and not to the member.",
                max_length=11,
                verbose_name="BIC of the buyer",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="delivery",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."pool_id" IS DISTINCT FROM (NEW."pool_id") OR OLD."security_id" IS DISTINCT FROM (NEW."security_id") OR OLD."direction" IS DISTINCT FROM (NEW."direction") OR OLD."nominal" IS DISTINCT FROM (NEW."nominal") OR OLD."buyer_bic" IS DISTINCT FROM (NEW."buyer_bic") OR OLD."instructed_at" IS DISTINCT FROM (NEW."instructed_at"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="30c4ea2c7894e47f79726d4e2a1c5190db4c00dd",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_fc0b9",
                    table="collateral_delivery",
                    when="BEFORE",
                ),
            ),
        ),
    ]
