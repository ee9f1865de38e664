import django.db.models.deletion
import pgtrigger.compiler
import pgtrigger.migrations
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("collateral", "0002_remove_delivery_fixed_columns_delivery_buyer_bic_and_more"),
        ("market", "0002_curves_and_overrides"),
        ("members", "0003_termination_termination_append_only"),
        ("payments", "0003_journal"),
        ("trades", "0004_swaps"),
    ]

    operations = [
        migrations.CreateModel(
            name="Bid",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("units", models.PositiveIntegerField()),
                (
                    "price",
                    models.DecimalField(
                        decimal_places=2, help_text="In a two-way bid, for portfolio A.", max_digits=22
                    ),
                ),
                ("price_b", models.DecimalField(decimal_places=2, max_digits=22, null=True)),
                ("revision", models.PositiveIntegerField(help_text="Of the terms on which it was made.")),
                ("received_at", models.DateTimeField()),
                (
                    "status",
                    models.CharField(
                        choices=[("standing", "Standing"), ("revoked", "Revoked"), ("rejected", "Rejected")],
                        default="standing",
                        max_length=10,
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Bond",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("isin", models.CharField(max_length=12, verbose_name="ISIN")),
                (
                    "side",
                    models.CharField(
                        choices=[("buyer", "The house must sell"), ("seller", "The house must buy")],
                        max_length=6,
                    ),
                ),
                ("cluster", models.CharField(max_length=40)),
                ("currency", models.CharField(max_length=3)),
                (
                    "price",
                    models.DecimalField(
                        decimal_places=6,
                        help_text="In percent, on the day before the termination.",
                        max_digits=12,
                    ),
                ),
                ("nominal", models.DecimalField(decimal_places=2, max_digits=22)),
                (
                    "margin",
                    models.DecimalField(decimal_places=2, max_digits=22, verbose_name="Additional Margin"),
                ),
            ],
            options={
                "ordering": ["isin", "side"],
            },
        ),
        migrations.CreateModel(
            name="Invitee",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=140)),
                ("lei", models.CharField(max_length=20, verbose_name="LEI")),
                ("suspended", models.BooleanField(default=False)),
            ],
            options={
                "ordering": ["name"],
            },
        ),
        migrations.CreateModel(
            name="Award",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("units", models.PositiveIntegerField()),
                (
                    "bid",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT, related_name="award", to="defaults.bid"
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="BondContract",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("nominal", models.DecimalField(decimal_places=2, max_digits=22)),
                ("amount", models.DecimalField(decimal_places=2, max_digits=22)),
                (
                    "bond",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="contracts",
                        to="defaults.bond",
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
            name="BondDeal",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "way",
                    models.CharField(
                        choices=[
                            ("auction", "Auction"),
                            ("trade", "Independent trade"),
                            ("cash", "Cash settlement"),
                        ],
                        max_length=8,
                    ),
                ),
                ("nominal", models.DecimalField(decimal_places=2, max_digits=22)),
                ("amount", models.DecimalField(decimal_places=2, max_digits=22)),
                ("credit", models.DecimalField(decimal_places=2, default=0, max_digits=22)),
                ("made_at", models.DateTimeField()),
                (
                    "bond",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="deals", to="defaults.bond"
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
            name="Case",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "ground",
                    models.CharField(
                        choices=[
                            ("failure-to-pay", "Failure to pay"),
                            ("margin", "Failure to deliver margin"),
                            ("insolvency", "Insolvency"),
                            ("other", "Another termination event"),
                        ],
                        max_length=15,
                    ),
                ),
                ("circumstances", models.TextField()),
                ("election_cut_off", models.DateTimeField()),
                (
                    "acceptance_cut_off",
                    models.DateTimeField(help_text="For a replacement member to take a client on."),
                ),
                ("closed_at", models.DateTimeField(null=True)),
                (
                    "member",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="default_case",
                        to="members.member",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="BondDealer",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("cluster", models.CharField(max_length=40)),
                (
                    "margin",
                    models.DecimalField(
                        decimal_places=2,
                        help_text="In euros.",
                        max_digits=22,
                        verbose_name="average Additional Margin",
                    ),
                ),
                ("cash_provider_only", models.BooleanField()),
                ("on_trading_sheet", models.BooleanField()),
                (
                    "member",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.member"
                    ),
                ),
                (
                    "case",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="dealers",
                        to="defaults.case",
                    ),
                ),
            ],
            options={
                "ordering": ["cluster", "member__code"],
            },
        ),
        migrations.AddField(
            model_name="bond",
            name="case",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="bonds", to="defaults.case"
            ),
        ),
        migrations.CreateModel(
            name="Auction",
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
                        choices=[
                            ("currency", "currency products"),
                            ("interest-rate", "rate swaps"),
                            ("bonds", "bonds"),
                        ],
                        max_length=15,
                        verbose_name="liquidation group",
                    ),
                ),
                ("unit", models.CharField(help_text="The currency, the pair or the ISIN.", max_length=12)),
                ("unit_nominal", models.DecimalField(decimal_places=2, max_digits=22, null=True)),
                ("units", models.PositiveIntegerField()),
                ("currency", models.CharField(max_length=3)),
                ("unit_margin", models.DecimalField(decimal_places=2, max_digits=22)),
                ("maximum_spread", models.DecimalField(decimal_places=2, max_digits=22, null=True)),
                ("secret_side", models.CharField(default="A", max_length=1)),
                ("further_terms", models.TextField(blank=True)),
                ("commences_at", models.DateTimeField(verbose_name="commencement")),
                ("expires_at", models.DateTimeField(verbose_name="expiration")),
                ("accepts_at", models.DateTimeField(verbose_name="acceptance")),
                ("settles_at", models.DateTimeField(verbose_name="settlement")),
                ("revision", models.PositiveIntegerField(default=0)),
                (
                    "prejudicial_revision",
                    models.PositiveIntegerField(default=0, help_text="Earlier bids may be revoked."),
                ),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("announced", "Announced"),
                            ("awarded", "Awarded"),
                            ("failed", "Failed"),
                            ("cancelled", "Cancelled"),
                            ("settled", "Settled"),
                        ],
                        default="announced",
                        max_length=10,
                    ),
                ),
                ("transactions", models.ManyToManyField(related_name="+", to="trades.transaction")),
                (
                    "bond",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="auctions",
                        to="defaults.bond",
                    ),
                ),
                (
                    "case",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="auctions",
                        to="defaults.case",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Due",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("purpose", models.CharField(max_length=40)),
                ("currency", models.CharField(max_length=3)),
                ("amount", models.DecimalField(decimal_places=2, max_digits=22)),
                ("explanation", models.TextField()),
                ("made_at", models.DateTimeField()),
                (
                    "case",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="%(class)ss",
                        to="defaults.case",
                    ),
                ),
                (
                    "member",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.member"
                    ),
                ),
                (
                    "payment",
                    models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="default_due",
                        to="payments.payment",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Election",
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
                        choices=[
                            ("replacement", "Move to a replacement member"),
                            ("interim", "Take part itself in the interim"),
                            ("close-out", "Be closed out"),
                        ],
                        max_length=12,
                    ),
                ),
                ("received_at", models.DateTimeField()),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("asked", "Waiting for the replacement"),
                            ("firm", "Firm"),
                            ("declined", "Declined"),
                        ],
                        max_length=10,
                    ),
                ),
                ("answered_at", models.DateTimeField(null=True)),
                (
                    "agreement",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="members.standardagreement",
                    ),
                ),
                (
                    "case",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="elections",
                        to="defaults.case",
                    ),
                ),
                (
                    "replacement",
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
            name="FrozenUnit",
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
                        choices=[
                            ("currency", "currency products"),
                            ("interest-rate", "rate swaps"),
                            ("bonds", "bonds"),
                        ],
                        max_length=15,
                        verbose_name="liquidation group",
                    ),
                ),
                ("unit", models.CharField(max_length=12)),
                ("transactions", models.PositiveIntegerField()),
                (
                    "value",
                    models.DecimalField(
                        decimal_places=2,
                        help_text="Empty if there was no market to value it in.",
                        max_digits=22,
                        null=True,
                    ),
                ),
                (
                    "margin",
                    models.DecimalField(
                        decimal_places=2, max_digits=22, null=True, verbose_name="Additional Margin"
                    ),
                ),
                (
                    "agreement",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="members.standardagreement",
                    ),
                ),
                (
                    "case",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="frozen", to="defaults.case"
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.AddField(
            model_name="bid",
            name="invitee",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="defaults.invitee",
            ),
        ),
        migrations.CreateModel(
            name="Item",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("purpose", models.CharField(max_length=40)),
                ("currency", models.CharField(max_length=3)),
                ("amount", models.DecimalField(decimal_places=2, max_digits=22)),
                ("explanation", models.TextField()),
                ("made_at", models.DateTimeField()),
                (
                    "group",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("currency", "currency products"),
                            ("interest-rate", "rate swaps"),
                            ("bonds", "bonds"),
                        ],
                        max_length=15,
                        verbose_name="liquidation group",
                    ),
                ),
                (
                    "agreement",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="members.standardagreement",
                    ),
                ),
                (
                    "case",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="%(class)ss",
                        to="defaults.case",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Participant",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "duty",
                    models.CharField(
                        choices=[
                            ("mandatory", "Mandatory"),
                            ("released", "Released"),
                            ("invited", "Invited"),
                            ("suspended", "Suspended"),
                        ],
                        max_length=10,
                    ),
                ),
                ("minimum", models.PositiveIntegerField(default=0)),
                (
                    "note",
                    models.TextField(blank=True, help_text="Why it is, or may be, released or suspended."),
                ),
                (
                    "fund_part",
                    models.DecimalField(
                        decimal_places=2,
                        default=0,
                        help_text="Its contribution for this unit, in euros.",
                        max_digits=22,
                    ),
                ),
                (
                    "fund_whole",
                    models.DecimalField(
                        decimal_places=2, default=0, help_text="That of all members.", max_digits=22
                    ),
                ),
                (
                    "auction",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="participants",
                        to="defaults.auction",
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
                "ordering": ["member__code"],
            },
        ),
        migrations.AddField(
            model_name="invitee",
            name="participant",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT,
                related_name="invitees",
                to="defaults.participant",
            ),
        ),
        migrations.AddField(
            model_name="bid",
            name="participant",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="bids", to="defaults.participant"
            ),
        ),
        migrations.CreateModel(
            name="Sale",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "case",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="sales", to="defaults.case"
                    ),
                ),
                (
                    "delivery",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="collateral.delivery",
                    ),
                ),
                (
                    "payment",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="payments.payment"
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Verdict",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "grade",
                    models.CharField(
                        choices=[
                            ("sufficient", "Sufficient"),
                            ("medium", "Medium"),
                            ("insufficient", "Insufficient"),
                            ("complete", "Complete"),
                            ("missing", "Missing"),
                        ],
                        max_length=12,
                    ),
                ),
                (
                    "missed",
                    models.PositiveIntegerField(default=0, help_text="Mandatory units without a bid."),
                ),
                ("used_first", models.DecimalField(decimal_places=18, default=0, max_digits=19)),
                (
                    "penalty",
                    models.DecimalField(
                        decimal_places=2,
                        default=0,
                        help_text="In euros, before any used contribution comes off it.",
                        max_digits=22,
                    ),
                ),
                ("residual_share", models.DecimalField(decimal_places=18, default=0, max_digits=19)),
                ("credits", models.DecimalField(decimal_places=2, default=0, max_digits=22)),
                ("debits", models.DecimalField(decimal_places=2, default=0, max_digits=22)),
                (
                    "participant",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="verdict",
                        to="defaults.participant",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Waterfall",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("loss", models.DecimalField(decimal_places=2, max_digits=22)),
                ("uncovered", models.DecimalField(decimal_places=2, max_digits=22)),
                (
                    "penalties_used",
                    models.DecimalField(
                        decimal_places=2,
                        help_text="The part of the dedicated amount that earlier penalties gave.",
                        max_digits=22,
                    ),
                ),
                ("applied_at", models.DateTimeField()),
                (
                    "case",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="waterfall",
                        to="defaults.case",
                    ),
                ),
                (
                    "fix",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="market.snapshot",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Share",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "layer",
                    models.CharField(
                        choices=[
                            ("margin", "Defaulter's margin"),
                            ("own-contribution", "Defaulter's contribution"),
                            ("dedicated", "House's dedicated amount"),
                            ("first-contributions", "Contributions that the auctions put first"),
                            ("contributions", "Other contributions, with the house's second tranche"),
                            ("first-assessments", "Assessments that the auctions put first"),
                            ("assessments", "Other assessments, with the house's further amount"),
                            ("capital", "House's remaining capital"),
                        ],
                        max_length=20,
                    ),
                ),
                (
                    "group",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("currency", "currency products"),
                            ("interest-rate", "rate swaps"),
                            ("bonds", "bonds"),
                        ],
                        max_length=15,
                        verbose_name="liquidation group",
                    ),
                ),
                ("available", models.DecimalField(decimal_places=2, max_digits=22)),
                ("used", models.DecimalField(decimal_places=2, max_digits=22)),
                (
                    "member",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="members.member",
                    ),
                ),
                (
                    "waterfall",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="shares",
                        to="defaults.waterfall",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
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
                ("result", models.DecimalField(decimal_places=2, max_digits=22)),
                ("collateral", models.DecimalField(decimal_places=2, max_digits=22)),
                ("surplus", models.DecimalField(decimal_places=2, max_digits=22)),
                (
                    "agreement",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="members.standardagreement",
                    ),
                ),
                (
                    "payment",
                    models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="payments.payment",
                    ),
                ),
                (
                    "waterfall",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="claims",
                        to="defaults.waterfall",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Burden",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "contribution",
                    models.DecimalField(decimal_places=2, max_digits=22, verbose_name="contribution used"),
                ),
                ("assessment", models.DecimalField(decimal_places=2, max_digits=22)),
                ("penalty", models.DecimalField(decimal_places=2, max_digits=22)),
                (
                    "member",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="members.member"
                    ),
                ),
                (
                    "penalty_due",
                    models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="defaults.due",
                    ),
                ),
                (
                    "waterfall",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="burdens",
                        to="defaults.waterfall",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="award",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="a845e313d8ea468003c2fc713c736206a4dc0471",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_f734c",
                    table="defaults_award",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="bondcontract",
            constraint=models.UniqueConstraint(fields=("bond", "member"), name="one_bond_contract_each"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="bonddeal",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="8725003d12e8a0409fd7716c3e4943b9dc2071bf",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_a73cf",
                    table="defaults_bonddeal",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="case",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="e20456c10d03950153d612a84ab63fe36154e8c5",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_63364",
                    table="defaults_case",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="case",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."member_id" IS DISTINCT FROM (NEW."member_id") OR OLD."ground" IS DISTINCT FROM (NEW."ground") OR OLD."circumstances" IS DISTINCT FROM (NEW."circumstances") OR OLD."election_cut_off" IS DISTINCT FROM (NEW."election_cut_off") OR OLD."acceptance_cut_off" IS DISTINCT FROM (NEW."acceptance_cut_off"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="c5e00fa05a37e3ce0b5e262b37193e2d445b0345",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_9bf61",
                    table="defaults_case",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="case",
            trigger=pgtrigger.compiler.Trigger(
                name="final",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (NOT (OLD."closed_at" IS NULL))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="179ebf63a54aa02b521374b9017a9a4773a3197e",
                    operation="UPDATE",
                    pgid="pgtrigger_final_1910d",
                    table="defaults_case",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="bonddealer",
            constraint=models.UniqueConstraint(fields=("case", "member", "cluster"), name="each_dealer_once"),
        ),
        migrations.AddConstraint(
            model_name="bond",
            constraint=models.UniqueConstraint(fields=("case", "isin", "side"), name="each_bond_once_a_side"),
        ),
        migrations.AddConstraint(
            model_name="bond",
            constraint=models.CheckConstraint(
                condition=models.Q(("margin__gt", 0), ("nominal__gt", 0), ("price__gt", 0)),
                name="bonds_have_size",
            ),
        ),
        migrations.AddConstraint(
            model_name="auction",
            constraint=models.UniqueConstraint(
                condition=models.Q(("status__in", ["announced", "awarded"])),
                fields=("case", "unit"),
                name="one_auction_of_a_unit_at_a_time",
            ),
        ),
        migrations.AddConstraint(
            model_name="auction",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("accepts_at__lte", models.F("settles_at")),
                    ("commences_at__lt", models.F("expires_at")),
                    ("expires_at__lt", models.F("accepts_at")),
                ),
                name="auction_times_in_order",
            ),
        ),
        migrations.AddConstraint(
            model_name="auction",
            constraint=models.CheckConstraint(
                condition=models.Q(("units__gt", 0)), name="auctions_have_units"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="auction",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="d4c73c993df3928932a109e8b94546821ee4d5f0",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_854e0",
                    table="defaults_auction",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="auction",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."case_id" IS DISTINCT FROM (NEW."case_id") OR OLD."group" IS DISTINCT FROM (NEW."group") OR OLD."unit" IS DISTINCT FROM (NEW."unit") OR OLD."bond_id" IS DISTINCT FROM (NEW."bond_id") OR OLD."unit_nominal" IS DISTINCT FROM (NEW."unit_nominal") OR OLD."units" IS DISTINCT FROM (NEW."units") OR OLD."currency" IS DISTINCT FROM (NEW."currency") OR OLD."unit_margin" IS DISTINCT FROM (NEW."unit_margin") OR OLD."secret_side" IS DISTINCT FROM (NEW."secret_side"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="fa6f4f756b7cb497c545d8df283efe8c1c762aa9",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_d89eb",
                    table="defaults_auction",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="due",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="862ac4bf43a7bd76ce20371f4a393056e02e3238",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_3c141",
                    table="defaults_due",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="election",
            constraint=models.UniqueConstraint(
                condition=models.Q(("status", "declined"), _negated=True),
                fields=("agreement",),
                name="one_election_at_a_time",
            ),
        ),
        migrations.AddConstraint(
            model_name="election",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(("choice", "replacement"), ("replacement__isnull", False)),
                    models.Q(
                        models.Q(("choice", "replacement"), _negated=True),
                        ("replacement", None),
                        ("status", "firm"),
                    ),
                    _connector="OR",
                ),
                name="only_a_replacement_is_asked",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="election",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="e5afefb31ba23343a4f79637146892eac8c1f26c",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_bc1f2",
                    table="defaults_election",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="election",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."case_id" IS DISTINCT FROM (NEW."case_id") OR OLD."agreement_id" IS DISTINCT FROM (NEW."agreement_id") OR OLD."choice" IS DISTINCT FROM (NEW."choice") OR OLD."replacement_id" IS DISTINCT FROM (NEW."replacement_id") OR OLD."received_at" IS DISTINCT FROM (NEW."received_at"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="bbe1295f16ff7a7f41dad170261e40c1ef4ed092",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_d877c",
                    table="defaults_election",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="election",
            trigger=pgtrigger.compiler.Trigger(
                name="final",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition="WHEN (NOT (OLD.\"status\" = 'asked'))",
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="eb2e62fa558e74ddd1db12ff25549ac1766bceab",
                    operation="UPDATE",
                    pgid="pgtrigger_final_c254a",
                    table="defaults_election",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="frozenunit",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="e88348d60fcf2c2d54619230ff6d48141ba8a32e",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_2f9cf",
                    table="defaults_frozenunit",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="item",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="005a8fd2ead5a0a43b819ec7ae5622c88981e6b1",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_bdf85",
                    table="defaults_item",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="participant",
            constraint=models.UniqueConstraint(fields=("auction", "member"), name="takes_part_once"),
        ),
        migrations.AddConstraint(
            model_name="participant",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(("duty", "mandatory"), ("minimum__gt", 0)),
                    models.Q(models.Q(("duty", "mandatory"), _negated=True), ("minimum", 0)),
                    _connector="OR",
                ),
                name="only_mandatory_participants_must_bid",
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="participant",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="2f051aee5245000bff74a832465af15d378138d1",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_40d4e",
                    table="defaults_participant",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="participant",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."auction_id" IS DISTINCT FROM (NEW."auction_id") OR OLD."member_id" IS DISTINCT FROM (NEW."member_id") OR OLD."fund_part" IS DISTINCT FROM (NEW."fund_part") OR OLD."fund_whole" IS DISTINCT FROM (NEW."fund_whole"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="ed0d6a1f37dbf6ed3a58cbb36582f5337327a509",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_afcd5",
                    table="defaults_participant",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="invitee",
            constraint=models.UniqueConstraint(fields=("participant", "lei"), name="invited_once"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="invitee",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="89790d3f03774f0e85c36ef870730fcf0b8f5667",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_19786",
                    table="defaults_invitee",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="invitee",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."participant_id" IS DISTINCT FROM (NEW."participant_id") OR OLD."name" IS DISTINCT FROM (NEW."name") OR OLD."lei" IS DISTINCT FROM (NEW."lei"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="82ddb8c53a7555bcbf3799f63f36dbb41e45d339",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_f548d",
                    table="defaults_invitee",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="bid",
            constraint=models.CheckConstraint(
                condition=models.Q(("units__gt", 0)), name="bids_are_for_units"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="bid",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="63b5fd2b7fe556b9fa32a9603227221d6c758319",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_eeede",
                    table="defaults_bid",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="bid",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."participant_id" IS DISTINCT FROM (NEW."participant_id") OR OLD."invitee_id" IS DISTINCT FROM (NEW."invitee_id") OR OLD."units" IS DISTINCT FROM (NEW."units") OR OLD."price" IS DISTINCT FROM (NEW."price") OR OLD."price_b" IS DISTINCT FROM (NEW."price_b") OR OLD."revision" IS DISTINCT FROM (NEW."revision") OR OLD."received_at" IS DISTINCT FROM (NEW."received_at"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="3b981e45d5ceaccc58588bbfb696fff48d9c1387",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_c9568",
                    table="defaults_bid",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="bid",
            trigger=pgtrigger.compiler.Trigger(
                name="final",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition="WHEN (NOT (OLD.\"status\" = 'standing'))",
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="a7ad7878427726f45fa79bf0c81db51836cd1124",
                    operation="UPDATE",
                    pgid="pgtrigger_final_6683e",
                    table="defaults_bid",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="sale",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="449b1505f7447d912836e47cb3ac68e4e75c452d",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_6d8b8",
                    table="defaults_sale",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="verdict",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="1b66ee53d7a9b3516a7ed41c61df114939b4e43e",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_83b3f",
                    table="defaults_verdict",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="waterfall",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="9ec386f550ceed17de93aa57e3ea41ee56d265d5",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_1c163",
                    table="defaults_waterfall",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="share",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="65a314872c7f7a19f134c754931e02ba7b1c1a69",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_a3451",
                    table="defaults_share",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="claim",
            constraint=models.CheckConstraint(
                condition=models.Q(("surplus__gte", 0)), name="surplus_goes_back"
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="claim",
            trigger=pgtrigger.compiler.Trigger(
                name="never_deleted",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot delete rows from % table', TG_TABLE_NAME;",
                    hash="467c1df9b19ab18758cf7edc06a82c928b814b29",
                    operation="DELETE",
                    pgid="pgtrigger_never_deleted_49cb4",
                    table="defaults_claim",
                    when="BEFORE",
                ),
            ),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="claim",
            trigger=pgtrigger.compiler.Trigger(
                name="fixed_columns",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    condition='WHEN (OLD."id" IS DISTINCT FROM (NEW."id") OR OLD."waterfall_id" IS DISTINCT FROM (NEW."waterfall_id") OR OLD."agreement_id" IS DISTINCT FROM (NEW."agreement_id") OR OLD."result" IS DISTINCT FROM (NEW."result") OR OLD."collateral" IS DISTINCT FROM (NEW."collateral") OR OLD."surplus" IS DISTINCT FROM (NEW."surplus"))',
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update rows from % table', TG_TABLE_NAME;",
                    hash="4301383fe8e90e5b89412dc697260fe7457fdd59",
                    operation="UPDATE",
                    pgid="pgtrigger_fixed_columns_3ff99",
                    table="defaults_claim",
                    when="BEFORE",
                ),
            ),
        ),
        migrations.AddConstraint(
            model_name="burden",
            constraint=models.UniqueConstraint(fields=("waterfall", "member"), name="one_burden_each"),
        ),
        pgtrigger.migrations.AddTrigger(
            model_name="burden",
            trigger=pgtrigger.compiler.Trigger(
                name="append_only",
                sql=pgtrigger.compiler.UpsertTriggerSql(
                    func="RAISE EXCEPTION 'pgtrigger: Cannot update or delete rows from % table', TG_TABLE_NAME;",
                    hash="158e74e31ca24a15b85b7ae392321379c44c0604",
                    operation="UPDATE OR DELETE",
                    pgid="pgtrigger_append_only_1fb43",
                    table="defaults_burden",
                    when="BEFORE",
                ),
            ),
        ),
    ]
