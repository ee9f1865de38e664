from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("ledger", "0004_swaps"),
    ]

    operations = [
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
                    ("close-out", "Close-out of defaults"),
                ],
                max_length=20,
            ),
        ),
    ]
