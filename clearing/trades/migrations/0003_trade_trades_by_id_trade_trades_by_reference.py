import django.db.models.functions.comparison
import django.db.models.functions.text
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("members", "0002_clearingagency_marginpool_closed_on_and_more"),
        ("trades", "0002_alter_trade_product"),
    ]

    operations = [
        migrations.AddIndex(
            model_name="trade",
            index=models.Index(
                django.db.models.functions.comparison.Collate(
                    django.db.models.functions.text.Upper(
                        django.db.models.functions.text.Left(
                            django.db.models.functions.comparison.Cast("trade_id", models.TextField()), 100
                        )
                    ),
                    "C",
                ),
                name="trades_by_id",
            ),
        ),
        migrations.AddIndex(
            model_name="trade",
            index=models.Index(
                django.db.models.functions.comparison.Collate(
                    django.db.models.functions.text.Upper(
                        django.db.models.functions.text.Left(
                            django.db.models.functions.comparison.Cast("reference", models.TextField()), 100
                        )
                    ),
                    "C",
                ),
                name="trades_by_reference",
            ),
        ),
    ]
