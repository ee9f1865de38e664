import uuid

import django.contrib.postgres.fields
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
            name="Curve",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=30)),
                ("day", models.DateField()),
                ("digest", models.CharField(max_length=64)),
                (
                    "terms",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.FloatField(), help_text="In years, on actual/365.", size=None
                    ),
                ),
                (
                    "zero_rates",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.FloatField(),
                        help_text="Continuously compounded, as fractions.",
                        size=None,
                    ),
                ),
                ("spot_term", models.FloatField()),
                (
                    "fits",
                    models.JSONField(
                        help_text="For each input: name, quote, the curve's own figure, and why it is unused."
                    ),
                ),
                ("illustrative", models.BooleanField()),
            ],
            options={
                "ordering": ["id"],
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
                ("reason", models.TextField(blank=True, help_text="Why a value was overridden.")),
                ("token", models.UUIDField(default=uuid.uuid4)),
            ],
            options={
                "verbose_name_plural": "deliveries",
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="DiscountSwitch",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("curve", models.CharField(max_length=30)),
                ("day", models.DateField()),
            ],
            options={
                "verbose_name_plural": "discount switches",
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="FactorHistory",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=30, unique=True)),
                ("last_day", models.DateField()),
                ("days", models.BinaryField()),
                ("levels", models.BinaryField()),
            ],
            options={
                "verbose_name_plural": "factor histories",
            },
        ),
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
            name="HistoryChange",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("first_day", models.DateField()),
                ("last_day", models.DateField()),
            ],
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
                ("revision", models.PositiveSmallIntegerField(db_default=0)),
                (
                    "jumped_from",
                    models.DecimalField(
                        decimal_places=20,
                        help_text="The last good value, if this is too far from it.",
                        max_digits=30,
                        null=True,
                    ),
                ),
                ("held", models.BooleanField(db_default=False, help_text="It jumped, and prices nothing.")),
            ],
            options={
                "ordering": ["-date", "name", "-time", "-revision"],
            },
        ),
        migrations.CreateModel(
            name="Review",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("state", models.TextField()),
            ],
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
                (
                    "group",
                    models.CharField(
                        choices=[("currency", "currency products"), ("interest-rate", "rate swaps")],
                        default="currency",
                        max_length=15,
                        verbose_name="liquidation group",
                    ),
                ),
                ("digest", models.CharField(max_length=64, unique=True)),
                ("checksum", models.CharField(max_length=64)),
                ("history_from", models.DateField()),
                ("history_to", models.DateField()),
                ("days", models.JSONField()),
                ("factors", models.JSONField()),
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
                (
                    "curve_ids",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.BigIntegerField(), default=list, size=None
                    ),
                ),
                (
                    "faults",
                    models.JSONField(default=dict, help_text="Why a curve could not be built, by its name."),
                ),
                (
                    "switched",
                    models.JSONField(
                        default=dict, help_text="By currency, a curve that discounts since a switch."
                    ),
                ),
                ("illustrative", models.BooleanField()),
                ("taken_at", models.DateTimeField()),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="curve",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="5b338081362edbfb3cdf52c3968cf3e1effd902a",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_bc5f3",
                    table="market_curve",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddField(
            model_name="delivery",
            name="approved_by",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddField(
            model_name="delivery",
            name="sent_by",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="discountswitch",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="b2becc3895c383398b0a279d0a8800e0089e7f72",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_321a5",
                    table="market_discountswitch",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="historychange",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="8335c7a757d1f9fa342d8ff6623c4ff923a3cc32",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_b348a",
                    table="market_historychange",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddField(
            model_name="observation",
            name="delivery",
            field=models.ForeignKey(
                db_index=False,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="market.delivery",
            ),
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
            model_name="snapshot",
            name="fixings_through",
            field=models.ForeignKey(
                db_index=False,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="market.delivery",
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
                condition=models.Q(("jumped_from__isnull", False)), fields=["id"], name="jumps"
            ),
        ),
        migrations.AddConstraint(
            model_name="observation",
            constraint=models.UniqueConstraint(
                fields=("name", "date", "time", "revision"), name="one_value_each", nulls_distinct=False
            ),
        ),
        migrations.AddConstraint(
            model_name="observation",
            constraint=models.CheckConstraint(
                condition=models.Q(("held", False), ("jumped_from__isnull", False), _connector="OR"),
                name="held_for_a_jump",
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
