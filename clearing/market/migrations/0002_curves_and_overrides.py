import uuid

import django.contrib.postgres.fields
import django.db.models.deletion
import pgtrigger.compiler
import pgtrigger.migrations
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("market", "0001_initial"),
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
        migrations.AlterModelOptions(
            name="observation",
            options={"ordering": ["-date", "name", "-time", "-revision"]},
        ),
        migrations.RemoveConstraint(
            model_name="observation",
            name="one_value_each",
        ),
        migrations.RemoveIndex(
            model_name="observation",
            name="daily_values_by_arrival",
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
            name="reason",
            field=models.TextField(blank=True, help_text="Why a value was overridden."),
        ),
        migrations.AddField(
            model_name="delivery",
            name="token",
            field=models.UUIDField(default=uuid.uuid4),
        ),
        migrations.AddField(
            model_name="observation",
            name="held",
            field=models.BooleanField(db_default=False, help_text="It jumped, and prices nothing."),
        ),
        migrations.AddField(
            model_name="observation",
            name="jumped_from",
            field=models.DecimalField(
                decimal_places=20,
                help_text="The last good value, if this is too far from it.",
                max_digits=30,
                null=True,
            ),
        ),
        migrations.AddField(
            model_name="observation",
            name="revision",
            field=models.PositiveSmallIntegerField(db_default=0),
        ),
        migrations.AddField(
            model_name="scenarioset",
            name="checksum",
            field=models.CharField(default="", max_length=64),
            preserve_default=False,
        ),
        migrations.AddField(
            model_name="scenarioset",
            name="factors",
            field=models.JSONField(default=[]),
            preserve_default=False,
        ),
        migrations.AddField(
            model_name="scenarioset",
            name="group",
            field=models.CharField(
                choices=[("currency", "currency products"), ("interest-rate", "rate swaps")],
                default="currency",
                max_length=15,
                verbose_name="liquidation group",
            ),
        ),
        migrations.AddField(
            model_name="snapshot",
            name="curve_ids",
            field=django.contrib.postgres.fields.ArrayField(
                base_field=models.BigIntegerField(), default=list, size=None
            ),
        ),
        migrations.AddField(
            model_name="snapshot",
            name="faults",
            field=models.JSONField(default=dict, help_text="Why a curve could not be built, by its name."),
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
    ]
