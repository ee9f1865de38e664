from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("ledger", "0003_remove_account_member_accounts_name_their_member_and_more"),
        ("members", "0002_clearingagency_marginpool_closed_on_and_more"),
    ]

    operations = [
        migrations.RemoveConstraint(
            model_name="account",
            name="member_accounts_name_their_member",
        ),
        migrations.AlterField(
            model_name="account",
            name="kind",
            field=models.CharField(
                choices=[
                    ("settlement", "Due through CLS"),
                    ("near-legs", "Swap-line near legs"),
                    ("prefunding", "Prefunding held"),
                    ("charges", "Due outside CLS"),
                    ("swap-cash", "Due under rate swaps"),
                    ("collateral", "Cash collateral"),
                    ("trapped", "Member's cash trapped at CLS"),
                    ("default-fund", "Default fund contribution"),
                    ("clearing", "House as counterparty"),
                    ("position", "House currency position"),
                    ("own-funds", "Own funds"),
                    ("income", "Income and costs"),
                    ("cls", "Cash at CLS"),
                    ("bank", "Cash at the house's bank"),
                    ("in-transit", "Cash in transit"),
                    ("suspense", "Unexplained cash"),
                    ("frozen", "House's cash trapped at CLS"),
                    ("lost", "Cash lost at a bank"),
                ],
                max_length=20,
            ),
        ),
        migrations.AddConstraint(
            model_name="account",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(
                        (
                            "kind__in",
                            (
                                "settlement",
                                "near-legs",
                                "prefunding",
                                "charges",
                                "swap-cash",
                                "collateral",
                                "trapped",
                                "default-fund",
                            ),
                        ),
                        ("member__isnull", False),
                    ),
                    models.Q(
                        models.Q(
                            (
                                "kind__in",
                                (
                                    "settlement",
                                    "near-legs",
                                    "prefunding",
                                    "charges",
                                    "swap-cash",
                                    "collateral",
                                    "trapped",
                                    "default-fund",
                                ),
                            ),
                            _negated=True,
                        ),
                        ("member", None),
                    ),
                    _connector="OR",
                ),
                name="member_accounts_name_their_member",
            ),
        ),
    ]
