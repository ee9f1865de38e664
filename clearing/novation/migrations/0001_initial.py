import django.db.models.deletion
import pgtrigger.compiler
import pgtrigger.migrations
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("members", "0001_initial"),
        ("trades", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Backload",
            fields=[
                (
                    "trade",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        primary_key=True,
                        related_name="backload",
                        serialize=False,
                        to="trades.trade",
                    ),
                ),
                ("day", models.DateField(help_text="The business day of its next cycle, or of its last.")),
                (
                    "is_pending",
                    models.BooleanField(default=False, help_text="A cycle has found it short of margin."),
                ),
                (
                    "called_on",
                    models.DateField(help_text="The last night whose call took it into account.", null=True),
                ),
                ("buyer_cancelled_at", models.DateTimeField(null=True)),
                ("seller_cancelled_at", models.DateTimeField(null=True)),
            ],
            options={
                "ordering": ["-pk"],
            },
        ),
        migrations.CreateModel(
            name="Package",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=100, verbose_name="package id")),
                ("size", models.PositiveIntegerField()),
                ("arrived", models.PositiveIntegerField(default=0)),
                ("due_at", models.DateTimeField(help_text="It is rejected unless it is whole before this.")),
                ("gathering", models.BooleanField(default=True)),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Part",
            fields=[
                (
                    "trade",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        primary_key=True,
                        related_name="part",
                        serialize=False,
                        to="trades.trade",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Acceptance",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("side", models.CharField(choices=[("buy", "Buy"), ("sell", "Sell")], max_length=4)),
                ("client", models.TextField(help_text="As the trade record names it.")),
                ("token", models.TextField(blank=True, verbose_name="credit limit token")),
                ("asked_at", models.DateTimeField()),
                (
                    "due_at",
                    models.DateTimeField(help_text="The last moment at which it is in time.", null=True),
                ),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("waiting", "Waiting"),
                            ("overdue", "Overdue"),
                            ("explained", "Late, with reasons"),
                            ("pre-approved", "Accepted by token"),
                            ("accepted", "Accepted"),
                            ("refused", "Refused"),
                            ("expired", "Expired"),
                            ("void", "No longer needed"),
                        ],
                        default="waiting",
                        max_length=12,
                    ),
                ),
                ("expires_at", models.DateTimeField(help_text="Set once it is late.", null=True)),
                ("answered_at", models.DateTimeField(null=True)),
                ("note", models.TextField(blank=True, help_text="Why the member refused, or was late.")),
                (
                    "ruling",
                    models.TextField(
                        blank=True, help_text="What the house made of the reasons for being late."
                    ),
                ),
                (
                    "account",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="members.transactionaccount",
                    ),
                ),
                (
                    "answered_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "member",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.member"
                    ),
                ),
                (
                    "trade",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="acceptances",
                        to="trades.trade",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="backload",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="4dbe729b47035fb47b1afbb6ff1642d5751d64ef",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_89c83",
                    table="novation_backload",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="backload",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."trade_id" IS DISTINCT FROM (NEW."trade_id"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="b6891184dffa18c2e1336c45bb8a0f03a6b557e9",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_012a4",
                    table="novation_backload",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddField(
            model_name="package",
            name="last_trade",
            field=models.OneToOneField(
                null=True, on_delete=django.db.models.deletion.PROTECT, related_name="+", to="trades.trade"
            ),
        ),
        migrations.AddField(
            model_name="part",
            name="package",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="parts", to="novation.package"
            ),
        ),
        migrations.AddIndex(
            model_name="acceptance",
            index=models.Index(
                condition=models.Q(("status__in", ("waiting", "overdue", "explained"))),
                fields=["trade"],
                name="open_acceptances",
            ),
        ),
        migrations.AddConstraint(
            model_name="acceptance",
            constraint=models.UniqueConstraint(fields=("trade", "account"), name="one_acceptance_for_a_side"),
        ),
        migrations.AddConstraint(
            model_name="acceptance",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(
                        ("due_at", None), ("status", "pre-approved"), models.Q(("token", ""), _negated=True)
                    ),
                    models.Q(
                        ("due_at__isnull", False),
                        ("token", ""),
                        models.Q(("status", "pre-approved"), _negated=True),
                    ),
                    _connector="OR",
                ),
                name="a_token_or_a_deadline",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="acceptance",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="8ff8d083cb16089579c32ab3f3bd68b246eee013",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_20fee",
                    table="novation_acceptance",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="acceptance",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."trade_id" IS DISTINCT FROM (NEW."trade_id") OR OLD."side" IS DISTINCT FROM (NEW."side") OR OLD."member_id" IS DISTINCT FROM (NEW."member_id") OR OLD."account_id" IS DISTINCT FROM (NEW."account_id") OR OLD."client" IS DISTINCT FROM (NEW."client") OR OLD."token" IS DISTINCT FROM (NEW."token") OR OLD."asked_at" IS DISTINCT FROM (NEW."asked_at") OR OLD."due_at" IS DISTINCT FROM (NEW."due_at"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="d1d1a50158bab55da94b3169a86afffa5e13133d",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_fece6",
                    table="novation_acceptance",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="acceptance",
            trigger=pgtrigger.compiler.Trigger(
                name="final",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition="WHEN (NOT (OLD.\"status\" IN ('waiting', 'overdue', 'explained')))",
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="cea3937564a2491b926358081fed0d367a2071f1",
                    operation="UPDATE",
                    pgid="pgtrigger_final_05e05",
                    table="novation_acceptance",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="acceptance",
            trigger=pgtrigger.compiler.Trigger(
                name="announce_arrival",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO feed_feedevent (topic, change, record) SELECT 'acceptance', fresh.status, fresh.id FROM fresh ORDER BY 3; RETURN NULL;",
                    hash="25f35943c2114bb62a60d24eaa7374498733a236",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_announce_arrival_668fc",
                    referencing="REFERENCING NEW TABLE AS fresh ",
                    table="novation_acceptance",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="acceptance",
            trigger=pgtrigger.compiler.Trigger(
                name="announce_change",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO feed_feedevent (topic, change, record) SELECT 'acceptance', fresh.status, fresh.id FROM (SELECT id, status FROM fresh EXCEPT SELECT id, status FROM stale) AS fresh ORDER BY 3; RETURN NULL;",
                    hash="2cef73449157b3666c5b17f6f926be6e47636360",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_announce_change_49df5",
                    referencing="REFERENCING OLD TABLE AS stale  NEW TABLE AS fresh ",
                    table="novation_acceptance",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="package",
            index=models.Index(
                condition=models.Q(("gathering", True)), fields=["name"], name="gathering_packages"
            ),
        ),
        migrations.AddConstraint(
            model_name="package",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(("arrived__lt", models.F("size")), ("last_trade", None)),
                    models.Q(
                        ("arrived__gte", models.F("size")),
                        ("gathering", False),
                        ("last_trade__isnull", False),
                    ),
                    _connector="OR",
                ),
                name="whole_packages_have_a_last_trade",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="package",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="b2a9ee9a60dd92a62042ba618dbeda4a3720b065",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_0c718",
                    table="novation_package",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="package",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."name" IS DISTINCT FROM (NEW."name") OR OLD."size" IS DISTINCT FROM (NEW."size") OR OLD."due_at" IS DISTINCT FROM (NEW."due_at"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="1a824c55cd531e1e7593088229aa753d075df4af",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_e07c1",
                    table="novation_package",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="package",
            trigger=pgtrigger.compiler.Trigger(
                name="final",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (NOT (OLD."gathering"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="083a3436a7aaf9a73f5fb20b983a0319db7fc9f7",
                    operation="UPDATE",
                    pgid="pgtrigger_final_f21c6",
                    table="novation_package",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="part",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="02eaa6b826eacc52229e5fe703c4b831ac10f817",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_5ceb0",
                    table="novation_part",
                    when="BEFORE",
                ),
            ),
        ),
    ]
