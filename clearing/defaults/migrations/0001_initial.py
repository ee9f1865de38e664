import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("members", "0001_initial"),
        ("trades", "0001_initial"),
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
            ],
            options={
                "ordering": ["id"],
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
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Measure",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("unit", models.CharField(max_length=12)),
                (
                    "price_source",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("auction", "The best accepted bid"),
                            ("settlement", "The last settlement price"),
                            ("market", "The last market price"),
                            ("model", "The last model price"),
                        ],
                        max_length=10,
                    ),
                ),
                ("currency", models.CharField(max_length=3)),
                (
                    "margin_before",
                    models.DecimalField(
                        decimal_places=2,
                        help_text="Empty if there was no market to work it out in.",
                        max_digits=22,
                        null=True,
                    ),
                ),
                ("margin_after", models.DecimalField(decimal_places=2, max_digits=22, null=True)),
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
            ],
            options={
                "ordering": ["member__code"],
            },
        ),
        migrations.CreateModel(
            name="Porting",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("made_at", models.DateTimeField()),
            ],
            options={
                "ordering": ["id"],
            },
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
            ],
            options={
                "ordering": ["id"],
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
            ],
            options={
                "ordering": ["-id"],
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
            ],
            options={
                "ordering": ["id"],
            },
        ),
    ]
