import django.db.models.deletion
import pgtrigger.compiler
import pgtrigger.migrations
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("market", "0001_initial"),
        ("members", "0001_initial"),
        ("payments", "0001_initial"),
    ]

    operations = [
        migrations.CreateModel(
            name="Outage",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("declared_at", models.DateTimeField()),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Prefunding",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("settles_on", models.DateField()),
                ("trade_flows", models.DecimalField(decimal_places=2, max_digits=22)),
                ("forecast_variation", models.DecimalField(decimal_places=2, max_digits=22)),
                (
                    "prefunded",
                    models.DecimalField(
                        decimal_places=2, help_text="Received before this portion.", max_digits=22
                    ),
                ),
                ("maximum", models.DecimalField(decimal_places=2, max_digits=22)),
            ],
            options={
                "verbose_name_plural": "prefunding",
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Recovery",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("shared_at", models.DateTimeField(null=True)),
            ],
            options={
                "verbose_name_plural": "recoveries",
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="RollOver",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("to", models.DateField()),
                (
                    "ground",
                    models.CharField(
                        choices=[
                            ("nostro-failure", "A shared nostro bank has failed"),
                            ("lines-exceeded", "The swap lines are too small"),
                            ("other", "Other extraordinary circumstances"),
                        ],
                        max_length=15,
                    ),
                ),
                ("circumstances", models.TextField(blank=True)),
                ("approved_at", models.DateTimeField()),
                ("late", models.BooleanField(help_text="Approved after the time for the pay-out.")),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Shortage",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("amount", models.DecimalField(decimal_places=2, max_digits=22)),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="StepIn",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("own_funds", models.JSONField()),
                ("approved_at", models.DateTimeField()),
                ("late", models.BooleanField(help_text="Approved after the time for the pay-out.")),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="AlternativePayment",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("currency", models.CharField(max_length=3)),
                ("amount", models.DecimalField(decimal_places=2, max_digits=22)),
                ("paid_currency", models.CharField(max_length=3)),
                ("paid_amount", models.DecimalField(decimal_places=2, max_digits=22)),
                ("void", models.BooleanField(default=False)),
                (
                    "difference",
                    models.DecimalField(
                        decimal_places=2,
                        help_text="Known at the next full hour after the pay-out.",
                        max_digits=22,
                        null=True,
                    ),
                ),
                (
                    "later_fix",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="market.snapshot",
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
            name="Charge",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("key", models.CharField(max_length=100)),
                ("purpose", models.CharField(max_length=40)),
                ("day", models.DateField(help_text="Of the failure or loss that caused it.")),
                ("currency", models.CharField(max_length=3)),
                ("amount", models.DecimalField(decimal_places=2, max_digits=22)),
                ("explanation", models.TextField()),
                (
                    "basis",
                    models.JSONField(
                        default=dict, help_text="The figures or the record that it was worked out from."
                    ),
                ),
                ("made_at", models.DateTimeField()),
                ("withdrawn_at", models.DateTimeField(null=True)),
                (
                    "member",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="charges",
                        to="members.member",
                    ),
                ),
                (
                    "payment",
                    models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="charge",
                        to="payments.payment",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Cycle",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("day", models.DateField(unique=True)),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("collecting", "Collecting"),
                            ("closed", "Past its cut-off"),
                            ("paying-out", "Paying out"),
                            ("settled", "Settled"),
                            ("rolled-over", "Rolled over"),
                            ("cancelled", "Cancelled"),
                        ],
                        default="collecting",
                        max_length=12,
                    ),
                ),
                ("issued_at", models.DateTimeField()),
                ("cut_off_at", models.DateTimeField()),
                ("pay_out_at", models.DateTimeField()),
                ("paid_out_at", models.DateTimeField(null=True)),
                (
                    "settled_at",
                    models.DateTimeField(help_text="When the last pay-out was confirmed.", null=True),
                ),
                ("through_cls", models.BooleanField(default=True)),
                (
                    "finished",
                    models.BooleanField(
                        default=False, help_text="All its cash is where it belongs, and no debt is left."
                    ),
                ),
                ("payments", models.ManyToManyField(related_name="cycles", to="payments.payment")),
            ],
            options={
                "ordering": ["-day"],
            },
        ),
        migrations.CreateModel(
            name="Claim",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("description", models.TextField()),
                (
                    "charge",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="settlement.charge"
                    ),
                ),
                (
                    "claimant",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.member"
                    ),
                ),
                (
                    "passed_on",
                    models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="settlement.charge",
                    ),
                ),
                (
                    "cycle",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="claims",
                        to="settlement.cycle",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Drawing",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("currency", models.CharField(max_length=3)),
                ("amount", models.DecimalField(decimal_places=2, max_digits=22)),
                ("given_currency", models.CharField(max_length=3)),
                ("given_amount", models.DecimalField(decimal_places=2, max_digits=22)),
                ("spread_currency", models.CharField(max_length=3)),
                ("spread_amount", models.DecimalField(decimal_places=2, max_digits=22)),
                ("far_day", models.DateField()),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("awaited", "Near leg awaited"),
                            ("drawn", "Drawn"),
                            ("settled", "Settled"),
                            ("missed", "Near leg missed"),
                            ("void", "Void"),
                        ],
                        default="awaited",
                        max_length=10,
                    ),
                ),
                (
                    "corresponds_to",
                    models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="corresponding",
                        to="settlement.drawing",
                    ),
                ),
                (
                    "fix",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="market.snapshot"
                    ),
                ),
                (
                    "member",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="drawings",
                        to="members.member",
                    ),
                ),
                (
                    "near_leg",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="drawing",
                        to="payments.payment",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Failure",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("currency", models.CharField(max_length=3)),
                ("due", models.DecimalField(decimal_places=2, max_digits=22)),
                ("unpaid", models.DecimalField(decimal_places=2, max_digits=22)),
                (
                    "far_legs",
                    models.DecimalField(
                        decimal_places=2,
                        default=0,
                        help_text="The part of what was due that is swap-line far legs.",
                        max_digits=22,
                    ),
                ),
                (
                    "shortage",
                    models.DecimalField(
                        decimal_places=2,
                        default=0,
                        help_text="The part that is an unpaid shortage amount.",
                        max_digits=22,
                    ),
                ),
                ("carried", models.DecimalField(decimal_places=2, default=0, max_digits=22)),
                ("recorded_at", models.DateTimeField()),
                (
                    "cleared_at",
                    models.DateTimeField(help_text="When the debt was paid, or rolled over.", null=True),
                ),
                (
                    "bank",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="members.nostrobank",
                    ),
                ),
                (
                    "cycle",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="failures",
                        to="settlement.cycle",
                    ),
                ),
                (
                    "late_payment",
                    models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="failure",
                        to="payments.payment",
                    ),
                ),
                (
                    "member",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="failures",
                        to="members.member",
                    ),
                ),
            ],
            options={
                "ordering": ["-cycle__day", "member__code", "currency"],
            },
        ),
        migrations.CreateModel(
            name="InvestmentLoss",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("day", models.DateField()),
                ("currency", models.CharField(choices=[("GBP", "GBP"), ("USD", "USD")], max_length=3)),
                ("description", models.TextField()),
                ("recorded_at", models.DateTimeField()),
                ("amount", models.DecimalField(decimal_places=2, max_digits=22, null=True)),
                ("own_contribution", models.DecimalField(decimal_places=2, max_digits=22, null=True)),
                ("own_share", models.DecimalField(decimal_places=2, max_digits=22, null=True)),
                ("recovered", models.DecimalField(decimal_places=2, default=0, max_digits=22)),
            ],
            options={
                "verbose_name_plural": "investment losses",
                "ordering": ["-id"],
                "constraints": [
                    models.UniqueConstraint(fields=("day", "currency"), name="one_loss_per_day_and_currency"),
                    models.CheckConstraint(
                        condition=models.Q(("recovered__lte", models.F("amount"))),
                        name="recovered_within_loss",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="Holding",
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
                            ("margin", "Cash margin"),
                            ("prefunding", "Prefunding"),
                            ("late-payment", "Late payment"),
                            ("corresponding", "Corresponding pay-in"),
                        ],
                        max_length=15,
                    ),
                ),
                ("amount", models.DecimalField(decimal_places=2, max_digits=22)),
                ("share", models.DecimalField(decimal_places=2, max_digits=22, null=True)),
                (
                    "member",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.member"
                    ),
                ),
                (
                    "loss",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="holdings",
                        to="settlement.investmentloss",
                    ),
                ),
            ],
            options={
                "ordering": ["member__code", "kind"],
            },
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="investmentloss",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="8130d8de78206156eead6d50747a91fc401d451c",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_06c35",
                    table="settlement_investmentloss",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="investmentloss",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."day" IS DISTINCT FROM (NEW."day") OR OLD."currency" IS DISTINCT FROM (NEW."currency") OR OLD."description" IS DISTINCT FROM (NEW."description") OR OLD."recorded_at" IS DISTINCT FROM (NEW."recorded_at"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="d0cb69b6a23696754186f24a6abb239cc74e48ec",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_82edc",
                    table="settlement_investmentloss",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddField(
            model_name="outage",
            name="cycle",
            field=models.OneToOneField(
                on_delete=django.db.models.deletion.PROTECT, related_name="outage", to="settlement.cycle"
            ),
        ),
        migrations.AddField(
            model_name="prefunding",
            name="payment",
            field=models.OneToOneField(
                on_delete=django.db.models.deletion.PROTECT, related_name="prefunding", to="payments.payment"
            ),
        ),
        migrations.AddField(
            model_name="prefunding",
            name="snapshot",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="market.snapshot"
            ),
        ),
        migrations.AddField(
            model_name="recovery",
            name="arrival",
            field=models.OneToOneField(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="payments.payment"
            ),
        ),
        migrations.AddField(
            model_name="recovery",
            name="outage",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="recoveries", to="settlement.outage"
            ),
        ),
        migrations.AddField(
            model_name="rollover",
            name="cycle",
            field=models.OneToOneField(
                on_delete=django.db.models.deletion.PROTECT, related_name="roll_over", to="settlement.cycle"
            ),
        ),
        migrations.AddField(
            model_name="shortage",
            name="cycle",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="shortages",
                to="settlement.cycle",
            ),
        ),
        migrations.AddField(
            model_name="shortage",
            name="holding",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="shortages", to="settlement.holding"
            ),
        ),
        migrations.AddField(
            model_name="shortage",
            name="payment",
            field=models.OneToOneField(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="payments.payment",
            ),
        ),
        migrations.AddField(
            model_name="stepin",
            name="cycle",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="step_ins", to="settlement.cycle"
            ),
        ),
        migrations.AddField(
            model_name="failure",
            name="step_in",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="failures",
                to="settlement.stepin",
            ),
        ),
        migrations.AddField(
            model_name="drawing",
            name="step_in",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="drawings", to="settlement.stepin"
            ),
        ),
        migrations.AddField(
            model_name="alternativepayment",
            name="step_in",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT,
                related_name="alternatives",
                to="settlement.stepin",
            ),
        ),
        migrations.AddConstraint(
            model_name="charge",
            constraint=models.UniqueConstraint(
                condition=models.Q(("withdrawn_at", None)), fields=("key",), name="charged_once"
            ),
        ),
        migrations.AddConstraint(
            model_name="charge",
            constraint=models.CheckConstraint(
                condition=models.Q(("amount", 0), _negated=True), name="charges_move_something"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="charge",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="51cf8a5dd22ba1b0d3ada088c5fef96245913445",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_5ef3d",
                    table="settlement_charge",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="charge",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."key" IS DISTINCT FROM (NEW."key") OR OLD."purpose" IS DISTINCT FROM (NEW."purpose") OR OLD."member_id" IS DISTINCT FROM (NEW."member_id") OR OLD."day" IS DISTINCT FROM (NEW."day") OR OLD."currency" IS DISTINCT FROM (NEW."currency") OR OLD."amount" IS DISTINCT FROM (NEW."amount") OR OLD."explanation" IS DISTINCT FROM (NEW."explanation") OR OLD."basis" IS DISTINCT FROM (NEW."basis") OR OLD."made_at" IS DISTINCT FROM (NEW."made_at"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="e689b0f0632f07e27ffffd8f5e871241d75f5866",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_363df",
                    table="settlement_charge",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="cycle",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="e71947aa626d03b8b05932e51be6d097847c16b0",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_bf552",
                    table="settlement_cycle",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="cycle",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."day" IS DISTINCT FROM (NEW."day") OR OLD."issued_at" IS DISTINCT FROM (NEW."issued_at"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="63829025e39b12249427ac3bbf36bde7ab064c97",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_ba8b6",
                    table="settlement_cycle",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="cycle",
            trigger=pgtrigger.compiler.Trigger(
                name="announce_change",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO feed_feedevent (topic, change, record) SELECT 'cycle', fresh.status, fresh.id FROM (SELECT id, status FROM fresh EXCEPT SELECT id, status FROM stale) AS fresh ORDER BY 3; RETURN NULL;",
                    hash="1f97f6d123c391ba767a938db4a58b0cd7813a12",
                    level="STATEMENT",
                    operation="UPDATE",
                    pgid="pgtrigger_announce_change_6d894",
                    referencing="REFERENCING OLD TABLE AS stale  NEW TABLE AS fresh ",
                    table="settlement_cycle",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="claim",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="7f00157ef5556ac1fdfca23506abc30fcc3b9bc8",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_d591b",
                    table="settlement_claim",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="claim",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."cycle_id" IS DISTINCT FROM (NEW."cycle_id") OR OLD."claimant_id" IS DISTINCT FROM (NEW."claimant_id") OR OLD."description" IS DISTINCT FROM (NEW."description") OR OLD."charge_id" IS DISTINCT FROM (NEW."charge_id"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="661770c64d089917b9582602a8e1ea55b9c5250c",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_fae7d",
                    table="settlement_claim",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="holding",
            constraint=models.UniqueConstraint(fields=("loss", "member", "kind"), name="one_holding_each"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="holding",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="e352d7e82b68956add610da1571af076cd4208ab",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_59a3d",
                    table="settlement_holding",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="holding",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."loss_id" IS DISTINCT FROM (NEW."loss_id") OR OLD."member_id" IS DISTINCT FROM (NEW."member_id") OR OLD."kind" IS DISTINCT FROM (NEW."kind") OR OLD."amount" IS DISTINCT FROM (NEW."amount"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="530b8701d543f06d4577f4c13b46e95d0ccf3eb2",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_a7847",
                    table="settlement_holding",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="outage",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="5372d051a67be5c8035798003433ad2f42c9ace0",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_da3b9",
                    table="settlement_outage",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="prefunding",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="eaf80357fde09cc4351ea99be497d54bb4d2ac9c",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_07e88",
                    table="settlement_prefunding",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="prefunding",
            trigger=pgtrigger.compiler.Trigger(
                name="announce_arrival",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="INSERT INTO feed_feedevent (topic, change, record) SELECT 'prefunding', 'called', fresh.id FROM fresh ORDER BY 3; RETURN NULL;",
                    hash="dd277139b35d19981952abb030e3e3523dea7f84",
                    level="STATEMENT",
                    operation="INSERT",
                    pgid="pgtrigger_announce_arrival_f79e6",
                    referencing="REFERENCING NEW TABLE AS fresh ",
                    table="settlement_prefunding",
                    when="AFTER",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="recovery",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="191974978b927992ae1012870bb63a8bdec2a2e4",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_265e8",
                    table="settlement_recovery",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="recovery",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."outage_id" IS DISTINCT FROM (NEW."outage_id") OR OLD."arrival_id" IS DISTINCT FROM (NEW."arrival_id"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="fd8dc5c788d9f00773c4669699a00e9023cdbcaf",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_da0bf",
                    table="settlement_recovery",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="rollover",
            constraint=models.CheckConstraint(
                condition=models.Q(("circumstances", ""), ("ground", "other"), _negated=True),
                name="other_ground_is_written",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="rollover",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="4e89189457fcadc39db43cd8ff1e3b9261036292",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_57e2e",
                    table="settlement_rollover",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="rollover",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."cycle_id" IS DISTINCT FROM (NEW."cycle_id") OR OLD."ground" IS DISTINCT FROM (NEW."ground") OR OLD."circumstances" IS DISTINCT FROM (NEW."circumstances") OR OLD."approved_at" IS DISTINCT FROM (NEW."approved_at") OR OLD."late" IS DISTINCT FROM (NEW."late"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="a7331ede55f09dc01cc93e74449a9ec85e267537",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_163c6",
                    table="settlement_rollover",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="shortage",
            constraint=models.CheckConstraint(
                condition=models.Q(("amount__gt", 0)), name="shortages_are_positive"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="shortage",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="371a9513307f48599fb005e0cc29ff532fab73fb",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_aa774",
                    table="settlement_shortage",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="shortage",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."holding_id" IS DISTINCT FROM (NEW."holding_id") OR OLD."amount" IS DISTINCT FROM (NEW."amount") OR OLD."cycle_id" IS DISTINCT FROM (NEW."cycle_id"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="f030b331d3ed9a4ac6a123fba96880dd086510ee",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_e80b7",
                    table="settlement_shortage",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="stepin",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="d8681f31ec0d4b9710dc9b98d64d023c03caa848",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_41b16",
                    table="settlement_stepin",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="failure",
            constraint=models.UniqueConstraint(
                fields=("cycle", "member", "currency"), name="one_failure_per_pay_in"
            ),
        ),
        migrations.AddConstraint(
            model_name="failure",
            constraint=models.CheckConstraint(
                condition=models.Q(("carried__gte", 0), ("unpaid__gte", 0), ("unpaid__lte", models.F("due"))),
                name="unpaid_within_due",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="failure",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="6e94aa239d478c2b5857239beff2b92fc5948e56",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_e81f9",
                    table="settlement_failure",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="failure",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."cycle_id" IS DISTINCT FROM (NEW."cycle_id") OR OLD."member_id" IS DISTINCT FROM (NEW."member_id") OR OLD."currency" IS DISTINCT FROM (NEW."currency") OR OLD."bank_id" IS DISTINCT FROM (NEW."bank_id") OR OLD."recorded_at" IS DISTINCT FROM (NEW."recorded_at"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="b52a4ce530c966953936788ce8c83add42fc51f5",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_fb57a",
                    table="settlement_failure",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="drawing",
            constraint=models.CheckConstraint(
                condition=models.Q(("amount__gt", 0), ("given_amount__gte", 0), ("spread_amount__gte", 0)),
                name="drawings_are_positive",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="drawing",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="1df9ab618aaddaa1be5a17adeffffe996b68e410",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_0c0c0",
                    table="settlement_drawing",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="drawing",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."step_in_id" IS DISTINCT FROM (NEW."step_in_id") OR OLD."member_id" IS DISTINCT FROM (NEW."member_id") OR OLD."currency" IS DISTINCT FROM (NEW."currency") OR OLD."amount" IS DISTINCT FROM (NEW."amount") OR OLD."given_currency" IS DISTINCT FROM (NEW."given_currency") OR OLD."given_amount" IS DISTINCT FROM (NEW."given_amount") OR OLD."spread_currency" IS DISTINCT FROM (NEW."spread_currency") OR OLD."spread_amount" IS DISTINCT FROM (NEW."spread_amount") OR OLD."corresponds_to_id" IS DISTINCT FROM (NEW."corresponds_to_id") OR OLD."fix_id" IS DISTINCT FROM (NEW."fix_id") OR OLD."near_leg_id" IS DISTINCT FROM (NEW."near_leg_id"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="38d67ce319d938ddc60ea899993afa78c2897b7e",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_77168",
                    table="settlement_drawing",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="alternativepayment",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="1578aa2de0e3de804cb280f5aa62ac11d850a49e",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_830e5",
                    table="settlement_alternativepayment",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="alternativepayment",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."step_in_id" IS DISTINCT FROM (NEW."step_in_id") OR OLD."member_id" IS DISTINCT FROM (NEW."member_id") OR OLD."currency" IS DISTINCT FROM (NEW."currency") OR OLD."amount" IS DISTINCT FROM (NEW."amount") OR OLD."paid_currency" IS DISTINCT FROM (NEW."paid_currency") OR OLD."paid_amount" IS DISTINCT FROM (NEW."paid_amount"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="f24cc26abe9cef98bf74d529de6a152757311a82",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_9905b",
                    table="settlement_alternativepayment",
                    when="BEFORE",
                ),
            ),
        ),
    ]
