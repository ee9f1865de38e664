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
        ("members", "0002_clearingagency_marginpool_closed_on_and_more"),
        ("payments", "0001_initial"),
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
        migrations.AddField(
            model_name="movement",
            name="payment_in",
            field=models.OneToOneField(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="movement_in",
                to="payments.payment",
            ),
        ),
        migrations.AddField(
            model_name="movement",
            name="payment_out",
            field=models.OneToOneField(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="movement_out",
                to="payments.payment",
            ),
        ),
        migrations.AddField(
            model_name="movement",
            name="pool",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.marginpool"
            ),
        ),
        migrations.AddField(
            model_name="movement",
            name="target",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="members.marginpool",
            ),
        ),
        migrations.AddField(
            model_name="price",
            name="recorded_by",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddConstraint(
            model_name="security",
            constraint=models.CheckConstraint(
                condition=models.Q(("denomination__gte", 1)), name="denominations_are_whole"
            ),
        ),
        migrations.AddField(
            model_name="price",
            name="security",
            field=models.ForeignKey(
                db_index=False,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="prices",
                to="collateral.security",
                to_field="isin",
            ),
        ),
        migrations.AddField(
            model_name="delivery",
            name="security",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="collateral.security",
                to_field="isin",
            ),
        ),
        migrations.AddField(
            model_name="booking",
            name="security",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="collateral.security",
                to_field="isin",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="security",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="458010c9fe3c38058532441f0199557b69034f4f",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_c2de8",
                    table="collateral_security",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="security",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."isin" IS DISTINCT FROM (NEW."isin") OR OLD."currency" IS DISTINCT FROM (NEW."currency") OR OLD."denomination" IS DISTINCT FROM (NEW."denomination"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="7eb16aaa2e0eff874d8ccfece92404a264bb46f5",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_c8380",
                    table="collateral_security",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="movement",
            index=models.Index(
                condition=models.Q(("status__in", ("requested", "awaiting", "held", "releasing"))),
                fields=["pool"],
                name="movements_under_way",
            ),
        ),
        migrations.AddConstraint(
            model_name="movement",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(
                        models.Q(("kind__in", ["deposit", "substitution"]), ("quantity_in__gt", 0)),
                        models.Q(
                            models.Q(("kind__in", ["deposit", "substitution"]), _negated=True),
                            ("quantity_in", 0),
                        ),
                        _connector="OR",
                    ),
                    models.Q(
                        models.Q(("kind", "deposit"), ("quantity_out", 0)),
                        models.Q(models.Q(("kind", "deposit"), _negated=True), ("quantity_out__gt", 0)),
                        _connector="OR",
                    ),
                    models.Q(
                        models.Q(("kind", "transfer"), ("target__isnull", False)),
                        models.Q(models.Q(("kind", "transfer"), _negated=True), ("target", None)),
                        _connector="OR",
                    ),
                ),
                name="movements_fit_their_kind",
            ),
        ),
        migrations.AddConstraint(
            model_name="movement",
            constraint=models.CheckConstraint(
                condition=models.Q(("approved_by", models.F("asked_by")), _negated=True),
                name="movements_take_four_eyes",
            ),
        ),
        migrations.AddConstraint(
            model_name="movement",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(("delivery_out", None), ("payment_out", None)),
                    ("approved_by__isnull", False),
                    ("kind", "return"),
                    _connector="OR",
                ),
                name="releases_are_approved",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="movement",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="630f19b14ef54e8cb16d3571bb2e8f907067b682",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_67744",
                    table="collateral_movement",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="movement",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."pool_id" IS DISTINCT FROM (NEW."pool_id") OR OLD."kind" IS DISTINCT FROM (NEW."kind") OR OLD."asset_in" IS DISTINCT FROM (NEW."asset_in") OR OLD."quantity_in" IS DISTINCT FROM (NEW."quantity_in") OR OLD."asset_out" IS DISTINCT FROM (NEW."asset_out") OR OLD."quantity_out" IS DISTINCT FROM (NEW."quantity_out") OR OLD."target_id" IS DISTINCT FROM (NEW."target_id") OR OLD."asked_by_id" IS DISTINCT FROM (NEW."asked_by_id") OR OLD."asked_at" IS DISTINCT FROM (NEW."asked_at") OR OLD."expires_at" IS DISTINCT FROM (NEW."expires_at"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="53f48afe712f301dd8148d94b5629f8c9a9ee99a",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_73932",
                    table="collateral_movement",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="price",
            index=models.Index(fields=["security", "-day", "-id"], name="collateral__securit_516843_idx"),
        ),
        migrations.AddConstraint(
            model_name="price",
            constraint=models.CheckConstraint(
                condition=models.Q(("percent__gt", 0)), name="security_prices_are_positive"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="price",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="53fef42b612ad21d7563553b122bcc1ebb823c1d",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_67901",
                    table="collateral_price",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="delivery",
            index=models.Index(
                condition=models.Q(("status", "instructed")), fields=["pool"], name="open_deliveries"
            ),
        ),
        migrations.AddConstraint(
            model_name="delivery",
            constraint=models.CheckConstraint(
                condition=models.Q(("nominal__gt", 0)), name="deliveries_move_something"
            ),
        ),
        migrations.AddConstraint(
            model_name="delivery",
            constraint=models.UniqueConstraint(
                condition=models.Q(("status", "settled")),
                fields=("custodian_reference",),
                name="one_delivery_per_confirmation",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="delivery",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="74f7441526a4c9128748e5094ac4e96834bb3297",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_9f08f",
                    table="collateral_delivery",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="delivery",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."pool_id" IS DISTINCT FROM (NEW."pool_id") OR OLD."security_id" IS DISTINCT FROM (NEW."security_id") OR OLD."direction" IS DISTINCT FROM (NEW."direction") OR OLD."nominal" IS DISTINCT FROM (NEW."nominal") OR OLD."instructed_at" IS DISTINCT FROM (NEW."instructed_at"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="b1b2a05938f819669d291610506e6980f75eb45f",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_fc0b9",
                    table="collateral_delivery",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="delivery",
            trigger=pgtrigger.compiler.Trigger(
                name="final",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition="WHEN (NOT (OLD.\"status\" = 'instructed'))",
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="0a669c8159b6b11dfd14d8227132027686ef424b",
                    operation="UPDATE",
                    pgid="pgtrigger_final_12560",
                    table="collateral_delivery",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="booking",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="0535fd3caf9af71379676cbdcedf1c2af0a528a3",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_6f565",
                    table="collateral_booking",
                    when="BEFORE",
                ),
            ),
        ),
    ]
