import django.contrib.postgres.constraints
import django.contrib.postgres.fields.ranges
import django.db.models.deletion
import pgtrigger.compiler
import pgtrigger.migrations
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("members", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="ClearingAgency",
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
                (
                    "agent_pays",
                    models.BooleanField(help_text="Margin moves through the agent's cash accounts."),
                ),
            ],
            options={
                "verbose_name_plural": "clearing agencies",
                "ordering": ["member", "valid_from", "id"],
            },
        ),
        migrations.AddField(
            model_name="marginpool",
            name="closed_on",
            field=models.DateField(blank=True, null=True),
        ),
        migrations.AddField(
            model_name="marginpool",
            name="purpose",
            field=models.CharField(
                blank=True, help_text="What a sub pool is kept apart for.", max_length=140
            ),
        ),
        migrations.AddField(
            model_name="transactionaccount",
            name="client_identifier",
            field=models.CharField(
                blank=True, help_text="The member's own name for the client or book.", max_length=40
            ),
        ),
        migrations.AddField(
            model_name="transactionaccount",
            name="closed_on",
            field=models.DateField(blank=True, null=True),
        ),
        migrations.AlterField(
            model_name="standardagreement",
            name="kind",
            field=models.CharField(
                choices=[
                    ("own", "Own"),
                    ("omnibus", "Omnibus"),
                    ("individual", "Individually segregated"),
                    ("fcm-client", "FCM client without excess"),
                    ("fcm-client-excess", "FCM client with excess"),
                ],
                max_length=20,
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="marginpool",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="71a280e038a721ec1d1f8d94078824f9538bda15",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_ab9b7",
                    table="members_marginpool",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="marginpool",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."agreement_id" IS DISTINCT FROM (NEW."agreement_id") OR OLD."code" IS DISTINCT FROM (NEW."code") OR OLD."purpose" IS DISTINCT FROM (NEW."purpose"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="e617ac3e45a607e08a5bf8a649824b0715be1ec7",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_8c529",
                    table="members_marginpool",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="standardagreement",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="739c5843fa156805d6c46414a7373efcb1f39b74",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_f5c7e",
                    table="members_standardagreement",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="standardagreement",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."member_id" IS DISTINCT FROM (NEW."member_id") OR OLD."kind" IS DISTINCT FROM (NEW."kind") OR OLD."client_name" IS DISTINCT FROM (NEW."client_name") OR OLD."client_lei" IS DISTINCT FROM (NEW."client_lei"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="edffcce04f69d79ff6d518100821f572309090ec",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_56515",
                    table="members_standardagreement",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="transactionaccount",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="343df64480572fbe5f676d146e3eacb2e6c11313",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_a06f9",
                    table="members_transactionaccount",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="transactionaccount",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."pool_id" IS DISTINCT FROM (NEW."pool_id") OR OLD."code" IS DISTINCT FROM (NEW."code") OR OLD."client_identifier" IS DISTINCT FROM (NEW."client_identifier"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="ad4204f5ad1a2e6661a46361089a786fc0226639",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_85509",
                    table="members_transactionaccount",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddField(
            model_name="clearingagency",
            name="agent",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.member"
            ),
        ),
        migrations.AddField(
            model_name="clearingagency",
            name="member",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="agencies", to="members.member"
            ),
        ),
        migrations.AddField(
            model_name="standardagreement",
            name="agency",
            field=models.OneToOneField(
                blank=True,
                help_text="The appointment that is in force, which opens the agreement's records to the agent.",
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="members.clearingagency",
            ),
        ),
        migrations.AddConstraint(
            model_name="standardagreement",
            constraint=models.CheckConstraint(
                condition=models.Q(("agency", None), ("kind", "own"), _connector="OR"),
                name="agents_act_for_own_business",
            ),
        ),
        migrations.AddConstraint(
            model_name="clearingagency",
            constraint=django.contrib.postgres.constraints.ExclusionConstraint(
                expressions=[
                    (
                        models.Func(
                            models.F("member"),
                            models.F("member"),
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
                name="one_clearing_agent_at_a_time",
                violation_error_message="Another entry already applies on some of these days.",
            ),
        ),
        migrations.AddConstraint(
            model_name="clearingagency",
            constraint=models.CheckConstraint(
                condition=models.Q(("agent", models.F("member")), _negated=True),
                name="nobody_is_its_own_agent",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="clearingagency",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="ad8eead5dd1bd15a73a83ff0ad8cb634d35109d1",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_5fff6",
                    table="members_clearingagency",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="clearingagency",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."valid_from" IS DISTINCT FROM (NEW."valid_from") OR OLD."member_id" IS DISTINCT FROM (NEW."member_id") OR OLD."agent_id" IS DISTINCT FROM (NEW."agent_id") OR OLD."agent_pays" IS DISTINCT FROM (NEW."agent_pays"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="2de261da220362f77069a2f71b5a2f01dc01b57f",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_58128",
                    table="members_clearingagency",
                    when="BEFORE",
                ),
            ),
        ),
    ]
