import django.db.models.deletion
import pgtrigger.compiler
import pgtrigger.migrations
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Fix",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("day", models.DateField()),
                (
                    "kind",
                    models.CharField(choices=[("morning", "Morning"), ("close", "Close")], max_length=10),
                ),
            ],
            options={
                "verbose_name_plural": "fixes",
                "ordering": ["-day", "kind"],
            },
        ),
        migrations.CreateModel(
            name="ScenarioSet",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("digest", models.CharField(max_length=64, unique=True)),
                ("history_from", models.DateField()),
                ("history_to", models.DateField()),
                ("days", models.JSONField()),
                ("moves", models.BinaryField()),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Snapshot",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("day", models.DateField(db_index=True)),
                ("digest", models.CharField(max_length=64, unique=True)),
                ("quotes", models.JSONField()),
                ("illustrative", models.BooleanField()),
                ("taken_at", models.DateTimeField()),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Delivery",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("source", models.CharField(max_length=255)),
                (
                    "illustrative",
                    models.BooleanField(help_text="Generated for show, not observed in any market."),
                ),
                ("values", models.PositiveIntegerField(verbose_name="new values")),
                ("received_at", models.DateTimeField()),
                (
                    "sent_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "deliveries",
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Observation",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=100)),
                ("date", models.DateField()),
                ("time", models.TimeField(null=True)),
                ("value", models.DecimalField(decimal_places=20, max_digits=30)),
                (
                    "effective_at",
                    models.DateTimeField(db_index=True, help_text="From when it prices anything."),
                ),
                (
                    "delivery",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="market.delivery",
                    ),
                ),
            ],
            options={
                "ordering": ["-date", "name", "-time"],
            },
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="scenarioset",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="d980c26280b1f3e0f9cb74192e17aad024510465",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_f20d9",
                    table="market_scenarioset",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddField(
            model_name="fix",
            name="snapshot",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="fixes", to="market.snapshot"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="snapshot",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="73cec243b9adad330e0eeb41157a52356e73d500",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_18887",
                    table="market_snapshot",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="delivery",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="a9335b599cc615c85d985ac360fa241fbb710795",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_eb1bc",
                    table="market_delivery",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="observation",
            index=models.Index(
                condition=models.Q(("time", None)), fields=["date"], name="daily_values_by_date"
            ),
        ),
        migrations.AddIndex(
            model_name="observation",
            index=models.Index(
                condition=models.Q(("time", None)), fields=["id"], name="daily_values_by_arrival"
            ),
        ),
        migrations.AddConstraint(
            model_name="observation",
            constraint=models.UniqueConstraint(
                fields=("name", "date", "time"), name="one_value_each", nulls_distinct=False
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="observation",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="dbb98fe23b7ea9f454dfac062d927a03752aef8f",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_87c4a",
                    table="market_observation",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="fix",
            constraint=models.UniqueConstraint(fields=("day", "kind"), name="fixed_once"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="fix",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="51d748952989befa7da239a2cb9afca1e104b56c",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_5b581",
                    table="market_fix",
                    when="BEFORE",
                ),
            ),
        ),
    ]
