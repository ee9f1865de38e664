from decimal import Decimal

import django.contrib.postgres.constraints
import django.contrib.postgres.fields
import django.contrib.postgres.fields.ranges
import django.db.models.deletion
import pgtrigger.compiler
import pgtrigger.migrations
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("members", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="IssuerLimit",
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
                ("issuer_lei", models.CharField(max_length=20, verbose_name="issuer's LEI")),
                (
                    "share",
                    models.DecimalField(
                        decimal_places=2, help_text="In percent of a pool's collateral.", max_digits=5
                    ),
                ),
                (
                    "close_links",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=20),
                        help_text="The LEIs of firms for which its bonds are own issues.",
                        size=None,
                    ),
                ),
            ],
            options={
                "ordering": ["issuer_lei", "valid_from", "id"],
            },
        ),
        migrations.CreateModel(
            name="Movement",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("deposit", "Deposit"),
                            ("withdrawal", "Withdrawal"),
                            ("substitution", "Substitution"),
                            ("transfer", "Transfer"),
                            ("return", "Return of excess"),
                        ],
                        max_length=12,
                    ),
                ),
                ("asset_in", models.CharField(blank=True, max_length=12)),
                (
                    "quantity_in",
                    models.DecimalField(decimal_places=2, default=Decimal("0.00"), max_digits=22),
                ),
                ("asset_out", models.CharField(blank=True, max_length=12)),
                (
                    "quantity_out",
                    models.DecimalField(decimal_places=2, default=Decimal("0.00"), max_digits=22),
                ),
                ("asked_at", models.DateTimeField()),
                (
                    "expires_at",
                    models.DateTimeField(help_text="When it lapses if nobody has decided.", null=True),
                ),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("requested", "Requested"),
                            ("awaiting", "Awaiting delivery"),
                            ("held", "Release held"),
                            ("releasing", "Releasing"),
                            ("settled", "Settled"),
                            ("rejected", "Rejected"),
                            ("cancelled", "Cancelled"),
                            ("failed", "Failed"),
                        ],
                        default="requested",
                        max_length=10,
                    ),
                ),
                ("note", models.TextField(blank=True, help_text="Why it is held, or why it ended.")),
                ("approved_at", models.DateTimeField(null=True)),
                ("ended_at", models.DateTimeField(null=True)),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Price",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("day", models.DateField()),
                ("percent", models.DecimalField(decimal_places=6, max_digits=9)),
                ("source", models.CharField(max_length=255)),
                ("recorded_at", models.DateTimeField()),
            ],
            options={
                "ordering": ["-day", "-id"],
            },
        ),
        migrations.CreateModel(
            name="Security",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("isin", models.CharField(max_length=12, unique=True, verbose_name="ISIN")),
                ("name", models.CharField(max_length=140)),
                ("issuer_lei", models.CharField(max_length=20, verbose_name="issuer's LEI")),
                ("currency", models.CharField(max_length=3)),
                ("maturity", models.DateField()),
                (
                    "denomination",
                    models.DecimalField(
                        decimal_places=2,
                        help_text="The smallest nominal amount that can be moved.",
                        max_digits=22,
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "securities",
                "ordering": ["isin"],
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
                (
                    "direction",
                    models.CharField(
                        choices=[("in", "To the house"), ("out", "From the house")], max_length=3
                    ),
                ),
                ("nominal", models.DecimalField(decimal_places=2, max_digits=22)),
                (
                    "buyer_bic",
                    models.CharField(
                        blank=True,
                        help_text="Where they go in a default, and not to the member.",
                        max_length=11,
                        verbose_name="BIC of the buyer",
                    ),
                ),
                ("instructed_at", models.DateTimeField()),
                (
                    "status",
                    models.CharField(
                        choices=[("instructed", "Instructed"), ("settled", "Settled"), ("failed", "Failed")],
                        default="instructed",
                        max_length=10,
                    ),
                ),
                ("answered_at", models.DateTimeField(null=True)),
                (
                    "custodian_reference",
                    models.CharField(blank=True, max_length=35, verbose_name="custodian's reference"),
                ),
                ("note", models.TextField(blank=True, help_text="Why it failed.")),
                (
                    "pool",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.marginpool"
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "deliveries",
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Booking",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("nominal", models.DecimalField(decimal_places=2, max_digits=22)),
                ("at", models.DateTimeField()),
                (
                    "pool",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.marginpool"
                    ),
                ),
                (
                    "delivery",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="booking",
                        to="collateral.delivery",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Eligibility",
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
                ("asset", models.CharField(help_text="A currency's code, or an ISIN.", max_length=12)),
                (
                    "haircut",
                    models.DecimalField(
                        decimal_places=2,
                        help_text="In percent. Without one it is not eligible.",
                        max_digits=4,
                        null=True,
                    ),
                ),
                (
                    "most",
                    models.DecimalField(
                        decimal_places=2,
                        help_text="The nominal amount that counts in one pool.",
                        max_digits=22,
                        null=True,
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "eligibilities",
                "ordering": ["asset", "valid_from", "id"],
                "constraints": [
                    django.contrib.postgres.constraints.ExclusionConstraint(
                        expressions=[
                            (
                                models.Func(
                                    models.Func(models.F("asset"), function="hashtext"),
                                    models.Func(models.F("asset"), function="hashtext"),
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
                        name="one_eligibility_at_a_time",
                        violation_error_message="Another entry already applies on some of these days.",
                    ),
                    models.CheckConstraint(condition=models.Q(("haircut__gte", 0)), name="haircuts_cut"),
                ],
            },
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="eligibility",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="04f3728fc1572fc4839f8148d4971390c5ff01f4",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_0e2e4",
                    table="collateral_eligibility",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="eligibility",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."valid_from" IS DISTINCT FROM (NEW."valid_from") OR OLD."asset" IS DISTINCT FROM (NEW."asset") OR OLD."haircut" IS DISTINCT FROM (NEW."haircut") OR OLD."most" IS DISTINCT FROM (NEW."most"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="5b8fee53e09618e4af213225beb29924582c0a64",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_345c5",
                    table="collateral_eligibility",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="issuerlimit",
            constraint=django.contrib.postgres.constraints.ExclusionConstraint(
                expressions=[
                    (
                        models.Func(
                            models.Func(models.F("issuer_lei"), function="hashtext"),
                            models.Func(models.F("issuer_lei"), function="hashtext"),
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
                name="one_issuer_limit_at_a_time",
                violation_error_message="Another entry already applies on some of these days.",
            ),
        ),
        migrations.AddConstraint(
            model_name="issuerlimit",
            constraint=models.CheckConstraint(
                condition=models.Q(("share__range", (0, 100))), name="issuer_shares_are_shares"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="issuerlimit",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="0b4b1b9ae65904143958c1cd6b75ec5e20b3aaf4",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_76b55",
                    table="collateral_issuerlimit",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="issuerlimit",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."valid_from" IS DISTINCT FROM (NEW."valid_from") OR OLD."issuer_lei" IS DISTINCT FROM (NEW."issuer_lei") OR OLD."share" IS DISTINCT FROM (NEW."share") OR OLD."close_links" IS DISTINCT FROM (NEW."close_links"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="f904e9a33129fbfc78bcdcaedc17db1e872546fa",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_86178",
                    table="collateral_issuerlimit",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddField(
            model_name="movement",
            name="approved_by",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddField(
            model_name="movement",
            name="asked_by",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddField(
            model_name="movement",
            name="delivery_in",
            field=models.OneToOneField(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="movement_in",
                to="collateral.delivery",
            ),
        ),
        migrations.AddField(
            model_name="movement",
            name="delivery_out",
            field=models.OneToOneField(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="movement_out",
                to="collateral.delivery",
            ),
        ),
    ]
