from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("trades", "0001_initial"),
    ]

    operations = [
        migrations.AlterField(
            model_name="trade",
            name="product",
            field=models.CharField(
                choices=[
                    ("fx-spot", "FX spot"),
                    ("fx-forward", "FX forward"),
                    ("fx-swap", "FX swap"),
                    ("xccy", "Cross-currency swap"),
                    ("irs", "Interest rate swap"),
                    ("basis", "Basis swap"),
                    ("ois", "Overnight index swap"),
                    ("fra", "Forward rate agreement"),
                    ("zcis", "Inflation swap"),
                    ("other", "Other"),
                ],
                max_length=12,
            ),
        ),
    ]
