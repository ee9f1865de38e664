import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("market", "0002_curves_and_overrides"),
        ("risk", "0001_initial"),
    ]

    operations = [
        migrations.AddField(
            model_name="closing",
            name="rate_set",
            field=models.ForeignKey(
                db_index=False,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="market.scenarioset",
            ),
        ),
    ]
