import django.db.models.deletion
import pgtrigger.compiler
import pgtrigger.migrations
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("collateral", "0001_initial"),
        ("members", "0001_initial"),
        ("payments", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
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
        pgtrigger.migrations.AddTrigger(
            model_name="movement",
            trigger=pgtrigger.compiler.Trigger(
                name="announce_arrival",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO feed_feedevent (topic, change, record) SELECT 'collateral-movement', fresh.status, fresh.id FROM fresh ORDER BY 3; RETURN NULL;",
                    hash="fa6bf98eabfce08425756902fc44f029eca6db9e",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_announce_arrival_cf8f6",
                    referencing="REFERENCING NEW TABLE AS fresh ",
                    table="collateral_movement",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="movement",
            trigger=pgtrigger.compiler.Trigger(
                name="announce_change",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO feed_feedevent (topic, change, record) SELECT 'collateral-movement', fresh.status, fresh.id FROM (SELECT id, status FROM fresh EXCEPT SELECT id, status FROM stale) AS fresh ORDER BY 3; RETURN NULL;",
                    hash="c07c3a1b57f2c790c34609043f8e03779327796f",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_announce_change_6273a",
                    referencing="REFERENCING OLD TABLE AS stale  NEW TABLE AS fresh ",
                    table="collateral_movement",
                    when="AFTER",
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
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."pool_id" IS DISTINCT FROM (NEW."pool_id") OR OLD."security_id" IS DISTINCT FROM (NEW."security_id") OR OLD."direction" IS DISTINCT FROM (NEW."direction") OR OLD."nominal" IS DISTINCT FROM (NEW."nominal") OR OLD."buyer_bic" IS DISTINCT FROM (NEW."buyer_bic") OR OLD."instructed_at" IS DISTINCT FROM (NEW."instructed_at"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="30c4ea2c7894e47f79726d4e2a1c5190db4c00dd",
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
