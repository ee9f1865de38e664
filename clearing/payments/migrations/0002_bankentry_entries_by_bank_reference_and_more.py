import django.db.models.functions.comparison
import django.db.models.functions.text
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("ledger", "0001_initial"),
        ("members", "0001_initial"),
        ("payments", "0001_initial"),
    ]

    operations = [
        migrations.AddIndex(
            model_name="bankentry",
            index=models.Index(
                django.db.models.functions.comparison.Collate(
                    django.db.models.functions.text.Upper(
                        django.db.models.functions.text.Left(
                            django.db.models.functions.comparison.Cast("bank_reference", models.TextField()),
                            100,
                        )
                    ),
                    "C",
                ),
                name="entries_by_bank_reference",
            ),
        ),
        migrations.AddIndex(
            model_name="bankentry",
            index=models.Index(
                django.db.models.functions.comparison.Collate(
                    django.db.models.functions.text.Upper(
                        django.db.models.functions.text.Left(
                            django.db.models.functions.comparison.Cast("batch_reference", models.TextField()),
                            100,
                        )
                    ),
                    "C",
                ),
                name="entries_by_batch_reference",
            ),
        ),
        migrations.AddIndex(
            model_name="bankentry",
            index=models.Index(
                django.db.models.functions.comparison.Collate(
                    django.db.models.functions.text.Upper(
                        django.db.models.functions.text.Left(
                            django.db.models.functions.comparison.Cast("references__0", models.TextField()),
                            100,
                        )
                    ),
                    "C",
                ),
                name="entries_by_first_reference",
            ),
        ),
        migrations.AddIndex(
            model_name="payment",
            index=models.Index(
                django.db.models.functions.comparison.Collate(
                    django.db.models.functions.text.Upper(
                        django.db.models.functions.text.Left(
                            django.db.models.functions.comparison.Cast("reference", models.TextField()), 100
                        )
                    ),
                    "C",
                ),
                name="payments_by_reference",
            ),
        ),
        migrations.AddIndex(
            model_name="payment",
            index=models.Index(
                django.db.models.functions.comparison.Collate(
                    django.db.models.functions.text.Upper(
                        django.db.models.functions.text.Left(
                            django.db.models.functions.comparison.Cast("uetr", models.TextField()), 100
                        )
                    ),
                    "C",
                ),
                name="payments_by_uetr",
            ),
        ),
    ]
