import pgtrigger.compiler
import pgtrigger.migrations
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="JobRun",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("day", models.DateField()),
                ("job", models.CharField(max_length=60)),
                ("due_at", models.DateTimeField()),
                (
                    "status",
                    models.CharField(
                        choices=[("waiting", "Waiting"), ("done", "Done"), ("failed", "Failed")],
                        default="waiting",
                        max_length=10,
                    ),
                ),
                ("started_at", models.DateTimeField(null=True)),
                ("outcome", models.TextField(blank=True, help_text="What it did, or why it failed.")),
            ],
            options={
                "ordering": ["due_at", "id"],
                "indexes": [
                    models.Index(
                        condition=models.Q(("status", "done"), _negated=True),
                        fields=["due_at"],
                        name="unfinished_runs",
                    )
                ],
                "constraints": [
                    models.UniqueConstraint(fields=("day", "job"), name="one_run_per_day_and_job")
                ],
            },
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="jobrun",
            trigger=pgtrigger.compiler.Trigger(
                name="final",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition="WHEN (NOT (OLD.\"status\" IN ('waiting', 'failed')))",
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="a1ee433aa776c07ebbfa3f4f94d9491fa6cf1d03",
                    operation="UPDATE",
                    pgid="pgtrigger_final_92d36",
                    table="timetable_jobrun",
                    when="BEFORE",
                ),
            ),
        ),
    ]
