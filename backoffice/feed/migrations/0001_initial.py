import django.db.models.functions.datetime
import pgtrigger.compiler
import pgtrigger.migrations
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="FeedEvent",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("topic", models.CharField(max_length=30)),
                ("change", models.CharField(max_length=30)),
                ("record", models.BigIntegerField()),
                ("recorded_at", models.DateTimeField(db_default=django.db.models.functions.datetime.Now())),
                ("position", models.BigIntegerField(null=True)),
            ],
            options={
                "ordering": ["-id"],
                "indexes": [
                    models.Index(
                        condition=models.Q(("position", None)), fields=["id"], name="events_to_place"
                    )
                ],
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("position__isnull", False)),
                        fields=("position",),
                        name="one_event_per_position",
                    )
                ],
            },
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="feedevent",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="686d1dd1e139bc5fd74d9d38b235b12222a4018d",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_5ded6",
                    table="feed_feedevent",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="feedevent",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."topic" IS DISTINCT FROM (NEW."topic") OR OLD."change" IS DISTINCT FROM (NEW."change") OR OLD."record" IS DISTINCT FROM (NEW."record") OR OLD."recorded_at" IS DISTINCT FROM (NEW."recorded_at"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="771f164c5b0cd9fa6b773b4db6e731a86d628e54",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_548f9",
                    table="feed_feedevent",
                    when="BEFORE",
                ),
            ),
        ),
    ]
