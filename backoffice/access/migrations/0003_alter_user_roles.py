import django.contrib.postgres.fields
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("access", "0002_initial"),
    ]

    operations = [
        migrations.AlterField(
            model_name="user",
            name="roles",
            field=django.contrib.postgres.fields.ArrayField(
                base_field=models.CharField(
                    choices=[
                        ("operator", "Operator"),
                        ("approver", "Approver"),
                        ("risk", "Risk manager"),
                        ("licence-administrator", "Licence administrator"),
                        ("auditor", "Auditor"),
                        ("member-user", "Member user"),
                        ("member-administrator", "Member administrator"),
                        ("trade-source", "Trade source"),
                        ("bank", "Bank gateway"),
                        ("custodian", "Custodian"),
                    ],
                    max_length=30,
                ),
                default=list,
                size=None,
            ),
        ),
    ]
