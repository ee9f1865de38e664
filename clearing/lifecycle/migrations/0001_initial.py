import django.contrib.postgres.constraints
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
        ("trades", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Event",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("kind", models.CharField(max_length=40)),
                ("title", models.CharField(max_length=80)),
                ("terms", models.JSONField(default=dict)),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("proposed", "Awaiting consent"),
                            ("pending", "Pending for margin"),
                            ("accepted", "Accepted"),
                            ("effective", "Effective"),
                            ("refused", "Refused"),
                            ("cancelled", "Cancelled"),
                            ("lapsed", "Lapsed"),
                        ],
                        default="proposed",
                        max_length=10,
                    ),
                ),
                ("proposed_at", models.DateTimeField()),
                ("awaits_house", models.BooleanField(default=False)),
                ("house_consented_at", models.DateTimeField(null=True)),
                (
                    "expires_at",
                    models.DateTimeField(help_text="It lapses then, unless all have consented.", null=True),
                ),
                ("day", models.DateField(help_text="The business day on which it takes effect.", null=True)),
                ("checked_at", models.DateTimeField(null=True)),
                ("closed_at", models.DateTimeField(null=True)),
                (
                    "reported_on",
                    models.DateField(
                        db_index=True, help_text="The day of the summary that has it.", null=True
                    ),
                ),
                (
                    "note",
                    models.TextField(
                        blank=True, help_text="Why it came to nothing, in words for every party."
                    ),
                ),
                (
                    "proposer",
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
            },
        ),
        migrations.CreateModel(
            name="CompressionRun",
            fields=[
                (
                    "event",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        primary_key=True,
                        related_name="compression",
                        serialize=False,
                        to="lifecycle.event",
                    ),
                ),
                ("provider", models.CharField(max_length=80)),
                ("nominate_by", models.DateTimeField()),
                (
                    "proposal_at",
                    models.DateTimeField(help_text="When the provider's proposal was loaded.", null=True),
                ),
            ],
            options={
                "ordering": ["-pk"],
            },
        ),
        migrations.CreateModel(
            name="Cash",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("purpose", models.CharField(max_length=80)),
                ("currency", models.CharField(max_length=3)),
                ("amount", models.DecimalField(decimal_places=2, max_digits=22)),
                ("settles_on", models.DateField()),
                (
                    "transaction",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="trades.transaction"
                    ),
                ),
                (
                    "event",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="cash", to="lifecycle.event"
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "cash",
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Designation",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("day", models.DateField()),
                (
                    "method",
                    models.CharField(
                        choices=[
                            ("both", "Netting and accumulation"),
                            ("netting", "Netting only"),
                            ("accumulation", "Accumulation only"),
                        ],
                        max_length=12,
                    ),
                ),
                (
                    "transaction",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="trades.transaction"
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="IndexChange",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "procedure",
                    models.CharField(
                        choices=[
                            ("index-conversion", "Index conversion"),
                            ("successor-index", "Successor index"),
                            ("index-cash-settlement", "Cash settlement"),
                            ("discounting-switch", "Discounting switch"),
                        ],
                        max_length=30,
                    ),
                ),
                ("currency", models.CharField(max_length=3)),
                (
                    "index",
                    models.CharField(
                        help_text="The series that ceases, or that stops discounting.", max_length=30
                    ),
                ),
                ("successor", models.CharField(blank=True, max_length=30)),
                ("stored_spreads", models.JSONField(default=dict)),
                (
                    "ceases_on",
                    models.DateField(help_text="The first day for which the index is not fixed.", null=True),
                ),
                ("day", models.DateField(help_text="The business day at whose end it takes effect.")),
                ("statement", models.TextField(help_text="The grounds, in words for every member.")),
                ("announced_at", models.DateTimeField()),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("announced", "Announced"),
                            ("effective", "Effective"),
                            ("withdrawn", "Withdrawn"),
                        ],
                        default="announced",
                        max_length=10,
                    ),
                ),
                ("note", models.TextField(blank=True, help_text="Why it was last postponed, or withdrawn.")),
                (
                    "event",
                    models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="index_change",
                        to="lifecycle.event",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Link",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "role",
                    models.CharField(
                        choices=[
                            ("held", "Held"),
                            ("released", "Released"),
                            ("ended", "Ended"),
                            ("started", "Started"),
                        ],
                        max_length=8,
                    ),
                ),
                ("strand", models.PositiveIntegerField(default=0)),
                (
                    "reference",
                    models.CharField(
                        blank=True, help_text="The member's, for a new transaction.", max_length=100
                    ),
                ),
                (
                    "event",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="links",
                        to="lifecycle.event",
                    ),
                ),
                (
                    "transaction",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="links",
                        to="trades.transaction",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="NettingAgreement",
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
                    "member",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.member"
                    ),
                ),
            ],
            options={
                "ordering": ["member", "valid_from", "id"],
            },
        ),
        migrations.CreateModel(
            name="NettingChoice",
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
                    "level",
                    models.PositiveSmallIntegerField(
                        choices=[
                            (1, "1: All periods match"),
                            (2, "2: Unpaid periods match"),
                            (3, "3: Unpaid periods match, and fixed rates blend"),
                        ]
                    ),
                ),
                (
                    "nightly",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("both", "Netting and accumulation"),
                            ("netting", "Netting only"),
                            ("accumulation", "Accumulation only"),
                        ],
                        max_length=12,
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
            ],
            options={
                "ordering": ["account", "valid_from", "id"],
            },
        ),
        migrations.CreateModel(
            name="Party",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "awaited",
                    models.BooleanField(default=False, help_text="Its consent is needed and not yet given."),
                ),
                ("consented_at", models.DateTimeField(null=True)),
                (
                    "cancelled_at",
                    models.DateTimeField(help_text="When it asked or agreed to cancel.", null=True),
                ),
                (
                    "account",
                    models.CharField(blank=True, help_text="Where it wants what it receives.", max_length=40),
                ),
                ("objection", models.TextField(blank=True, help_text="What stands in the way on its side.")),
                (
                    "consented_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "event",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="parties",
                        to="lifecycle.event",
                    ),
                ),
                (
                    "member",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.member"
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="SuspensionAccount",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("since", models.DateField()),
                (
                    "account",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="suspension",
                        to="members.transactionaccount",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="ProposalLine",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "stored_terms",
                    models.JSONField(help_text="Of what starts, between BUYER and SELLER.", null=True),
                ),
                (
                    "side",
                    models.CharField(blank=True, choices=[("buy", "Buy"), ("sell", "Sell")], max_length=4),
                ),
                ("settled_to_market", models.BooleanField(default=False)),
                ("bilateral_until", models.DateField(null=True)),
                ("reference", models.CharField(blank=True, max_length=100)),
                ("currency", models.CharField(max_length=3)),
                ("notional_ended", models.DecimalField(decimal_places=2, default=0, max_digits=22)),
                ("notional_started", models.DecimalField(decimal_places=2, default=0, max_digits=22)),
                (
                    "value",
                    models.DecimalField(
                        decimal_places=2,
                        default=0,
                        help_text="The change in value, at the prices of the upload.",
                        max_digits=22,
                    ),
                ),
                ("fee", models.DecimalField(decimal_places=2, default=0, max_digits=22)),
                (
                    "account",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="members.transactionaccount",
                    ),
                ),
                (
                    "ends",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="trades.transaction",
                    ),
                ),
                (
                    "run",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="lines",
                        to="lifecycle.compressionrun",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="compressionrun",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="a4f0c17eb31d4ac26eedf8c71dff44425526adc2",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_b14fd",
                    table="lifecycle_compressionrun",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="compressionrun",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."event_id" IS DISTINCT FROM (NEW."event_id") OR OLD."provider" IS DISTINCT FROM (NEW."provider") OR OLD."nominate_by" IS DISTINCT FROM (NEW."nominate_by"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="8d35953faf8e701d8c284de0f4faefee48c815f2",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_205ad",
                    table="lifecycle_compressionrun",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="compressionrun",
            trigger=pgtrigger.compiler.Trigger(
                name="final",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (NOT (OLD."proposal_at" IS NULL))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="c30ce24b48530b6e88cfea5747dabd8d2d0da359",
                    operation="UPDATE",
                    pgid="pgtrigger_final_2c7f5",
                    table="lifecycle_compressionrun",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="event",
            index=models.Index(
                condition=models.Q(("status__in", ["proposed", "pending", "accepted"])),
                fields=["status"],
                name="open_events",
            ),
        ),
        migrations.AddConstraint(
            model_name="event",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(("closed_at", None), ("status__in", ["proposed", "pending", "accepted"])),
                    models.Q(
                        models.Q(("status__in", ["proposed", "pending", "accepted"]), _negated=True),
                        ("closed_at__isnull", False),
                    ),
                    _connector="OR",
                ),
                name="events_close_at_a_time",
            ),
        ),
        migrations.AddConstraint(
            model_name="event",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("awaits_house", False),
                    models.Q(("status__in", ["pending", "accepted", "effective"]), _negated=True),
                    _connector="OR",
                ),
                name="no_effect_without_the_house",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="event",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="80130c8340e994049e1dc5b2774c80da36540d16",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_33119",
                    table="lifecycle_event",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="event",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."kind" IS DISTINCT FROM (NEW."kind") OR OLD."title" IS DISTINCT FROM (NEW."title") OR OLD."terms" IS DISTINCT FROM (NEW."terms") OR OLD."proposed_at" IS DISTINCT FROM (NEW."proposed_at") OR OLD."proposer_id" IS DISTINCT FROM (NEW."proposer_id") OR OLD."expires_at" IS DISTINCT FROM (NEW."expires_at"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="3aa11835f94576276dda17a0807d6ec9698f4bd5",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_35f33",
                    table="lifecycle_event",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="event",
            trigger=pgtrigger.compiler.Trigger(
                name="final",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (NOT (OLD."closed_at" IS NULL))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="33ae92f9353f63426b149494ddb35f0be2ab8f97",
                    operation="UPDATE",
                    pgid="pgtrigger_final_e3834",
                    table="lifecycle_event",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="event",
            trigger=pgtrigger.compiler.Trigger(
                name="announce_arrival",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO feed_feedevent (topic, change, record) SELECT 'post-trade-event', fresh.status, fresh.id FROM fresh ORDER BY 3; RETURN NULL;",
                    hash="bb7c3b7dce0858d33c7f0e3ed0c68724bdf4cbdf",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_announce_arrival_3e350",
                    referencing="REFERENCING NEW TABLE AS fresh ",
                    table="lifecycle_event",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="event",
            trigger=pgtrigger.compiler.Trigger(
                name="announce_change",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO feed_feedevent (topic, change, record) SELECT 'post-trade-event', fresh.status, fresh.id FROM (SELECT id, status FROM fresh EXCEPT SELECT id, status FROM stale) AS fresh ORDER BY 3; RETURN NULL;",
                    hash="79c60bbd34a72850a064c25a29670fb1e5c39d79",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_announce_change_8638a",
                    referencing="REFERENCING OLD TABLE AS stale  NEW TABLE AS fresh ",
                    table="lifecycle_event",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="cash",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="367720abbf65b5cbac1469cd9f2e971667fc1e29",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_b0fb3",
                    table="lifecycle_cash",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="indexchange",
            constraint=models.UniqueConstraint(
                condition=models.Q(
                    models.Q(("procedure", "discounting-switch"), _negated=True),
                    models.Q(("status", "withdrawn"), _negated=True),
                ),
                fields=("index",),
                name="an_index_ceases_once",
            ),
        ),
        migrations.AddConstraint(
            model_name="indexchange",
            constraint=models.UniqueConstraint(
                condition=models.Q(("procedure", "discounting-switch"), ("status", "announced")),
                fields=("currency",),
                name="one_switch_at_a_time",
            ),
        ),
        migrations.AddConstraint(
            model_name="indexchange",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(("procedure", "discounting-switch"), ("ceases_on", None)),
                    models.Q(
                        models.Q(("procedure", "discounting-switch"), _negated=True),
                        ("ceases_on__isnull", False),
                    ),
                    _connector="OR",
                ),
                name="only_a_switch_has_no_cessation",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="indexchange",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="603319a2c73cd149353b1896acba5b5a25902611",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_275ae",
                    table="lifecycle_indexchange",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="indexchange",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."procedure" IS DISTINCT FROM (NEW."procedure") OR OLD."currency" IS DISTINCT FROM (NEW."currency") OR OLD."index" IS DISTINCT FROM (NEW."index") OR OLD."successor" IS DISTINCT FROM (NEW."successor") OR OLD."stored_spreads" IS DISTINCT FROM (NEW."stored_spreads") OR OLD."ceases_on" IS DISTINCT FROM (NEW."ceases_on") OR OLD."statement" IS DISTINCT FROM (NEW."statement") OR OLD."announced_at" IS DISTINCT FROM (NEW."announced_at"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="4fb363e89c2284ce89b800d463165efea549a620",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_b4aae",
                    table="lifecycle_indexchange",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="indexchange",
            trigger=pgtrigger.compiler.Trigger(
                name="final",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition="WHEN (NOT (OLD.\"status\" = 'announced'))",
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="a9d94dc5758483b57e806091e291f64852a3878c",
                    operation="UPDATE",
                    pgid="pgtrigger_final_8f36c",
                    table="lifecycle_indexchange",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="link",
            index=models.Index(fields=["event", "strand"], name="lifecycle_l_event_i_3f64f0_idx"),
        ),
        migrations.AddConstraint(
            model_name="link",
            constraint=models.UniqueConstraint(
                condition=models.Q(("role__in", ["held", "ended"])),
                fields=("transaction",),
                name="one_event_at_a_time",
            ),
        ),
        migrations.AddConstraint(
            model_name="link",
            constraint=models.UniqueConstraint(
                condition=models.Q(("role", "started")), fields=("transaction",), name="started_once"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="link",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="975de3fc41a7d1af9edb24a0e6359d9ab43d2d15",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_5ceb5",
                    table="lifecycle_link",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="link",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."event_id" IS DISTINCT FROM (NEW."event_id") OR OLD."transaction_id" IS DISTINCT FROM (NEW."transaction_id") OR OLD."strand" IS DISTINCT FROM (NEW."strand") OR OLD."reference" IS DISTINCT FROM (NEW."reference"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="cd96fc21dd9eb6e973b2f6e3394e81deb2592bba",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_ff951",
                    table="lifecycle_link",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="link",
            trigger=pgtrigger.compiler.Trigger(
                name="final",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition="WHEN (NOT (OLD.\"role\" = 'held'))",
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="48f47aa2b26542d3866745cd92f4c2bfe92912cf",
                    operation="UPDATE",
                    pgid="pgtrigger_final_2529b",
                    table="lifecycle_link",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="nettingagreement",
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
                name="one_netting_agreement_at_a_time",
                violation_error_message="Another entry already applies on some of these days.",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="nettingagreement",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="119643bae4bf3a402fd315b0e83525ad72f79335",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_0a49a",
                    table="lifecycle_nettingagreement",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="nettingagreement",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."valid_from" IS DISTINCT FROM (NEW."valid_from") OR OLD."member_id" IS DISTINCT FROM (NEW."member_id"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="00ca8d9f99ea7c39e8a166ed638194ce85a4b639",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_97292",
                    table="lifecycle_nettingagreement",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="nettingchoice",
            constraint=django.contrib.postgres.constraints.ExclusionConstraint(
                expressions=[
                    (
                        models.Func(
                            models.F("account"),
                            models.F("account"),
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
                name="one_netting_choice_at_a_time",
                violation_error_message="Another entry already applies on some of these days.",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="nettingchoice",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="696dabe2c6249bdcc379d1a87e37ad9112d0418f",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_93265",
                    table="lifecycle_nettingchoice",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="nettingchoice",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."valid_from" IS DISTINCT FROM (NEW."valid_from") OR OLD."account_id" IS DISTINCT FROM (NEW."account_id") OR OLD."level" IS DISTINCT FROM (NEW."level") OR OLD."nightly" IS DISTINCT FROM (NEW."nightly"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="979757ff302dd45562f962b83eab54f6a8aab004",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_60fdd",
                    table="lifecycle_nettingchoice",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddIndex(
            model_name="party",
            index=models.Index(
                condition=models.Q(("awaited", True)), fields=["member"], name="awaited_parties"
            ),
        ),
        migrations.AddConstraint(
            model_name="party",
            constraint=models.UniqueConstraint(fields=("event", "member"), name="a_party_once"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="party",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="b069059e7d58f82756ed55793df7ddef94e203c2",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_1f9ef",
                    table="lifecycle_party",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="party",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."event_id" IS DISTINCT FROM (NEW."event_id") OR OLD."member_id" IS DISTINCT FROM (NEW."member_id"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="287ddcb633d01372d212b5e59bcb6cc77461404a",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_33362",
                    table="lifecycle_party",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="suspensionaccount",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="f64f8cebbefb7d62d27b3d54635e694e8fe6d673",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_3814b",
                    table="lifecycle_suspensionaccount",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="proposalline",
            constraint=models.UniqueConstraint(fields=("run", "ends"), name="compressed_once"),
        ),
        migrations.AddConstraint(
            model_name="proposalline",
            constraint=models.CheckConstraint(
                condition=models.Q(("ends__isnull", False), ("stored_terms__isnull", False), _connector="OR"),
                name="lines_end_or_start",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="proposalline",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="451ee558b4661d94096c44c54c86e9141d92ca41",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_2d6e8",
                    table="lifecycle_proposalline",
                    when="BEFORE",
                ),
            ),
        ),
    ]
