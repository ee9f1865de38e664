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
            name="Response",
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
                            ("comment", "Comment"),
                            ("prolongation", "Request for a prolonged notice"),
                            ("objection", "Objection"),
                        ],
                        max_length=12,
                    ),
                ),
                ("text", models.TextField(blank=True)),
                ("sent_at", models.DateTimeField()),
                ("answer", models.TextField(blank=True)),
                ("answered_at", models.DateTimeField(null=True)),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Spokesperson",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("appointed_at", models.DateTimeField()),
            ],
            options={
                "ordering": ["user__member__code", "user__name"],
            },
        ),
        migrations.CreateModel(
            name="Supplement",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("title", models.CharField(max_length=60)),
                ("text", models.TextField()),
                ("published_at", models.DateTimeField()),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Circular",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("number", models.CharField(max_length=10, unique=True)),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("ordinary", "Ordinary change"),
                            ("special", "Special provision"),
                            ("emergency", "Emergency resolution"),
                        ],
                        max_length=10,
                    ),
                ),
                ("parameter", models.CharField(max_length=60)),
                ("old_value", models.CharField(max_length=40)),
                ("new_value", models.CharField(max_length=40)),
                ("explanation", models.TextField(blank=True)),
                ("published_at", models.DateTimeField()),
                ("consultation_ends_on", models.DateField(null=True)),
                ("prolonged", models.BooleanField(default=False)),
                ("effective_on", models.DateField()),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("announced", "Announced"),
                            ("in-force", "In force"),
                            ("withdrawn", "Withdrawn"),
                            ("revoked", "Revoked"),
                        ],
                        default="announced",
                        max_length=10,
                    ),
                ),
                ("ratified_on", models.DateField(null=True)),
            ],
            options={
                "ordering": ["-id"],
                "constraints": [
                    models.CheckConstraint(
                        condition=models.Q(
                            models.Q(
                                ("consultation_ends_on__isnull", False),
                                ("effective_on__gt", models.F("consultation_ends_on")),
                                ("kind", "special"),
                            ),
                            models.Q(
                                models.Q(("kind", "special"), _negated=True), ("consultation_ends_on", None)
                            ),
                            _connector="OR",
                        ),
                        name="special_provisions_follow_a_consultation",
                    )
                ],
            },
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="circular",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="621986f81444c45dd55b84103530fbc21ed1245a",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_3d3c4",
                    table="circulars_circular",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="circular",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."number" IS DISTINCT FROM (NEW."number") OR OLD."kind" IS DISTINCT FROM (NEW."kind") OR OLD."parameter" IS DISTINCT FROM (NEW."parameter") OR OLD."old_value" IS DISTINCT FROM (NEW."old_value") OR OLD."explanation" IS DISTINCT FROM (NEW."explanation") OR OLD."published_at" IS DISTINCT FROM (NEW."published_at") OR OLD."consultation_ends_on" IS DISTINCT FROM (NEW."consultation_ends_on"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="1751b45053ac5d3421441aaba75b8138a9851fa4",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_36544",
                    table="circulars_circular",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="circular",
            trigger=pgtrigger.compiler.Trigger(
                name="announce_arrival",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO feed_feedevent (topic, change, record) SELECT 'circular', fresh.status, fresh.id FROM fresh ORDER BY 3; RETURN NULL;",
                    hash="f64c5c138d97dc0e85d41514f01f1f3ed84d5125",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_announce_arrival_49225",
                    referencing="REFERENCING NEW TABLE AS fresh ",
                    table="circulars_circular",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="circular",
            trigger=pgtrigger.compiler.Trigger(
                name="announce_change",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO feed_feedevent (topic, change, record) SELECT 'circular', fresh.status, fresh.id FROM (SELECT id, status FROM fresh EXCEPT SELECT id, status FROM stale) AS fresh ORDER BY 3; RETURN NULL;",
                    hash="0cd52e960a28307181dfbccf9eb974f1f227873a",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_announce_change_11400",
                    referencing="REFERENCING OLD TABLE AS stale  NEW TABLE AS fresh ",
                    table="circulars_circular",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddField(
            model_name="response",
            name="author",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
            ),
        ),
        migrations.AddField(
            model_name="response",
            name="circular",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="responses", to="circulars.circular"
            ),
        ),
        migrations.AddField(
            model_name="response",
            name="member",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.member"
            ),
        ),
        migrations.AddField(
            model_name="spokesperson",
            name="user",
            field=models.OneToOneField(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
            ),
        ),
        migrations.AddField(
            model_name="supplement",
            name="circular",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT,
                related_name="supplements",
                to="circulars.circular",
            ),
        ),
        migrations.AddConstraint(
            model_name="response",
            constraint=models.UniqueConstraint(
                condition=models.Q(("kind", "comment"), _negated=True),
                fields=("circular", "member", "kind"),
                name="one_request_a_firm",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="response",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="28927ae2cab4921d66719d674dc7e8c6fe89788e",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_bdd75",
                    table="circulars_response",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="response",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."circular_id" IS DISTINCT FROM (NEW."circular_id") OR OLD."member_id" IS DISTINCT FROM (NEW."member_id") OR OLD."author_id" IS DISTINCT FROM (NEW."author_id") OR OLD."kind" IS DISTINCT FROM (NEW."kind") OR OLD."text" IS DISTINCT FROM (NEW."text") OR OLD."sent_at" IS DISTINCT FROM (NEW."sent_at"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="72beb229c6d0e57dfa3474c14ddd99aad3539b23",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_a332e",
                    table="circulars_response",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="supplement",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="b8b1599b97d8299196129c7428300e8a64d599d0",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_4d5d6",
                    table="circulars_supplement",
                    when="BEFORE",
                ),
            ),
        ),
    ]
