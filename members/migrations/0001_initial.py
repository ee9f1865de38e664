import django.contrib.postgres.constraints
import django.contrib.postgres.fields
import django.contrib.postgres.fields.ranges
import django.core.validators
import django.db.models.deletion
import django.db.models.functions.text
import pgtrigger.compiler
import pgtrigger.migrations
from django.conf import settings
from django.db import migrations, models

import members.identifiers


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Application",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "products",
                    models.CharField(
                        choices=[
                            ("currency", "Currency products"),
                            ("interest-rate", "Interest rate derivatives"),
                        ],
                        max_length=15,
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("general", "General"),
                            ("direct", "Direct"),
                            ("basic", "Basic"),
                            ("fcm", "FCM"),
                        ],
                        max_length=10,
                    ),
                ),
                (
                    "currencies",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=3), size=None
                    ),
                ),
                ("cross_currency_swaps", models.BooleanField(default=False)),
                ("applied_on", models.DateField()),
                (
                    "status",
                    models.CharField(
                        choices=[("open", "Open"), ("granted", "Granted"), ("closed", "Closed")],
                        default="open",
                        max_length=10,
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="BankLimit",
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
                ("currency", models.CharField(choices=[("USD", "USD"), ("GBP", "GBP")], max_length=3)),
                ("amount", models.DecimalField(decimal_places=2, max_digits=22)),
            ],
            options={
                "ordering": ["bank", "-currency", "valid_from"],
            },
        ),
        migrations.CreateModel(
            name="InformationRequest",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("question", models.TextField()),
                ("asked_on", models.DateField()),
                ("due_on", models.DateField()),
                ("answered_on", models.DateField(blank=True, null=True)),
                ("answer", models.TextField(blank=True)),
                (
                    "chased",
                    models.BooleanField(default=False, help_text="Whether it has been flagged as overdue."),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="MarginPool",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("code", models.CharField(max_length=40, unique=True)),
                (
                    "purpose",
                    models.CharField(
                        blank=True, help_text="What a sub pool is kept apart for.", max_length=140
                    ),
                ),
                ("closed_on", models.DateField(blank=True, null=True)),
            ],
            options={
                "ordering": ["code"],
            },
        ),
        migrations.CreateModel(
            name="NostroBank",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "code",
                    models.CharField(
                        max_length=12,
                        unique=True,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[A-Z][A-Z0-9]{1,11}\\Z",
                                "Use 2 to 12 capital letters or digits, a letter first.",
                            )
                        ],
                    ),
                ),
                ("name", models.CharField(max_length=140)),
                (
                    "bic",
                    models.CharField(
                        max_length=11, validators=[members.identifiers.validate_bic], verbose_name="BIC"
                    ),
                ),
                ("recognised_on", models.DateField(blank=True, null=True)),
            ],
            options={
                "ordering": ["code"],
            },
        ),
        migrations.CreateModel(
            name="NostroNomination",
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
                ("currency", models.CharField(max_length=3)),
                (
                    "account",
                    models.CharField(max_length=34, validators=[members.identifiers.validate_account]),
                ),
            ],
            options={
                "ordering": ["member", "currency", "valid_from"],
            },
        ),
        migrations.CreateModel(
            name="StandardAgreement",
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
                            ("own", "Own"),
                            ("omnibus", "Omnibus"),
                            ("individual", "Individually segregated"),
                            ("fcm-client", "FCM client without excess"),
                            ("fcm-client-excess", "FCM client with excess"),
                        ],
                        max_length=20,
                    ),
                ),
                ("client_name", models.CharField(blank=True, max_length=140)),
                ("client_lei", models.CharField(blank=True, max_length=20, verbose_name="client LEI")),
            ],
        ),
        migrations.CreateModel(
            name="Substitution",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "currency",
                    models.CharField(choices=[("EUR", "EUR"), ("GBP", "GBP"), ("USD", "USD")], max_length=3),
                ),
                (
                    "account",
                    models.CharField(
                        blank=True, max_length=34, validators=[members.identifiers.validate_account]
                    ),
                ),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("demanded", "Awaiting new bank"),
                            ("notified", "Awaiting approval"),
                            ("approved", "Waiting on the bank"),
                            ("scheduled", "Scheduled"),
                            ("effective", "In effect"),
                            ("cancelled", "Cancelled"),
                        ],
                        max_length=10,
                    ),
                ),
                ("demanded_on", models.DateField(blank=True, null=True)),
                ("notice_on", models.DateField(blank=True, null=True)),
                ("notice_ends_on", models.DateField(blank=True, null=True)),
                ("approved_on", models.DateField(blank=True, null=True)),
                ("effective_on", models.DateField(blank=True, null=True)),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Suspension",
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
                    "products",
                    models.CharField(
                        choices=[
                            ("currency", "Currency products"),
                            ("interest-rate", "Interest rate derivatives"),
                        ],
                        max_length=15,
                    ),
                ),
                ("ground", models.TextField()),
            ],
            options={
                "ordering": ["member", "products", "valid_from"],
            },
        ),
        migrations.CreateModel(
            name="SwapLine",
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
                    "currency",
                    models.CharField(choices=[("EUR", "EUR"), ("GBP", "GBP"), ("USD", "USD")], max_length=3),
                ),
                ("amount", models.DecimalField(decimal_places=2, max_digits=22)),
            ],
            options={
                "ordering": ["member", "-currency", "valid_from"],
            },
        ),
        migrations.CreateModel(
            name="Termination",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("at", models.DateTimeField()),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="TransactionAccount",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("code", models.CharField(max_length=40, unique=True)),
                (
                    "client_identifier",
                    models.CharField(
                        blank=True, help_text="The member's own name for the client or book.", max_length=40
                    ),
                ),
                ("closed_on", models.DateField(blank=True, null=True)),
            ],
            options={
                "ordering": ["code"],
            },
        ),
        migrations.CreateModel(
            name="Trial",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "result",
                    models.CharField(
                        choices=[
                            ("awaited", "Awaited"),
                            ("passed", "Passed"),
                            ("failed", "Failed"),
                            ("absent", "Absent"),
                            ("excused", "Excused"),
                        ],
                        default="awaited",
                        max_length=10,
                    ),
                ),
                ("recorded_at", models.DateTimeField(blank=True, null=True)),
                ("note", models.TextField(blank=True)),
                (
                    "chased",
                    models.BooleanField(default=False, help_text="Whether it has been flagged as overdue."),
                ),
            ],
            options={
                "verbose_name": "test",
                "ordering": ["-round_id", "member__code", "bank__code", "-id"],
            },
        ),
        migrations.CreateModel(
            name="TrialRound",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("title", models.CharField(max_length=100, unique=True)),
                ("starts_on", models.DateField()),
                ("due_on", models.DateField(verbose_name="last day")),
            ],
            options={
                "verbose_name": "testing round",
                "ordering": ["-starts_on", "-id"],
            },
        ),
        migrations.CreateModel(
            name="Evidence",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("prerequisite", models.CharField(max_length=30)),
                ("name", models.CharField(max_length=100)),
                ("content", models.BinaryField()),
                ("size", models.PositiveIntegerField()),
                ("uploaded_at", models.DateTimeField()),
                (
                    "status",
                    models.CharField(
                        choices=[("received", "Received"), ("accepted", "Accepted"), ("refused", "Refused")],
                        default="received",
                        max_length=10,
                    ),
                ),
                ("note", models.TextField(blank=True)),
                (
                    "application",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="evidence",
                        to="members.application",
                    ),
                ),
                (
                    "uploaded_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "evidence",
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="BankEvent",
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
                            ("testing", "Failure to test"),
                            ("information", "Failure to inform"),
                            ("service", "Payments below the customary standard"),
                            ("insolvency", "Insolvency"),
                            ("resolution", "Recovery or resolution measure"),
                            ("downgrade", "Downgrade or other credit news"),
                        ],
                        max_length=12,
                    ),
                ),
                ("occurred_on", models.DateField()),
                ("detail", models.TextField()),
                ("resolved_on", models.DateField(blank=True, null=True)),
                ("resolution", models.TextField(blank=True)),
                (
                    "request",
                    models.OneToOneField(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="members.informationrequest",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Member",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "code",
                    models.CharField(
                        max_length=12,
                        unique=True,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[A-Z][A-Z0-9]{1,11}\\Z",
                                "Use 2 to 12 capital letters or digits, a letter first.",
                            )
                        ],
                    ),
                ),
                ("name", models.CharField(max_length=140)),
                (
                    "lei",
                    models.CharField(
                        max_length=20,
                        unique=True,
                        validators=[members.identifiers.validate_lei],
                        verbose_name="LEI",
                    ),
                ),
                (
                    "bic",
                    models.CharField(
                        max_length=11, validators=[members.identifiers.validate_bic], verbose_name="BIC"
                    ),
                ),
                (
                    "clearing_currency",
                    models.CharField(choices=[("CHF", "CHF"), ("EUR", "EUR"), ("GBP", "GBP")], max_length=3),
                ),
            ],
            options={
                "ordering": ["code"],
                "constraints": [
                    models.UniqueConstraint(
                        django.db.models.functions.text.RPad("bic", 11, models.Value("X")),
                        name="one_member_per_bic",
                        violation_error_message="Another member has this BIC.",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("clearing_currency__in", ("CHF", "EUR", "GBP"))),
                        name="known_clearing_currency",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="MaximumAmount",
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
                ("currency", models.CharField(choices=[("USD", "USD"), ("GBP", "GBP")], max_length=3)),
                ("amount", models.DecimalField(decimal_places=2, max_digits=22)),
                (
                    "cut_notified_on",
                    models.DateField(blank=True, help_text="Empty unless it lowered the amount.", null=True),
                ),
                (
                    "exceptional_circumstances",
                    models.TextField(blank=True, help_text="Why a cut had less than full notice."),
                ),
                (
                    "member",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="maximum_amounts",
                        to="members.member",
                    ),
                ),
            ],
            options={
                "ordering": ["member", "-currency", "valid_from"],
            },
        ),
        migrations.CreateModel(
            name="Licence",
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
                    "products",
                    models.CharField(
                        choices=[
                            ("currency", "Currency products"),
                            ("interest-rate", "Interest rate derivatives"),
                        ],
                        max_length=15,
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("general", "General"),
                            ("direct", "Direct"),
                            ("basic", "Basic"),
                            ("fcm", "FCM"),
                        ],
                        max_length=10,
                    ),
                ),
                (
                    "currencies",
                    django.contrib.postgres.fields.ArrayField(
                        base_field=models.CharField(max_length=3), size=None
                    ),
                ),
                ("cross_currency_swaps", models.BooleanField(default=False)),
                (
                    "varies",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="members.licence",
                    ),
                ),
                (
                    "member",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="licences",
                        to="members.member",
                    ),
                ),
            ],
            options={
                "ordering": ["member", "products", "valid_from"],
            },
        ),
        migrations.CreateModel(
            name="Contact",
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
                            ("coordinator", "Default management coordinator"),
                            ("deputy", "Deputy coordinator"),
                            ("operations", "Operations"),
                            ("treasury", "Treasury"),
                            ("risk", "Risk"),
                            ("legal", "Legal"),
                        ],
                        max_length=12,
                    ),
                ),
                ("name", models.CharField(max_length=120)),
                ("email", models.EmailField(max_length=254)),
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
                    "member",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="contacts",
                        to="members.member",
                    ),
                ),
            ],
            options={
                "ordering": ["member", "role", "name"],
            },
        ),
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
                (
                    "agent",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.member"
                    ),
                ),
                (
                    "member",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="agencies",
                        to="members.member",
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "clearing agencies",
                "ordering": ["member", "valid_from", "id"],
            },
        ),
        migrations.AddField(
            model_name="application",
            name="member",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="applications", to="members.member"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="member",
            trigger=pgtrigger.compiler.Trigger(
                name="accounts_cover_licences",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    constraint="CONSTRAINT",
                    declare="DECLARE firm_code text; missing text;",
                    func="\n    PERFORM FROM members_member WHERE id = NEW.id FOR NO KEY UPDATE;\n    SELECT firm.code, needed INTO firm_code, missing\n    FROM members_member firm\n    JOIN members_licence licence ON licence.member_id = firm.id AND licence.products = 'currency'\n    CROSS JOIN unnest(ARRAY['EUR', 'GBP', 'USD', firm.clearing_currency]) needed\n    WHERE firm.id = NEW.id AND NOT daterange(licence.valid_from, licence.valid_to) <@ (\n        SELECT coalesce(range_agg(daterange(valid_from, valid_to)), datemultirange())\n        FROM members_nostronomination WHERE member_id = firm.id AND currency = needed\n    );\n    IF FOUND THEN\n        RAISE check_violation USING MESSAGE =\n            firm_code || ' would hold a currency licence without a ' || missing || ' nostro bank.';\n    END IF;\n    RETURN NULL;\n",
                    hash="05c1b0fb4f620c3485cfa8fe3635c04ca1d85415",
                    operation="INSERT OR UPDATE",
                    pgid="pgtrigger_accounts_cover_licences_4f04a",
                    table="members_member",
                    timing="DEFERRABLE INITIALLY DEFERRED",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="nostrobank",
            constraint=models.UniqueConstraint(
                django.db.models.functions.text.RPad("bic", 11, models.Value("X")),
                name="one_bank_per_bic",
                violation_error_message="Another bank has this BIC.",
            ),
        ),
        migrations.AddField(
            model_name="informationrequest",
            name="bank",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT,
                related_name="information_requests",
                to="members.nostrobank",
            ),
        ),
        migrations.AddField(
            model_name="banklimit",
            name="bank",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="limits", to="members.nostrobank"
            ),
        ),
        migrations.AddField(
            model_name="bankevent",
            name="bank",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="events", to="members.nostrobank"
            ),
        ),
        migrations.AddField(
            model_name="nostronomination",
            name="bank",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT,
                related_name="nominations",
                to="members.nostrobank",
            ),
        ),
        migrations.AddField(
            model_name="nostronomination",
            name="member",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="nominations", to="members.member"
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
        migrations.AddField(
            model_name="standardagreement",
            name="member",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="agreements", to="members.member"
            ),
        ),
        migrations.AddField(
            model_name="marginpool",
            name="agreement",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT,
                related_name="pools",
                to="members.standardagreement",
            ),
        ),
        migrations.AddField(
            model_name="substitution",
            name="member",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="substitutions", to="members.member"
            ),
        ),
        migrations.AddField(
            model_name="substitution",
            name="new_bank",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="members.nostrobank",
            ),
        ),
        migrations.AddField(
            model_name="substitution",
            name="old_bank",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.nostrobank"
            ),
        ),
        migrations.AddField(
            model_name="suspension",
            name="member",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="suspensions", to="members.member"
            ),
        ),
        migrations.AddField(
            model_name="swapline",
            name="member",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="swap_lines", to="members.member"
            ),
        ),
        migrations.AddField(
            model_name="termination",
            name="member",
            field=models.OneToOneField(
                on_delete=django.db.models.deletion.PROTECT, related_name="termination", to="members.member"
            ),
        ),
        migrations.AddField(
            model_name="transactionaccount",
            name="pool",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="accounts", to="members.marginpool"
            ),
        ),
        migrations.AddField(
            model_name="trial",
            name="bank",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="trials",
                to="members.nostrobank",
            ),
        ),
        migrations.AddField(
            model_name="trial",
            name="member",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="trials",
                to="members.member",
            ),
        ),
        migrations.AddConstraint(
            model_name="trialround",
            constraint=models.CheckConstraint(
                condition=models.Q(("due_on__gte", models.F("starts_on"))), name="round_ends_after_start"
            ),
        ),
        migrations.AddField(
            model_name="trial",
            name="round",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="trials",
                to="members.trialround",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="evidence",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="5941dc7fdfe0449b8734cce2c6b77b6ee1464564",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_d2367",
                    table="members_evidence",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="evidence",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."application_id" IS DISTINCT FROM (NEW."application_id") OR OLD."prerequisite" IS DISTINCT FROM (NEW."prerequisite") OR OLD."name" IS DISTINCT FROM (NEW."name") OR OLD."content" IS DISTINCT FROM (NEW."content") OR OLD."size" IS DISTINCT FROM (NEW."size") OR OLD."uploaded_by_id" IS DISTINCT FROM (NEW."uploaded_by_id") OR OLD."uploaded_at" IS DISTINCT FROM (NEW."uploaded_at"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="fe26fa61ae34ee0974e700c6ce003de747d78a84",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_59da3",
                    table="members_evidence",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="maximumamount",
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
                            models.Func(models.F("currency"), function="hashtext"),
                            models.Func(models.F("currency"), function="hashtext"),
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
                name="one_maximum_amount_at_a_time",
                violation_error_message="Another entry already applies on some of these days.",
            ),
        ),
        migrations.AddConstraint(
            model_name="maximumamount",
            constraint=models.CheckConstraint(
                condition=models.Q(("amount__gte", 0), ("currency__in", ["USD", "GBP"])),
                name="valid_maximum_amount",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="maximumamount",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="156214862a6eb1923c8ceae52f9f9ebe45916b5c",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_378f8",
                    table="members_maximumamount",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="maximumamount",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."valid_from" IS DISTINCT FROM (NEW."valid_from") OR OLD."member_id" IS DISTINCT FROM (NEW."member_id") OR OLD."currency" IS DISTINCT FROM (NEW."currency") OR OLD."amount" IS DISTINCT FROM (NEW."amount") OR OLD."cut_notified_on" IS DISTINCT FROM (NEW."cut_notified_on") OR OLD."exceptional_circumstances" IS DISTINCT FROM (NEW."exceptional_circumstances"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="f3f0ffae43cd7564dd8d83c98bf2c413695ac1d1",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_50aea",
                    table="members_maximumamount",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="licence",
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
                            models.Func(models.F("products"), function="hashtext"),
                            models.Func(models.F("products"), function="hashtext"),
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
                name="one_licence_at_a_time",
                violation_error_message="Another entry already applies on some of these days.",
            ),
        ),
        migrations.AddConstraint(
            model_name="licence",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(("products", "currency"), _negated=True), ("kind", "direct"), _connector="OR"
                ),
                name="currency_licences_are_direct",
            ),
        ),
        migrations.AddConstraint(
            model_name="licence",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("products", "currency"), ("cross_currency_swaps", False), _connector="OR"
                ),
                name="cross_currency_swaps_are_currency_products",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="licence",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="1cb43b52ba22fc40e03fe4e224bd27f25f4bc08d",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_27fb9",
                    table="members_licence",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="licence",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."valid_from" IS DISTINCT FROM (NEW."valid_from") OR OLD."member_id" IS DISTINCT FROM (NEW."member_id") OR OLD."products" IS DISTINCT FROM (NEW."products") OR OLD."kind" IS DISTINCT FROM (NEW."kind") OR OLD."currencies" IS DISTINCT FROM (NEW."currencies") OR OLD."cross_currency_swaps" IS DISTINCT FROM (NEW."cross_currency_swaps") OR OLD."varies_id" IS DISTINCT FROM (NEW."varies_id"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="497f7678ee585612b2a6649665846d2a75435051",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_89685",
                    table="members_licence",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="licence",
            trigger=pgtrigger.compiler.Trigger(
                name="accounts_cover_licences",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    constraint="CONSTRAINT",
                    declare="DECLARE firm_code text; missing text;",
                    func="\n    PERFORM FROM members_member WHERE id = NEW.member_id FOR NO KEY UPDATE;\n    SELECT firm.code, needed INTO firm_code, missing\n    FROM members_member firm\n    JOIN members_licence licence ON licence.member_id = firm.id AND licence.products = 'currency'\n    CROSS JOIN unnest(ARRAY['EUR', 'GBP', 'USD', firm.clearing_currency]) needed\n    WHERE firm.id = NEW.member_id AND NOT daterange(licence.valid_from, licence.valid_to) <@ (\n        SELECT coalesce(range_agg(daterange(valid_from, valid_to)), datemultirange())\n        FROM members_nostronomination WHERE member_id = firm.id AND currency = needed\n    );\n    IF FOUND THEN\n        RAISE check_violation USING MESSAGE =\n            firm_code || ' would hold a currency licence without a ' || missing || ' nostro bank.';\n    END IF;\n    RETURN NULL;\n",
                    hash="e0b66050f5203ec54630bacb0138cf4838590411",
                    operation="INSERT OR UPDATE",
                    pgid="pgtrigger_accounts_cover_licences_a5872",
                    table="members_licence",
                    timing="DEFERRABLE INITIALLY DEFERRED",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="contact",
            constraint=models.UniqueConstraint(
                condition=models.Q(("role__in", ["coordinator", "deputy"])),
                fields=("member", "role"),
                name="one_coordinator_and_one_deputy",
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
        migrations.AddConstraint(
            model_name="application",
            constraint=models.UniqueConstraint(
                condition=models.Q(("status", "open")),
                fields=("member", "products"),
                name="one_open_application",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="application",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="45812c8fda5d079a34e12a01eff0ebc955f85c6a",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_4fcae",
                    table="members_application",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="application",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."member_id" IS DISTINCT FROM (NEW."member_id") OR OLD."products" IS DISTINCT FROM (NEW."products") OR OLD."kind" IS DISTINCT FROM (NEW."kind") OR OLD."currencies" IS DISTINCT FROM (NEW."currencies") OR OLD."cross_currency_swaps" IS DISTINCT FROM (NEW."cross_currency_swaps") OR OLD."applied_on" IS DISTINCT FROM (NEW."applied_on"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="92230534fb1f74948b088f25890d2a958a9e1dd9",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_efae9",
                    table="members_application",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="application",
            trigger=pgtrigger.compiler.Trigger(
                name="final",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition="WHEN (NOT (OLD.\"status\" = 'open'))",
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="fea0b3f7d0619a7a35c7e079cb6fd670d7b9f0d1",
                    operation="UPDATE",
                    pgid="pgtrigger_final_56e6c",
                    table="members_application",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="informationrequest",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="3caafa57a8c5653e1bed23434087335954cf506a",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_120ab",
                    table="members_informationrequest",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="informationrequest",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."bank_id" IS DISTINCT FROM (NEW."bank_id") OR OLD."question" IS DISTINCT FROM (NEW."question") OR OLD."asked_on" IS DISTINCT FROM (NEW."asked_on") OR OLD."due_on" IS DISTINCT FROM (NEW."due_on"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="5d1f35650952c445a26f8650313ff18ff24b42e0",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_af39c",
                    table="members_informationrequest",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="banklimit",
            constraint=django.contrib.postgres.constraints.ExclusionConstraint(
                expressions=[
                    (
                        models.Func(
                            models.F("bank"),
                            models.F("bank"),
                            models.Value("[]"),
                            function="int8range",
                            output_field=django.contrib.postgres.fields.ranges.BigIntegerRangeField(),
                        ),
                        "&&",
                    ),
                    (
                        models.Func(
                            models.Func(models.F("currency"), function="hashtext"),
                            models.Func(models.F("currency"), function="hashtext"),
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
                name="one_bank_limit_at_a_time",
                violation_error_message="Another entry already applies on some of these days.",
            ),
        ),
        migrations.AddConstraint(
            model_name="banklimit",
            constraint=models.CheckConstraint(
                condition=models.Q(("amount__gte", 0)), name="valid_bank_limit"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="banklimit",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="ce3cf57699dd1e7d28833edf79e496a51676c045",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_bb9f8",
                    table="members_banklimit",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="banklimit",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."valid_from" IS DISTINCT FROM (NEW."valid_from") OR OLD."bank_id" IS DISTINCT FROM (NEW."bank_id") OR OLD."currency" IS DISTINCT FROM (NEW."currency") OR OLD."amount" IS DISTINCT FROM (NEW."amount"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="e20090efed91a1c9349a756fbd0e19e0b2b8b2bb",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_39c28",
                    table="members_banklimit",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="bankevent",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="263cf392dff79cda9cd96685216b3dac5d83a740",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_abbe6",
                    table="members_bankevent",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="bankevent",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."bank_id" IS DISTINCT FROM (NEW."bank_id") OR OLD."kind" IS DISTINCT FROM (NEW."kind") OR OLD."occurred_on" IS DISTINCT FROM (NEW."occurred_on") OR OLD."detail" IS DISTINCT FROM (NEW."detail") OR OLD."request_id" IS DISTINCT FROM (NEW."request_id"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="9d5ef0b09a17b5b6a76374ac0451a7b0bd4353df",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_8fe74",
                    table="members_bankevent",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="nostronomination",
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
                            models.Func(models.F("currency"), function="hashtext"),
                            models.Func(models.F("currency"), function="hashtext"),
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
                name="one_nostro_bank_at_a_time",
                violation_error_message="Another entry already applies on some of these days.",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="nostronomination",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="22d5a2e5b5505d2757ce6241806141c1a81387af",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_b02b7",
                    table="members_nostronomination",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="nostronomination",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."valid_from" IS DISTINCT FROM (NEW."valid_from") OR OLD."member_id" IS DISTINCT FROM (NEW."member_id") OR OLD."currency" IS DISTINCT FROM (NEW."currency") OR OLD."bank_id" IS DISTINCT FROM (NEW."bank_id") OR OLD."account" IS DISTINCT FROM (NEW."account"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="f01f230d82163e5c3529dfa46cae2f89f2fa6835",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_feb7f",
                    table="members_nostronomination",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="nostronomination",
            trigger=pgtrigger.compiler.Trigger(
                name="accounts_cover_licences",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    constraint="CONSTRAINT",
                    declare="DECLARE firm_code text; missing text;",
                    func="\n    PERFORM FROM members_member WHERE id = NEW.member_id FOR NO KEY UPDATE;\n    SELECT firm.code, needed INTO firm_code, missing\n    FROM members_member firm\n    JOIN members_licence licence ON licence.member_id = firm.id AND licence.products = 'currency'\n    CROSS JOIN unnest(ARRAY['EUR', 'GBP', 'USD', firm.clearing_currency]) needed\n    WHERE firm.id = NEW.member_id AND NOT daterange(licence.valid_from, licence.valid_to) <@ (\n        SELECT coalesce(range_agg(daterange(valid_from, valid_to)), datemultirange())\n        FROM members_nostronomination WHERE member_id = firm.id AND currency = needed\n    );\n    IF FOUND THEN\n        RAISE check_violation USING MESSAGE =\n            firm_code || ' would hold a currency licence without a ' || missing || ' nostro bank.';\n    END IF;\n    RETURN NULL;\n",
                    hash="88fa88d5b460acdfb82945b12a60a0c308c04006",
                    operation="INSERT OR UPDATE",
                    pgid="pgtrigger_accounts_cover_licences_2f43e",
                    table="members_nostronomination",
                    timing="DEFERRABLE INITIALLY DEFERRED",
                    when="AFTER",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="standardagreement",
            constraint=models.UniqueConstraint(
                condition=models.Q(("kind", "own")), fields=("member",), name="one_own_agreement"
            ),
        ),
        migrations.AddConstraint(
            model_name="standardagreement",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("kind__in", ["own", "omnibus"]),
                    models.Q(("client_name", ""), _negated=True),
                    _connector="OR",
                ),
                name="segregated_agreements_name_their_client",
            ),
        ),
        migrations.AddConstraint(
            model_name="standardagreement",
            constraint=models.CheckConstraint(
                condition=models.Q(("agency", None), ("kind", "own"), _connector="OR"),
                name="agents_act_for_own_business",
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
        migrations.AddConstraint(
            model_name="substitution",
            constraint=models.UniqueConstraint(
                condition=models.Q(("status__in", ("demanded", "notified", "approved", "scheduled"))),
                fields=("member", "currency"),
                name="one_substitution_under_way",
            ),
        ),
        migrations.AddConstraint(
            model_name="substitution",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(("effective_on__isnull", False), ("status__in", ["scheduled", "effective"])),
                    models.Q(
                        models.Q(("status__in", ["scheduled", "effective"]), _negated=True),
                        ("effective_on", None),
                    ),
                    _connector="OR",
                ),
                name="scheduled_substitutions_have_a_day",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="substitution",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="eaa238a0a32e04c67a241a5b1f01bd82afec05eb",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_216a6",
                    table="members_substitution",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="substitution",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."member_id" IS DISTINCT FROM (NEW."member_id") OR OLD."currency" IS DISTINCT FROM (NEW."currency") OR OLD."old_bank_id" IS DISTINCT FROM (NEW."old_bank_id"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="c682437ba3ab49ab30377e8b1ab3c88fc71777d2",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_6ba68",
                    table="members_substitution",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="suspension",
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
                            models.Func(models.F("products"), function="hashtext"),
                            models.Func(models.F("products"), function="hashtext"),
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
                name="one_suspension_at_a_time",
                violation_error_message="Another entry already applies on some of these days.",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="suspension",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="adc1c427eedfae40cdc63c0e1cdde4fd7db1c250",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_def09",
                    table="members_suspension",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="suspension",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."valid_from" IS DISTINCT FROM (NEW."valid_from") OR OLD."member_id" IS DISTINCT FROM (NEW."member_id") OR OLD."products" IS DISTINCT FROM (NEW."products") OR OLD."ground" IS DISTINCT FROM (NEW."ground"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="2f6303dfede75f3e9e32980d3de92e3c54f4fa27",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_908c5",
                    table="members_suspension",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="swapline",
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
                            models.Func(models.F("currency"), function="hashtext"),
                            models.Func(models.F("currency"), function="hashtext"),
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
                name="one_swap_line_at_a_time",
                violation_error_message="Another entry already applies on some of these days.",
            ),
        ),
        migrations.AddConstraint(
            model_name="swapline",
            constraint=models.CheckConstraint(
                condition=models.Q(("amount__gte", 0), ("currency__in", ("EUR", "GBP", "USD"))),
                name="valid_swap_line",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="swapline",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="75e2ef4b62ec602e1b6b775ca5018a2f24204431",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_3ce86",
                    table="members_swapline",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="swapline",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."valid_from" IS DISTINCT FROM (NEW."valid_from") OR OLD."member_id" IS DISTINCT FROM (NEW."member_id") OR OLD."currency" IS DISTINCT FROM (NEW."currency") OR OLD."amount" IS DISTINCT FROM (NEW."amount"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="b5d0fd2d0dfba4118db993ccc9309b2abdb774af",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_6edea",
                    table="members_swapline",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="termination",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="281dae4edcb863dd8bcb839f2e96342e51e810b4",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_4b6a3",
                    table="members_termination",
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
        migrations.AddConstraint(
            model_name="trial",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(("bank__isnull", False), ("member", None)),
                    models.Q(("bank", None), ("member__isnull", False), ("round__isnull", False)),
                    _connector="OR",
                ),
                name="trial_of_a_member_or_a_bank",
            ),
        ),
        migrations.AddConstraint(
            model_name="trial",
            constraint=models.UniqueConstraint(
                fields=("round", "member"), name="one_trial_per_round_and_member"
            ),
        ),
        migrations.AddConstraint(
            model_name="trial",
            constraint=models.UniqueConstraint(fields=("round", "bank"), name="one_trial_per_round_and_bank"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="trial",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="daaa3d9860005d5ec1fec9da7445775666e10344",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_1d057",
                    table="members_trial",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="trial",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."round_id" IS DISTINCT FROM (NEW."round_id") OR OLD."member_id" IS DISTINCT FROM (NEW."member_id") OR OLD."bank_id" IS DISTINCT FROM (NEW."bank_id"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="8021252bd469d28f4261a25eddf0de90ae54d9cd",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_33191",
                    table="members_trial",
                    when="BEFORE",
                ),
            ),
        ),
    ]
