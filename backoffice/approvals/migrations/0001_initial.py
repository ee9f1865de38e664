import django.contrib.postgres.indexes
import django.contrib.postgres.search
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
            name="Request",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("action", models.CharField(max_length=60)),
                ("arguments", models.JSONField()),
                ("reason", models.TextField()),
                ("summary", models.TextField()),
                ("preview", models.JSONField()),
                ("made_at", models.DateTimeField()),
                ("expires_at", models.DateTimeField()),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("pending", "Pending"),
                            ("approved", "Approved"),
                            ("rejected", "Rejected"),
                            ("withdrawn", "Withdrawn"),
                            ("returned", "Returned"),
                            ("expired", "Expired"),
                        ],
                        db_index=True,
                        default="pending",
                        max_length=10,
                    ),
                ),
                ("decided_at", models.DateTimeField(null=True)),
                ("decision_note", models.TextField(blank=True)),
                (
                    "decided_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "maker",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "member",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="members.member",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
                "indexes": [
                    django.contrib.postgres.indexes.GinIndex(
                        django.contrib.postgres.search.SearchVector("summary", config="simple"),
                        name="requests_by_words",
                    )
                ],
                "constraints": [
                    models.CheckConstraint(
                        condition=models.Q(
                            models.Q(("status", "approved"), _negated=True),
                            models.Q(
                                ("decided_by__isnull", False),
                                models.Q(("decided_by", models.F("maker")), _negated=True),
                            ),
                            _connector="OR",
                        ),
                        name="four_eyes",
                    )
                ],
            },
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="request",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="624dbcc2c6cc43a22f40bf5e92a158287ede173d",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_fdcc7",
                    table="approvals_request",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="request",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."action" IS DISTINCT FROM (NEW."action") OR OLD."arguments" IS DISTINCT FROM (NEW."arguments") OR OLD."reason" IS DISTINCT FROM (NEW."reason") OR OLD."summary" IS DISTINCT FROM (NEW."summary") OR OLD."preview" IS DISTINCT FROM (NEW."preview") OR OLD."member_id" IS DISTINCT FROM (NEW."member_id") OR OLD."maker_id" IS DISTINCT FROM (NEW."maker_id") OR OLD."made_at" IS DISTINCT FROM (NEW."made_at") OR OLD."expires_at" IS DISTINCT FROM (NEW."expires_at"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="3f8b305a1c63d427ebda9e1dfb86fecdd2ba4d1c",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_fa07a",
                    table="approvals_request",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="request",
            trigger=pgtrigger.compiler.Trigger(
                name="final",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition="WHEN (NOT (OLD.\"status\" = 'pending'))",
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="01fcc8be0bce289957d25edeabdcba5be360b2c5",
                    operation="UPDATE",
                    pgid="pgtrigger_final_0235c",
                    table="approvals_request",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="request",
            trigger=pgtrigger.compiler.Trigger(
                name="announce_arrival",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO feed_feedevent (topic, change, record) SELECT 'request', fresh.status, fresh.id FROM fresh ORDER BY 3; RETURN NULL;",
                    hash="89ceb6904a14877c8f9afa2c4a04d72eafc1bbfe",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_announce_arrival_e3bac",
                    referencing="REFERENCING NEW TABLE AS fresh ",
                    table="approvals_request",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="request",
            trigger=pgtrigger.compiler.Trigger(
                name="announce_change",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO feed_feedevent (topic, change, record) SELECT 'request', fresh.status, fresh.id FROM (SELECT id, status FROM fresh EXCEPT SELECT id, status FROM stale) AS fresh ORDER BY 3; RETURN NULL;",
                    hash="aef08810b06af67a39cdfca3ecdffb211b9f015e",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_announce_change_70ca3",
                    referencing="REFERENCING OLD TABLE AS stale  NEW TABLE AS fresh ",
                    table="approvals_request",
                    when="AFTER",
                ),
            ),
        ),
    ]
