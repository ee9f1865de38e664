import pgtrigger.compiler
import pgtrigger.migrations
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("payments", "0002_bankentry_entries_by_bank_reference_and_more"),
    ]

    operations = [
        migrations.CreateModel(
            name="Bookmark",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("journal", models.CharField(max_length=20, unique=True)),
                ("number", models.PositiveBigIntegerField(default=0)),
                (
                    "begun_after",
                    models.PositiveBigIntegerField(
                        default=0, help_text="Entries up to this one were given up."
                    ),
                ),
            ],
            options={
                "ordering": ["journal"],
            },
        ),
        migrations.CreateModel(
            name="LostOrder",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=60, unique=True)),
                ("reference", models.CharField(max_length=16)),
                ("purpose", models.CharField(max_length=40)),
                ("method", models.CharField(max_length=12)),
                ("currency", models.CharField(max_length=3)),
                ("amount", models.DecimalField(decimal_places=2, max_digits=22)),
                ("other_bic", models.CharField(max_length=11, verbose_name="BIC of the other party")),
                ("other_account", models.CharField(max_length=34)),
                ("sent_at", models.DateTimeField()),
                ("closed_at", models.DateTimeField(null=True)),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        pgtrigger.migrations.RemoveTrigger(
            model_name="orderfile",
            name="fixed_columns",
        ),
        migrations.AddField(
            model_name="orderfile",
            name="amount",
            field=models.DecimalField(decimal_places=2, default=0, max_digits=22),
            preserve_default=False,
        ),
        migrations.AddField(
            model_name="orderfile",
            name="withdrawn_at",
            field=models.DateTimeField(help_text="Its payment had changed before it could leave.", null=True),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="orderfile",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."payment_id" IS DISTINCT FROM (NEW."payment_id") OR OLD."name" IS DISTINCT FROM (NEW."name") OR OLD."amount" IS DISTINCT FROM (NEW."amount") OR OLD."content" IS DISTINCT FROM (NEW."content"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="29b65108db0c04f8ebaae0f85729785619ba5b3c",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_14619",
                    table="payments_orderfile",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="lostorder",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="c176535608966dbcf6aa586cc5a4118d970b931a",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_486d5",
                    table="payments_lostorder",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="lostorder",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."name" IS DISTINCT FROM (NEW."name") OR OLD."reference" IS DISTINCT FROM (NEW."reference") OR OLD."purpose" IS DISTINCT FROM (NEW."purpose") OR OLD."method" IS DISTINCT FROM (NEW."method") OR OLD."currency" IS DISTINCT FROM (NEW."currency") OR OLD."amount" IS DISTINCT FROM (NEW."amount") OR OLD."other_bic" IS DISTINCT FROM (NEW."other_bic") OR OLD."other_account" IS DISTINCT FROM (NEW."other_account") OR OLD."sent_at" IS DISTINCT FROM (NEW."sent_at"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="67691e021fe4970bba8984ec93d3bd865411284c",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_0ea9d",
                    table="payments_lostorder",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="lostorder",
            trigger=pgtrigger.compiler.Trigger(
                name="final",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (NOT (OLD."closed_at" IS NULL))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="dd9da60f79ae58d5c7e5ed194833351f4c7ab90f",
                    operation="UPDATE",
                    pgid="pgtrigger_final_c102e",
                    table="payments_lostorder",
                    when="BEFORE",
                ),
            ),
        ),
    ]
