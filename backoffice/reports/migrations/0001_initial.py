import django.db.models.deletion
import pgtrigger.compiler
import pgtrigger.migrations
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("members", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="Report",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("kind", models.CharField(max_length=40)),
                ("day", models.DateField(db_index=True, verbose_name="business day")),
                ("due_time", models.TimeField(help_text="Its place in the timetable.")),
                ("published_at", models.DateTimeField()),
                ("headline", models.TextField()),
                ("sections", models.JSONField()),
                (
                    "member",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="reports",
                        to="members.member",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
                "constraints": [
                    models.UniqueConstraint(
                        fields=("member", "kind", "day", "due_time"), name="published_once"
                    )
                ],
            },
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="report",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="a1d74af91bda6e165e1802a5174d1d1bda331bb8",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_f1b48",
                    table="reports_report",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="report",
            trigger=pgtrigger.compiler.Trigger(
                name="announce_arrival",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO feed_feedevent (topic, change, record) SELECT 'report', 'published', fresh.id FROM fresh ORDER BY 3; RETURN NULL;",
                    hash="0bfb96e99fbb6684020c912937eb3877504f1ca1",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_announce_arrival_e8a63",
                    referencing="REFERENCING NEW TABLE AS fresh ",
                    table="reports_report",
                    when="AFTER",
                ),
            ),
        ),
    ]
