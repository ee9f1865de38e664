from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("margin", "0001_initial"),
    ]

    operations = [
        migrations.AddField(
            model_name="assessment",
            name="groups",
            field=models.JSONField(
                default=dict, help_text="Value at risk and size add-on by liquidation group."
            ),
        ),
        migrations.AlterField(
            model_name="poolrisk",
            name="group",
            field=models.CharField(
                choices=[("currency", "currency products"), ("interest-rate", "rate swaps")],
                max_length=15,
                verbose_name="liquidation group",
            ),
        ),
    ]
