import django.core.validators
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
            name="AdvisorCall",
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
                        choices=[("currency", "Currency products"), ("interest-rate", "Rate swaps")],
                        max_length=15,
                        unique=True,
                        verbose_name="liquidation group",
                    ),
                ),
                ("made_at", models.DateTimeField()),
            ],
        ),
        migrations.CreateModel(
            name="Ballot",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "office",
                    models.CharField(
                        choices=[("chair", "Chair"), ("deputy_chair", "Deputy Chair")], max_length=12
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Committee",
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
                        choices=[("currency", "Currency products"), ("interest-rate", "Rate swaps")],
                        max_length=15,
                        verbose_name="liquidation group",
                    ),
                ),
                ("size", models.PositiveSmallIntegerField(verbose_name="seats")),
                ("phase_starts_on", models.DateField()),
                ("volunteer_by", models.DateField()),
                ("second_call_ends_on", models.DateField(null=True)),
                ("first_day", models.DateField()),
                ("last_day", models.DateField()),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("selecting", "Selecting"),
                            ("established", "Established"),
                            ("not-established", "Not established"),
                        ],
                        default="selecting",
                        max_length=15,
                    ),
                ),
            ],
            options={
                "ordering": ["-first_day", "group"],
            },
        ),
        migrations.CreateModel(
            name="Delegate",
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
                        choices=[("currency", "Currency products"), ("interest-rate", "Rate swaps")],
                        max_length=15,
                        verbose_name="liquidation group",
                    ),
                ),
                (
                    "role",
                    models.CharField(
                        choices=[
                            ("member", "Committee member"),
                            ("deputy", "Deputy"),
                            ("advisor", "Market advisor"),
                        ],
                        max_length=10,
                    ),
                ),
                (
                    "phone",
                    models.CharField(
                        max_length=30,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^\\+[0-9][0-9 ]{5,28}\\Z",
                                "Write the number with its country code, such as +49 69 1234567.",
                            )
                        ],
                    ),
                ),
                (
                    "affiliate",
                    models.CharField(
                        blank=True, help_text="The employer, if it is not the firm.", max_length=140
                    ),
                ),
                ("experience", models.TextField(help_text="A short CV that shows how the criteria are met.")),
                (
                    "compliance_email",
                    models.EmailField(
                        blank=True,
                        help_text="Is told the time and place of each meeting.",
                        max_length=254,
                        verbose_name="compliance officer's address",
                    ),
                ),
                ("nominated_at", models.DateTimeField()),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("nominated", "Nominated"),
                            ("accepted", "Accepted"),
                            ("serving", "Serving"),
                            ("suspended", "Suspended"),
                            ("rejected", "Rejected"),
                            ("ended", "Ended"),
                        ],
                        default="nominated",
                        max_length=10,
                    ),
                ),
                (
                    "leaves_on",
                    models.DateField(help_text="The first day on which they need not serve.", null=True),
                ),
                ("awaits_successor", models.BooleanField(default=False)),
                (
                    "note",
                    models.TextField(
                        blank=True, help_text="Why they were rejected or suspended, or why they leave."
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Invitation",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "answer",
                    models.CharField(
                        choices=[("invited", "Awaited"), ("present", "Present"), ("excused", "Excused")],
                        default="invited",
                        max_length=10,
                    ),
                ),
                ("excuse", models.TextField(blank=True)),
                ("answered_at", models.DateTimeField(null=True)),
            ],
            options={
                "ordering": ["seat", "-delegate__role"],
            },
        ),
        migrations.CreateModel(
            name="Meeting",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "purpose",
                    models.CharField(
                        choices=[
                            ("default", "A member's default"),
                            ("simulation", "A default simulation"),
                            ("advice", "Advice"),
                        ],
                        max_length=10,
                    ),
                ),
                ("place", models.CharField(max_length=200)),
                ("convened_at", models.DateTimeField()),
                ("starts_at", models.DateTimeField()),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("convened", "Convened"),
                            ("open", "In session"),
                            ("closed", "Closed"),
                            ("cancelled", "Cancelled"),
                        ],
                        default="convened",
                        max_length=10,
                    ),
                ),
                ("opened_at", models.DateTimeField(null=True)),
                ("closed_at", models.DateTimeField(null=True)),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Minutes",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("text", models.TextField()),
                ("digest", models.CharField(max_length=64, verbose_name="SHA-256")),
                ("signed_at", models.DateTimeField()),
            ],
            options={
                "verbose_name_plural": "minutes",
            },
        ),
        migrations.CreateModel(
            name="Motion",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("text", models.TextField()),
                ("moved_at", models.DateTimeField()),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("open", "Open"),
                            ("tied", "Tied"),
                            ("carried", "Carried"),
                            ("lost", "Lost"),
                        ],
                        default="open",
                        max_length=10,
                    ),
                ),
                ("result", models.TextField(blank=True, help_text="The count, in words.")),
                ("decided_at", models.DateTimeField(null=True)),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Paper",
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
                            ("agenda", "Agenda"),
                            ("briefing", "Briefing"),
                            ("guest", "Guest, who has signed the undertaking"),
                            ("remark", "Remark"),
                            ("statement", "Statement of the committee"),
                        ],
                        max_length=10,
                    ),
                ),
                ("text", models.TextField()),
                ("file_name", models.CharField(blank=True, max_length=200)),
                ("content", models.BinaryField(default=bytes)),
                ("added_at", models.DateTimeField()),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Ranking",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("volume", models.DecimalField(decimal_places=2, max_digits=22)),
            ],
            options={
                "ordering": ["-volume", "member__code"],
            },
        ),
        migrations.CreateModel(
            name="Seat",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "basis",
                    models.CharField(
                        choices=[
                            ("stays", "Stays for another term"),
                            ("volunteer", "Volunteered"),
                            ("volume", "Selected by cleared volume"),
                            ("second-call", "Volunteered at the second call"),
                            ("kept", "Stays for want of a successor"),
                        ],
                        max_length=12,
                    ),
                ),
                ("terms_in_a_row", models.PositiveSmallIntegerField()),
                (
                    "confirm_by",
                    models.DateField(
                        help_text="Empty once the firm has answered, or if it need not.", null=True
                    ),
                ),
                ("exemption", models.TextField(blank=True, help_text="The firm's case for being released.")),
                ("nominate_by", models.DateField()),
                ("rejections", models.PositiveSmallIntegerField(default=0)),
                ("ended_on", models.DateField(null=True)),
                ("end_reason", models.TextField(blank=True)),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Volunteer",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("at_second_call", models.BooleanField()),
                ("offered_at", models.DateTimeField()),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Vote",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "choice",
                    models.CharField(
                        choices=[("for", "For"), ("against", "Against"), ("abstain", "Abstain")],
                        max_length=10,
                    ),
                ),
                ("casting", models.BooleanField(default=False)),
                ("cast_at", models.DateTimeField()),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="advisorcall",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="0f2458b103293a1d1a1a61639fec584de39ac3ce",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_6fe10",
                    table="committees_advisorcall",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddField(
            model_name="committee",
            name="predecessor",
            field=models.OneToOneField(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="successor",
                to="committees.committee",
            ),
        ),
        migrations.AddField(
            model_name="ballot",
            name="committee",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="ballots", to="committees.committee"
            ),
        ),
        migrations.AddField(
            model_name="delegate",
            name="member",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.member"
            ),
        ),
        migrations.AddField(
            model_name="delegate",
            name="user",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
            ),
        ),
        migrations.AddField(
            model_name="committee",
            name="chair",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="committees.delegate",
            ),
        ),
        migrations.AddField(
            model_name="committee",
            name="deputy_chair",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="committees.delegate",
            ),
        ),
        migrations.AddField(
            model_name="ballot",
            name="candidate",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="committees.delegate"
            ),
        ),
        migrations.AddField(
            model_name="ballot",
            name="voter",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="committees.delegate"
            ),
        ),
        migrations.AddField(
            model_name="invitation",
            name="delegate",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT,
                related_name="invitations",
                to="committees.delegate",
            ),
        ),
        migrations.AddField(
            model_name="meeting",
            name="committee",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT,
                related_name="meetings",
                to="committees.committee",
            ),
        ),
        migrations.AddField(
            model_name="meeting",
            name="defaulter",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.member"
            ),
        ),
        migrations.AddField(
            model_name="invitation",
            name="meeting",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT,
                related_name="invitations",
                to="committees.meeting",
            ),
        ),
        migrations.AddField(
            model_name="minutes",
            name="meeting",
            field=models.OneToOneField(
                on_delete=django.db.models.deletion.PROTECT, related_name="minutes", to="committees.meeting"
            ),
        ),
        migrations.AddField(
            model_name="minutes",
            name="signed_by",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
            ),
        ),
        migrations.AddField(
            model_name="motion",
            name="meeting",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="motions", to="committees.meeting"
            ),
        ),
        migrations.AddField(
            model_name="motion",
            name="mover",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
            ),
        ),
        migrations.AddField(
            model_name="paper",
            name="author",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddField(
            model_name="paper",
            name="meeting",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="papers", to="committees.meeting"
            ),
        ),
        migrations.AddField(
            model_name="ranking",
            name="committee",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT,
                related_name="rankings",
                to="committees.committee",
            ),
        ),
        migrations.AddField(
            model_name="ranking",
            name="member",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.member"
            ),
        ),
        migrations.AddField(
            model_name="seat",
            name="committee",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="seats", to="committees.committee"
            ),
        ),
        migrations.AddField(
            model_name="seat",
            name="member",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.member"
            ),
        ),
        migrations.AddField(
            model_name="invitation",
            name="seat",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="committees.seat"
            ),
        ),
        migrations.AddField(
            model_name="volunteer",
            name="committee",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT,
                related_name="volunteers",
                to="committees.committee",
            ),
        ),
        migrations.AddField(
            model_name="volunteer",
            name="member",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.member"
            ),
        ),
        migrations.AddField(
            model_name="vote",
            name="motion",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="votes", to="committees.motion"
            ),
        ),
        migrations.AddField(
            model_name="vote",
            name="voter",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="committees.delegate"
            ),
        ),
        migrations.AddConstraint(
            model_name="delegate",
            constraint=models.UniqueConstraint(
                condition=models.Q(
                    ("status__in", ["serving", "suspended"]), models.Q(("role", "advisor"), _negated=True)
                ),
                fields=("member", "group", "role"),
                name="one_member_and_one_deputy",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="delegate",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="50e37b99e07bcc55cd426871728a250d90264e8f",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_2d3ca",
                    table="committees_delegate",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="delegate",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."member_id" IS DISTINCT FROM (NEW."member_id") OR OLD."group" IS DISTINCT FROM (NEW."group") OR OLD."role" IS DISTINCT FROM (NEW."role") OR OLD."user_id" IS DISTINCT FROM (NEW."user_id") OR OLD."affiliate" IS DISTINCT FROM (NEW."affiliate") OR OLD."experience" IS DISTINCT FROM (NEW."experience") OR OLD."nominated_at" IS DISTINCT FROM (NEW."nominated_at"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="3590646168ec00f07a33da7595f792711bf13fba",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_546b3",
                    table="committees_delegate",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="committee",
            constraint=models.CheckConstraint(
                condition=models.Q(("chair", models.F("deputy_chair")), _negated=True),
                name="chair_and_deputy_differ",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="committee",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="efc893798ccc813e9bf75879a82d486abfb884cd",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_23b30",
                    table="committees_committee",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="committee",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."group" IS DISTINCT FROM (NEW."group") OR OLD."size" IS DISTINCT FROM (NEW."size") OR OLD."predecessor_id" IS DISTINCT FROM (NEW."predecessor_id") OR OLD."phase_starts_on" IS DISTINCT FROM (NEW."phase_starts_on") OR OLD."volunteer_by" IS DISTINCT FROM (NEW."volunteer_by") OR OLD."first_day" IS DISTINCT FROM (NEW."first_day") OR OLD."last_day" IS DISTINCT FROM (NEW."last_day"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="60b961036f2182f8444cf731c725b250b87db794",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_edd10",
                    table="committees_committee",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="ballot",
            constraint=models.UniqueConstraint(
                fields=("committee", "office", "voter"), name="one_ballot_each"
            ),
        ),
        migrations.AddConstraint(
            model_name="meeting",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(("defaulter__isnull", False), ("purpose", "default")),
                    models.Q(models.Q(("purpose", "default"), _negated=True), ("defaulter", None)),
                    _connector="OR",
                ),
                name="a_default_has_a_defaulter",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="meeting",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="a1fff9bd97116aa73123209459d0724a27adf6be",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_cfeeb",
                    table="committees_meeting",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="meeting",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."committee_id" IS DISTINCT FROM (NEW."committee_id") OR OLD."purpose" IS DISTINCT FROM (NEW."purpose") OR OLD."defaulter_id" IS DISTINCT FROM (NEW."defaulter_id") OR OLD."place" IS DISTINCT FROM (NEW."place") OR OLD."convened_at" IS DISTINCT FROM (NEW."convened_at") OR OLD."starts_at" IS DISTINCT FROM (NEW."starts_at"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="c69148abea84991e18eb6326ec4cbc4c17667008",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_8ff59",
                    table="committees_meeting",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="meeting",
            trigger=pgtrigger.compiler.Trigger(
                name="final",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."closed_at" IS NOT NULL)',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="23252d34ae1db2c59d3fbcd35c63713f20821d67",
                    operation="UPDATE",
                    pgid="pgtrigger_final_ef2ea",
                    table="committees_meeting",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="minutes",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="a9ecd15315af50e95cd074bdeb17c9aa0783da4d",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_0a73f",
                    table="committees_minutes",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="motion",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="e768d81cd9b3870c5dbd7f680bc2ebdbb10f1eb0",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_5331d",
                    table="committees_motion",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="motion",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."meeting_id" IS DISTINCT FROM (NEW."meeting_id") OR OLD."text" IS DISTINCT FROM (NEW."text") OR OLD."mover_id" IS DISTINCT FROM (NEW."mover_id") OR OLD."moved_at" IS DISTINCT FROM (NEW."moved_at"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="625961f45f841ceafd41c0781d86e3db1b94eef8",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_be32f",
                    table="committees_motion",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="motion",
            trigger=pgtrigger.compiler.Trigger(
                name="final",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."decided_at" IS NOT NULL)',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="8e394693d01516d2f8234e085c6f75249f1045ff",
                    operation="UPDATE",
                    pgid="pgtrigger_final_af860",
                    table="committees_motion",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="paper",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="c443b0229168406aee974ab97e78480b9b21512a",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_0777b",
                    table="committees_paper",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="ranking",
            constraint=models.UniqueConstraint(fields=("committee", "member"), name="one_ranking_each"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="ranking",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="f65d3a0070cc3e8f2edd1675ae085a001207e810",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_ca02c",
                    table="committees_ranking",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="seat",
            constraint=models.UniqueConstraint(fields=("committee", "member"), name="one_seat_a_firm"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="seat",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="dd95e95dda6e5ab09637565c369416ed6be0427a",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_a361c",
                    table="committees_seat",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="seat",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."committee_id" IS DISTINCT FROM (NEW."committee_id") OR OLD."member_id" IS DISTINCT FROM (NEW."member_id") OR OLD."basis" IS DISTINCT FROM (NEW."basis") OR OLD."terms_in_a_row" IS DISTINCT FROM (NEW."terms_in_a_row"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="20157a30b1b31f19e6033191bc65a60f5917ccdd",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_5fcfc",
                    table="committees_seat",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="invitation",
            constraint=models.UniqueConstraint(fields=("meeting", "delegate"), name="one_invitation_each"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="invitation",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="90ad54a66276eb7f08517ccf3e8c8a7a8f1fde1b",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_93f3c",
                    table="committees_invitation",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="invitation",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."meeting_id" IS DISTINCT FROM (NEW."meeting_id") OR OLD."seat_id" IS DISTINCT FROM (NEW."seat_id") OR OLD."delegate_id" IS DISTINCT FROM (NEW."delegate_id"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="4a8a23679fddd067e878d689cb55b5f834f9f239",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_ca7c4",
                    table="committees_invitation",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="volunteer",
            constraint=models.UniqueConstraint(
                fields=("committee", "member", "at_second_call"), name="one_offer_a_call"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="volunteer",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="15830bfb1724c1a7b3472fb8dc84be5bab34fdfb",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_0acbb",
                    table="committees_volunteer",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="vote",
            constraint=models.UniqueConstraint(fields=("motion", "voter", "casting"), name="one_vote_each"),
        ),
        migrations.AddConstraint(
            model_name="vote",
            constraint=models.UniqueConstraint(
                condition=models.Q(("casting", True)), fields=("motion",), name="one_casting_vote"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="vote",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="5ad72940fb137778253f2dd3aaacce1c0507a42f",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_d1057",
                    table="committees_vote",
                    when="BEFORE",
                ),
            ),
        ),
    ]
